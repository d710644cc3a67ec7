import { TICK } from "../../sim/constants";
import type { GameEvent } from "../../sim/events";
import { landmarksOf, type Landmark } from "../../sim/expedition/chart";
import { airOf, expeditionReadingsOf } from "../../sim/expedition/readings";
import { hasWholeKey, isFound, piecesHeld, type Leg } from "../../sim/expedition/expedition";
import { LOW_AIR } from "../../sim/diver/air";
import { vectorOf } from "../../sim/physics/body";
import { distanceBetween, subtract } from "../../sim/physics/vector";
import type { World } from "../../sim/world";
import { asBearing } from "../../ui/figures";
import { readingTicks } from "../notice-board";
import { beaconLine, LINES, OPENING, pieceLine, SIGHTS } from "./words";

/** From the turn of the key to the ending's card, so that the chest's show is seen first. */
const SHOW_TICKS = 12 / TICK;
/** Metres from a landmark within which it is pointed out. */
const SIGHT_RANGE = 55;

/** Tells the story, a line at a time, in answer to what happens in the world. */
export class Narrator {
  /** The line on show, if there is one. It is a new list whenever that changes. */
  shown: string[] = [];
  /** Whether the ending's card has come in this game. */
  hasEnded = false;
  private line: string | null = null;
  private ticksOnShow = 0;
  private readonly sightsTold = new Set<string>();
  private ticksToEnding: number | null = null;

  private readonly landmarks: Landmark[];

  constructor(private readonly world: World) {
    this.landmarks = landmarksOf(world);
  }

  /** From the turn of the key until the ending's card. */
  get isShowOn(): boolean {
    return this.ticksToEnding !== null;
  }

  begin({ isNewGame, hasEnded }: { isNewGame: boolean; hasEnded: boolean }): void {
    this.hasEnded = hasEnded;
    this.tell(isNewGame ? OPENING : null);
    this.sightsTold.clear();
    this.ticksToEnding = null;
  }

  /** The ending's card comes when the chest's show is over. */
  beginShow(): void {
    this.tell(LINES.chest);
    this.ticksToEnding = SHOW_TICKS;
  }

  /** Call after every tick. Lines age only while they are `heeded`. */
  tick(heeded: boolean): void {
    if (heeded) this.age();
    for (const event of this.world.events) {
      const line = this.lineFor(event);
      if (line) this.tell(line);
      if (event.kind === "chest") this.beginShow();
    }
    if (this.isWarning && !airOf(this.world).low) this.tell(null);
    if (heeded && !this.line) this.pointOutSight();
  }

  /** True once, when the time has come for the ending's card. */
  takeEnding(): boolean {
    if (this.ticksToEnding !== 0) return false;
    this.ticksToEnding = null;
    return (this.hasEnded = true);
  }

  private get isWarning(): boolean {
    return this.line === LINES.lowAir || this.line === LINES.lastAir;
  }

  private tell(line: string | null): void {
    this.line = line;
    this.shown = line ? [line] : [];
    this.ticksOnShow = 0;
  }

  private age(): void {
    if (this.ticksToEnding) this.ticksToEnding--;
    if (this.line && ++this.ticksOnShow >= readingTicks(this.line)) this.tell(null);
  }

  /** The route passes these by, so they are mentioned once, while the key is still in pieces. */
  private pointOutSight(): void {
    const { world, sightsTold } = this;
    if (world.mode !== "helm" || hasWholeKey(world)) return;
    const [east, , north] = vectorOf(world.components.Transform, world.boat);
    for (const { name, x, z } of this.landmarks) {
      const line = SIGHTS[name];
      if (!line || sightsTold.has(name) || Math.hypot(x - east, z - north) > SIGHT_RANGE) continue;
      sightsTold.add(name);
      return this.tell(line);
    }
  }

  private lineFor(event: GameEvent): string | null {
    const { world } = this;
    switch (event.kind) {
      case "beacon":
        return this.lineForBeacon(this.legAt(event, (leg) => leg.beacon));
      case "piece": {
        const missing = world.expedition.legs.length - piecesHeld(world);
        return pieceLine(this.legAt(event, (leg) => leg.piece.entity).id, missing);
      }
      case "coin": {
        const { found, total } = expeditionReadingsOf(world).coins;
        if (found === total) return LINES.lastCoin;
        return found === 1 && !this.line ? LINES.firstCoin : null;
      }
      case "lowAir":
        return airOf(world).left > LOW_AIR / 2 ? LINES.lowAir : LINES.lastAir;
      case "locked":
      case "chest":
      case "rescued":
      case "grab":
        return LINES[event.kind];
      default:
        return null;
    }
  }

  private lineForBeacon({ id, beacon, piece }: Leg): string {
    if (isFound(this.world, piece.entity)) return LINES.spentBeacon;
    const { Transform } = this.world.components;
    const [east, , north] = subtract(
      vectorOf(Transform, piece.entity),
      vectorOf(Transform, beacon),
    );
    return beaconLine(id, asBearing(Math.atan2(east, north)));
  }

  /** An event gives only a position: this is the leg whose beacon or piece is there. */
  private legAt({ position }: GameEvent, partOf: (leg: Leg) => number): Leg {
    const { components, expedition } = this.world;
    const distanceTo = (leg: Leg) =>
      distanceBetween(vectorOf(components.Transform, partOf(leg)), position);
    return expedition.legs.reduce((best, leg) => (distanceTo(leg) < distanceTo(best) ? leg : best));
  }
}
