import type { EntityId } from "bitecs";
import { moorBoat, mooringOf, type Mooring } from "./boat/boat";
import { removeBubblesWhere } from "./bubbles/bubble";
import { switchVents } from "./bubbles/vent-gas";
import { cutTo } from "./camera/camera";
import { hasRoom } from "./collision/slide";
import { takeHelm } from "./diver/board-or-dive";
import { carryHelmsmen } from "./diver/carry-helmsman";
import { nearestClearWater } from "./diver/clear-water";
import { FREEBOARD, HIGHEST_FREEBOARD, putInWater } from "./diver/diver";
import { refillAir } from "./diver/air";
import { lendLamp, setLamp } from "./diver/switch-lamp";
import { putOnFoot } from "./diver/wade";
import { isFound } from "./expedition/expedition";
import { newRecord, recordOf, restoreRecord } from "./expedition/record";
import { putAboard } from "./expedition/rescue";
import { dismount } from "./expedition/ride";
import { followSea } from "./follow-sea";
import { restockAtOnce } from "./life/restock";
import { isShiftOver, stockFish } from "./life/stock";
import { makeRoomForDiver } from "./life/open-water";
import type { Pose, Vec3 } from "./math";
import { configureOcean, surfaceAt } from "./ocean/ocean";
import { clear, setVector } from "./physics/body";
import { placeNamed, type Place } from "./places";
import type { Step } from "./quests/quests";
import type { ResumePoint } from "./report";
import type { SimSettings } from "./settings";
import { seaLevelOf } from "./voyage/clock";
import { settleExhibits } from "./voyage/exhibits";
import { followWeather } from "./weather";
import type { World } from "./world";

const STARTING_PLACE = "start";

// Commands change the world between ticks, and their whole effect shows at once.

export function applySettings(world: World, settings: SimSettings): void {
  const { settings: before, hour } = world;
  world.settings = { ...settings };
  if (settings.hour !== before.hour || !settings.dayCycle) world.hour = settings.hour;

  const { level, table } = world.ocean;
  configureOcean(world.ocean, { ...settings, tide: seaLevelOf(world) });
  followWeather(world);
  const newWaves = world.ocean.table !== table;
  if (newWaves || world.ocean.level !== level) followSea(world, newWaves);
  if (settings.fish !== before.fish) {
    dismount(world, world.diver);
    stockFish(world, settings.fish);
  }
  if (isShiftOver(world)) restockAtOnce(world);
  if (!settings.bubbles) removeBubblesWhere(world, () => true);
  switchVents(world);
  if (world.hour !== hour) settleExhibits(world);
}

/**
 * Refills the air, lets go of any animal, swims in the first person and keeps progress. Throws, and
 * changes nothing, if given an unknown place or a pose that is not all numbers. A place has a mooring
 * of its own for the `boat`.
 */
export function goTo(
  world: World,
  where: string | Pose,
  boat: Mooring = mooringOf(world, world.boat),
): void {
  if (typeof where === "string") {
    goToPlace(world, placeNamed(world.content, where));
  } else {
    checkPose(where);
    moorBoat(world, world.boat, boat);
    goToPose(world, where);
  }
  lendLamp(world, typeof where === "string" && placeNamed(world.content, where).lamp);
  dismount(world, world.diver);
  refillAir(world, world.diver);
  fillSurroundings(world);
}

/** Forgets all progress, and begins a free dive or a voyage in the boat by the jetty. */
export function startExpedition(world: World, isVoyage = false): void {
  world.hour = world.settings.hour;
  restoreRecord(world, newRecord(isVoyage));
  goTo(world, STARTING_PLACE);
}

/** Plays the chest's show from its start, if nothing that follows it has happened: the player left too soon. */
export function reopenChest(world: World): void {
  const { entity } = world.expedition.chest;
  const follows = ({ earlier }: Step) => earlier.some(({ when }) => when.found === "chest");
  const wasSeen = world.quests.steps.some((step) => step.isDone && follows(step));
  if (isFound(world, entity) && !wasSeen) world.components.Find.age[entity] = 0;
}

/** Makes a voyage a free dive, with its finds kept. */
export function leaveVoyage(world: World): void {
  if (!world.voyage.isOn) return;
  const record = recordOf(world);
  restoreRecord(world, { ...record, voyage: { ...record.voyage, isOn: false } });
}

/** Puts the player at the helm, wherever the boat is, with everything kept. */
export function returnToBoat(world: World): void {
  putAboard(world);
  refillAir(world, world.diver);
  fillSurroundings(world);
}

/** Carries on from a saved point, though the tide and the waves may since have changed. */
export function resume(world: World, point: ResumePoint): void {
  const { mode, diver, boat, expedition } = point;
  checkPose(diver);
  checkPose({ position: [boat.x, 0, boat.z], yaw: boat.yaw, pitch: 0 });
  world.hour = (world.settings.dayCycle ? point.hour : null) ?? world.settings.hour;
  restoreRecord(world, expedition);
  world.chase = point.chase;
  world.showsDiver = false;
  setLamp(world, point.lampOn);
  dismount(world, world.diver);
  moorBoat(world, world.boat, boat);
  const [x, y, z] = diver.position;
  const saved: Vec3 = [x, Math.min(y, surfaceAt(world.ocean, x, z) + FREEBOARD), z];
  const position = mode === "swim" && nearestClearWater(world, saved);
  if (position) {
    swimFrom(world, position);
  } else if (mode === "walk") {
    swimFrom(world, diver.position);
    putOnFoot(world, world.diver, diver.position);
    world.mode = "walk";
  } else {
    takeHelm(world);
  }
  cutTo(world, diver.yaw, diver.pitch);
  fillSurroundings(world);
}

/** After the eye or the hour has jumped. */
export function fillSurroundings(world: World): void {
  restockAtOnce(world);
  switchVents(world);
}

function goToPlace(world: World, place: Place): void {
  const { boat, eye, freeboard } = place;
  world.chase = place.chase;
  world.showsDiver = false;
  moorBoat(world, world.boat, boat);
  if (!eye) {
    takeHelm(world);
    cutTo(world, boat.yaw + place.turn, place.pitch);
    return;
  }

  const [x, y, z] = eye.position;
  const eyeY = freeboard === undefined ? y : surfaceAt(world.ocean, x, z) + freeboard;
  goToPose(world, { ...eye, position: [x, eyeY, z] });
}

function goToPose(world: World, { position, yaw, pitch }: Pose): void {
  const { Transform, Velocity } = world.components;
  const [x, y, z] = position;
  world.showsDiver = false;
  const inReach = y <= surfaceAt(world.ocean, x, z) + HIGHEST_FREEBOARD;
  if (inReach && hasRoom(world, position, 0)) {
    swimFrom(world, position);
  } else {
    world.mode = "free";
    clear(Velocity, world.diver);
    carryHelmsmen(world);
    setVector(Transform, world.camera, position);
  }
  cutTo(world, yaw, pitch);
}

function swimFrom(world: World, position: Vec3): void {
  world.mode = "swim";
  putInWater(world, world.diver, position);
  makeRoomForDiver(world, world.diver);
}

function checkPose(pose: Pose): void {
  const position = Array.isArray(pose?.position) ? pose.position : [];
  if (position.length === 3 && [...position, pose.yaw, pose.pitch].every(Number.isFinite)) return;
  throw new Error("A pose is { position: [x, y, z], yaw, pitch }, and all are finite numbers.");
}

/** Puts one fish in full alarm, which its neighbours then catch. */
export function startle(world: World, fish: EntityId): void {
  world.components.Nerves.alarm[fish] = 1;
}
