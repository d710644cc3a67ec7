import { advanceHour } from "./advance-hour";
import { driveHull } from "./boat/drive-hull";
import { floatHull } from "./boat/float-hull";
import { moveBoat } from "./boat/move-boat";
import { steerBoat } from "./boat/steer-boat";
import { workOutboard } from "./boat/work-outboard";
import { burstBubbles } from "./bubbles/burst-bubbles";
import { churnPropeller } from "./bubbles/churn-propeller";
import { exhale } from "./bubbles/exhale";
import { ventGas } from "./bubbles/vent-gas";
import { easeCamera } from "./camera/ease-camera";
import { flyCamera } from "./camera/fly-camera";
import { lookAround } from "./camera/look-around";
import { placeCamera } from "./camera/place-camera";
import { switchCamera } from "./camera/switch-camera";
import { carryHelmsman } from "./diver/carry-helmsman";
import { kickFins } from "./diver/kick-fins";
import { moveDiver } from "./diver/move-diver";
import { steerSwimmers } from "./diver/steer-swimmers";
import { switchLamp } from "./diver/switch-lamp";
import { trimDiver } from "./diver/trim-diver";
import { clearEvents } from "./events";
import { breathe } from "./expedition/air";
import { bubbleFromChest, gatherLife } from "./expedition/celebrate";
import { fillChart } from "./expedition/chart";
import { ageDiscoveries, touchPickups, wakeBeacons } from "./expedition/discover";
import { interact } from "./expedition/interact";
import { rescueDiver } from "./expedition/rescue";
import { carryRider, guideManta } from "./expedition/ride";
import type { Intent } from "./intent";
import {
  avoidBottom,
  avoidSurface,
  chooseTargets,
  drawUpRoster,
  flock,
  giveWay,
  keepInDens,
  listDisturbances,
  moveFish,
  raiseBubbles,
  rememberTransforms,
  sampleSurface,
  seekTargets,
  sortIntoCells,
  squeezeFish,
  steerFish,
  swimFish,
  turnFish,
} from "./kernel/systems";
import { eatPrey, hunt } from "./life/hunt";
import { partLargeAnimals } from "./life/part-large-animals";
import { steerCrabs, walkCrabs } from "./life/walk-crabs";
import { advanceWaves } from "./ocean/ocean";
import { applyBuoyancy } from "./physics/apply-buoyancy";
import type { World } from "./world";

type System = (world: World, intent: Intent) => void;

/** Everything that happens in a tick, in order. */
const SYSTEMS: System[] = [
  clearEvents,
  rememberTransforms,
  advanceHour,
  advanceWaves,

  // What the player asks for.
  switchCamera,
  switchLamp,
  interact,
  lookAround,

  // Where each body wants to go.
  steerSwimmers,
  steerBoat,

  // What the animals notice, the urges that this gives them, and the course that those add up to.
  drawUpRoster,
  sortIntoCells,
  listDisturbances,
  chooseTargets,
  seekTargets,
  gatherLife,
  flock,
  hunt,
  giveWay,
  guideManta,
  steerFish,
  avoidSurface,
  avoidBottom,
  steerCrabs,

  // What the water, fins and motor do to its velocity.
  sampleSurface,
  trimDiver,
  applyBuoyancy,
  kickFins,
  floatHull,
  workOutboard,
  driveHull,
  turnFish,
  swimFish,
  carryRider,

  // Where that takes it. The boat goes first, since it carries the diver or pushes the diver aside.
  moveBoat,
  carryHelmsman,
  moveDiver,
  moveFish,
  squeezeFish,
  keepInDens,
  walkCrabs,
  partLargeAnimals,
  raiseBubbles,

  // What the player has come upon, and what the dive has cost.
  ageDiscoveries,
  wakeBeacons,
  touchPickups,
  fillChart,
  breathe,
  rescueDiver,

  // The camera follows what has moved.
  flyCamera,
  easeCamera,
  placeCamera,

  // Entities come and go last, so that the systems above all see the same ones.
  eatPrey,
  ventGas,
  exhale,
  bubbleFromChest,
  churnPropeller,
  burstBubbles,
];

/** Advances the world by one TICK. */
export function tickWorld(world: World, intent: Intent): void {
  for (const system of SYSTEMS) system(world, intent);
  world.tick++;
}
