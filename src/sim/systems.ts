import { announceActs } from "./acts/announce-acts";
import { chooseActs } from "./acts/choose-acts";
import { manoeuvre } from "./acts/manoeuvres";
import { shiftPlaces } from "./acts/shift-places";
import { turnSomersaults } from "./acts/somersault";
import { followRoutes } from "./boat/autopilot";
import { driveHulls } from "./boat/drive-hull";
import { floatHulls } from "./boat/float-hull";
import { moveHulls } from "./boat/move-boat";
import { steerPlayersBoat } from "./boat/steer-boat";
import { workOutboards } from "./boat/work-outboard";
import { burstBubbles } from "./bubbles/burst-bubbles";
import { churnPropellers } from "./bubbles/churn-propeller";
import { exhale } from "./bubbles/exhale";
import { ventGas } from "./bubbles/vent-gas";
import { easeCamera } from "./camera/ease-camera";
import { flyCamera } from "./camera/fly-camera";
import { lookAround } from "./camera/look-around";
import { placeCamera } from "./camera/place-camera";
import { switchCamera } from "./camera/switch-camera";
import { switchWatch } from "./camera/watch/switch-watch";
import { trackWatched } from "./camera/watch/track";
import { unloadObstacles } from "./collision/obstacle-cells";
import { carryHelmsmen } from "./diver/carry-helmsman";
import { admitToPod, draftWithPod } from "./diver/draft";
import { kickFins } from "./diver/kick-fins";
import { moveDivers } from "./diver/move-diver";
import { weighDivers } from "./diver/presence";
import { poseSwimmers } from "./diver/posture";
import { rollDiver } from "./diver/roll";
import { steerPlayersSwimmer } from "./diver/steer-swimmers";
import { switchLamp } from "./diver/switch-lamp";
import { trimDivers } from "./diver/trim-diver";
import { wade } from "./diver/wade";
import { walk } from "./diver/walk";
import { clearEvents } from "./events";
import { useAir } from "./diver/air";
import { bubbleFromChest, gatherLife } from "./expedition/celebrate";
import { fillChart } from "./expedition/chart";
import { ageDiscoveries, touchPickups, wakeBeacons } from "./expedition/discover";
import { guideMounts } from "./expedition/guide-mounts";
import { interact } from "./expedition/interact";
import { rescueDiver } from "./expedition/rescue";
import { carryRiders } from "./expedition/ride";
import { comeUponSecrets } from "./expedition/secrets";
import type { Intent } from "./intent";
import {
  avoidBottom,
  avoidSurface,
  chooseTargets,
  drawUpRoster,
  flock,
  giveWay,
  graze,
  hide,
  keepInDens,
  listDisturbances,
  lookAtDivers,
  moveFish,
  raiseBubbles,
  rememberTransforms,
  sampleSurface,
  seekTargets,
  sleep,
  sortIntoCells,
  squeezeFish,
  steerFish,
  surfaceToBreathe,
  swimFish,
  turnFish,
} from "./kernel/systems";
import { withdrawIntoBurrows } from "./life/burrow";
import { surfaceToBlow } from "./life/cetaceans/blow";
import { leap } from "./life/cetaceans/leap";
import { partCetaceans } from "./life/cetaceans/part";
import { steerCetaceans } from "./life/cetaceans/steer";
import { swimCetaceans } from "./life/cetaceans/swim";
import { aimAlongPassages, keepInPassages } from "./life/commute";
import { flyBirds, steerBirds } from "./life/fly";
import { keepFriends } from "./life/friend";
import { moveGliders, steerGliders } from "./life/glide";
import { eatPrey, hunt } from "./life/hunt";
import { partLargeAnimals } from "./life/part-large-animals";
import { restock } from "./life/restock";
import { steerCrabs, walkCrabs } from "./life/walk-crabs";
import { advanceWaves } from "./ocean/ocean";
import { applyBuoyancy } from "./physics/apply-buoyancy";
import { forgetPrevious } from "./physics/body";
import { advanceQuests } from "./quests/advance-quests";
import { offerHints } from "./quests/hints";
import { holdCaptives, leadDiver } from "./quests/story-animals";
import { holdOnToWork, touchTasks, work } from "./quests/tasks";
import { advanceHour } from "./voyage/clock";
import { easeExhibits } from "./voyage/exhibits";
import { keepToDepthLimit } from "./voyage/gear";
import { followOrder } from "./voyage/orders";
import { feelCurrents } from "./water/feel-currents";
import type { World } from "./world";

