import { TICK } from "../../sim/constants";
import type { GameEvent } from "../../sim/events";
import { airOf, expeditionReadingsOf } from "../../sim/expedition/readings";
import { isFound, piecesHeld, type Leg } from "../../sim/expedition/expedition";
import { LOW_AIR } from "../../sim/expedition/air";
import { vectorOf } from "../../sim/physics/body";
import { distanceBetween, subtract } from "../../sim/physics/vector";
import type { World } from "../../sim/world";
import { asBearing } from "../../ui/figures";
import { readingTicks } from "../notice-board";
import { beaconLine, LINES, OPENING, pieceLine } from "./words";

/** From the turn of the key to the ending's card, so that the chest's show is seen first. */
const SHOW_TICKS = 12 / TICK;

/** Tells the story, a line at a time, in answer to what happens in the world. */
export class Narrator {
  private lines: string[] = [];
  private ticksOnShow = 0;
  private ticksToEnding: number | null = null;

  constructor(private readonly world: World) {}

  /** The line on show, if there is one. */
  get shown(): string[] {
    return this.lines.slice(0, 1);
  }

  begin(isNewGame: boolean): void {
    this.tell(isNewGame ? OPENING : []);
    this.ticksToEnding = null;
  }

  /** Call after every tick. Lines age only while they are `heeded`. */
  tick(heeded: boolean): void {
    if (heeded) this.age();
    for (const event of this.world.events) {
      const line = this.lineFor(event);
      if (line) this.tell([line]);
      if (event.kind === "chest") this.ticksToEnding = SHOW_TICKS;
    }
    if (this.isWarning && !airOf(this.world).low) this.tell([]);
  }

  /** True once, when the time has come for the ending's card. */
  takeEnding(): boolean {
    if (this.ticksToEnding !== 0) return false;
    this.ticksToEnding = null;
    return true;
  }

  private get isWarning(): boolean {
    return this.lines[0] === LINES.lowAir || this.lines[0] === LINES.lastAir;
  }

  private tell(lines: string[]): void {
    this.lines = [...lines];
    this.ticksOnShow = 0;
  }

  private age(): void {
    if (this.ticksToEnding) this.ticksToEnding--;
    const [line, ...rest] = this.lines;
    if (line && ++this.ticksOnShow >= readingTicks(line)) this.tell(rest);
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
        const isFirst = expeditionReadingsOf(world).coins.found === 1;
        return isFirst && this.lines.length === 0 ? LINES.firstCoin : null;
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
