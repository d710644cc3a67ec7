// What the kernel exports. `../kernel.ts` declares the same for TypeScript.

export { avoidBottom } from "./life/avoid-bottom";
export { avoidSurface } from "./life/avoid-surface";
export { sortIntoCells } from "./life/cells";
export { keepInDen, keepInDens } from "./life/dens";
export { listDisturbances } from "./life/disturbances";
export { flock } from "./life/flock";
export { frameAnimals } from "./life/frame-animals";
export { giveWay, noticeDisturbances } from "./life/give-way";
export { measureSchool } from "./life/measure-school";
export { moveFish, shiftFish, squeezeFish } from "./life/move-fish";
export { findNeighbours } from "./life/neighbours";
export { drawUpRoster } from "./life/roster";
export { seekTarget, seekTargets } from "./life/seek-targets";
export { steerFish } from "./life/steer-fish";
export { bankFor, swimFish, turnFish } from "./life/swim-fish";
export { chooseTarget, chooseTargets, followLeader } from "./life/target";
export { wheelOver } from "./life/wheel";
export { rememberTransforms } from "./remember-transforms";
export { bottomAt, chartPeaks } from "./sea/bottom";
export { isLineOverGround } from "./sea/line-over-ground";
export { raiseBubbles, swell } from "./sea/raise-bubbles";
export { sampleSurface } from "./sea/sample-surface";
export { surfaceAt, troughAt } from "./sea/surface";