type System = (world: World, intent: Intent) => void;

/** Everything that happens in a tick, in order, and by names that outlast minifying. */
export const SYSTEMS: Record<string, System> = {
  clearEvents,
  rememberTransforms,
  advanceHour,
  advanceWaves,

  // What the player asks for.
  switchCamera,
  switchWatch,
  switchLamp,
  interact,
  followOrder,
  lookAround,

  // Where each body wants to go.
  steerPlayersSwimmer,
  rollDiver,
  draftWithPod,
  steerPlayersBoat,
  followRoutes,

  // What the animals notice, the urges that this gives them, and the course that those add up to.
  drawUpRoster,
  sortIntoCells,
  weighDivers,
  listDisturbances,
  chooseTargets,
  // An animal does the first of these that is due.
  surfaceToBreathe,
  sleep,
  graze,
  hide,
  lookAtDivers,
  chooseActs,
  shiftPlaces,
  aimAlongPassages,
  seekTargets,
  gatherLife,
  flock,
  hunt,
  giveWay,
  guideMounts,
  leadDiver,
  steerFish,
  steerCrabs,
  steerGliders,
  steerBirds,
  steerCetaceans,
  admitToPod,
  manoeuvre,
  announceActs,
  avoidSurface,
  avoidBottom,
  surfaceToBlow,
  leap,

  // What the water, fins and motor do to its velocity.
  sampleSurface,
  feelCurrents,
  holdOnToWork,
  trimDivers,
  applyBuoyancy,
  kickFins,
  keepToDepthLimit,
  floatHulls,
  workOutboards,
  driveHulls,
  turnFish,
  swimFish,
  turnSomersaults,
  carryRiders,

  // Where that takes it. Boats go first, since they carry divers or push them aside.
  moveHulls,
  carryHelmsmen,
  moveDivers,
  walk,
  wade,
  poseSwimmers,
  moveFish,
  squeezeFish,
  keepInDens,
  keepInPassages,
  walkCrabs,
  moveGliders,
  withdrawIntoBurrows,
  flyBirds,
  swimCetaceans,
  partLargeAnimals,
  partCetaceans,
  holdCaptives,
  raiseBubbles,

  // What the player has come upon, and what the dive has cost.
  ageDiscoveries,
  wakeBeacons,
  touchPickups,
  touchTasks,
  work,
  comeUponSecrets,
  keepFriends,
  fillChart,
  useAir,
  rescueDiver,
  advanceQuests,
  offerHints,
  easeExhibits,

  // The camera follows what has moved.
  flyCamera,
  trackWatched,
  easeCamera,
  placeCamera,
  unloadObstacles,

  // Entities come and go last, so that the systems above all see the same ones.
  eatPrey,
  restock,
  ventGas,
  exhale,
  bubbleFromChest,
  churnPropellers,
  burstBubbles,
};

const NAMES = Object.keys(SYSTEMS);
const IN_ORDER = Object.values(SYSTEMS);

/** Advances the world by one TICK. `onSystem` is told the name of each system once it has run. */
export function tickWorld(world: World, intent: Intent, onSystem?: (name: string) => void): void {
  for (let index = 0; index < IN_ORDER.length; index++) {
    IN_ORDER[index](world, intent);
    onSystem?.(NAMES[index]);
  }
  world.tick++;
}

/** While time stands still, the player may look round. */
export function lookRoundFrozen(world: World, intent: Intent): void {
  if (intent.turn === 0 && intent.tilt === 0) return;
  lookAround(world, intent);
  placeCamera(world);
  forgetPrevious(world, world.camera);
}
