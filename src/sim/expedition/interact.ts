import type { EntityId } from "bitecs";
import { beginCameraMove, swingViewTo } from "../camera/camera";
import { board, canBoard, diveIn } from "../diver/board-or-dive";
import { announce } from "../events";
import type { Intent } from "../intent";
import { vectorOf } from "../physics/body";
import { doStep, stepInReach } from "../quests/advance-quests";
import { isLocked } from "../quests/quests";
import type { World } from "../world";
import { discover, isWithinReach, rangeTo } from "./discover";
import { isFound } from "./expedition";
import { goalOf, isOverGoal } from "./goal";
import { isRiding, letGo, mountInReach, takeHold } from "./ride";

export type Action =
  | "letGo"
  | "takePiece"
  | "openChest"
  | "lockedChest"
  | "use"
  | "holdManta"
  | "readBeacon"
  | "board"
  | "dive";

/** Metres. A beacon's is over the map, so that it can be read from the boat. */
const REACH = { piece: 3, chest: 3.2, beacon: 12 };
/** Radians: where the view comes to rest after a dive for the goal, and on opening the chest. */
const PITCH = { dive: -0.55, chest: -0.08 };

interface Interaction {
  action: Action;
  /** What it would be done to, if it can be done just now. */
  subject(world: World): EntityId | undefined;
  perform(world: World, subject: EntityId): void;
}

/** In order of priority: the first that has a subject is the one that happens. */
const INTERACTIONS: Interaction[] = [
  {
    action: "letGo",
    subject: (world) => (isRiding(world) ? world.diver : undefined),
    perform: letGo,
  },
  {
    action: "takePiece",
    subject: pieceInReach,
    perform: (world, piece) => discover(world, piece, "piece"),
  },
  {
    action: "openChest",
    subject: (world) => {
      const chest = shutChestInReach(world);
      return chest !== undefined && !isLocked(world, chest) ? chest : undefined;
    },
    perform: openChest,
  },
  {
    action: "lockedChest",
    subject: shutChestInReach,
    perform: (world, chest) =>
      announce(world, "locked", vectorOf(world.components.Transform, chest)),
  },
  {
    action: "use",
    subject: (world) => (stepInReach(world) ? world.diver : undefined),
    perform: (world) => doStep(world, stepInReach(world)!),
  },
  { action: "holdManta", subject: mountInReach, perform: takeHold },
  {
    action: "readBeacon",
    subject: beaconInReach,
    perform: (world, beacon) => discover(world, beacon, "beacon"),
  },
  {
    action: "board",
    subject: (world) => (canBoard(world) ? world.boat : undefined),
    perform: board,
  },
  {
    action: "dive",
    subject: (world) => (world.mode === "helm" ? world.diver : undefined),
    perform: diveForGoal,
  },
];

export function interact(world: World, intent: Intent): void {
  const chosen = intent.interact ? chooseInteraction(world) : undefined;
  chosen?.perform(world, chosen.entity);
}

/** What the interact key would do just now. */
export function actionOf(world: World): Action | null {
  return chooseInteraction(world)?.action ?? null;
}

function chooseInteraction(world: World): (Interaction & { entity: EntityId }) | undefined {
  if (world.mode === "free") return undefined;
  for (const interaction of INTERACTIONS) {
    const entity = interaction.subject(world);
    if (entity !== undefined) return { ...interaction, entity };
  }
  return undefined;
}

/** Over the goal, the diver comes out of the splash facing the way to it. */
function diveForGoal(world: World): void {
  const isOver = isOverGoal(goalOf(world));
  diveIn(world);
  if (isOver) swingViewTo(world, goalOf(world).position, PITCH.dive);
}

function openChest(world: World, chest: EntityId): void {
  discover(world, chest, "chest");
  beginCameraMove(world);
  swingViewTo(world, vectorOf(world.components.Transform, chest), PITCH.chest);
}

function canLayHandsOn(world: World, entity: EntityId, reach: number): boolean {
  return world.mode === "swim" && !isFound(world, entity) && isWithinReach(world, entity, reach);
}

function pieceInReach(world: World): EntityId | undefined {
  const pieces = world.expedition.legs.map(({ piece }) => piece.entity);
  return pieces.find(
    (piece) => canLayHandsOn(world, piece, REACH.piece) && !isLocked(world, piece),
  );
}

function shutChestInReach(world: World): EntityId | undefined {
  const { entity } = world.expedition.chest;
  return canLayHandsOn(world, entity, REACH.chest) ? entity : undefined;
}

function beaconInReach(world: World): EntityId | undefined {
  const beacons = world.expedition.legs.map(({ beacon }) => beacon);
  return beacons.find(
    (each) =>
      !isFound(world, each) && rangeTo(world, each) < REACH.beacon && !isLocked(world, each),
  );
}
