import {
  airOf,
  expeditionReadingsOf,
  type ExpeditionReadings,
} from "../../sim/expedition/readings";
import { sonarOf, type Sonar } from "../../sim/expedition/sonar";
import { readingsOf, type Readings } from "../../sim/report";
import type { World } from "../../sim/world";

/**
 * Ticks between readings. A change repaints the whole GUI, so only what follows the player's eye
 * is read often, and each period divides the next so that their changes share a repaint.
 */
const PERIOD = { eye: 4, gauges: 16, sonar: 32 };

/** The world as the HUD last read it. */
export class Instruments {
  readings!: Readings;
  expedition!: ExpeditionReadings;
  /** The yaw of the view, and how far gone the diver is, from 0 to 1. */
  facing = 0;
  faintness = 0;
  /** Only at the helm. */
  sonar: Sonar | null = null;

  constructor(
    private readonly world: World,
    /** Called when the sonar first hears the wreck or a piece of the key. */
    private readonly onContact: () => void,
  ) {
    this.readAll();
  }

  /** Call after every tick. True if the gauges were read. */
  tick(): boolean {
    const { tick, events } = this.world;
    const isDue = (period: number) => tick % period === 0 || events.length > 0;
    if (isDue(PERIOD.eye)) this.readEye();
    if (isDue(PERIOD.sonar)) this.readSonar();
    if (isDue(PERIOD.gauges)) this.readGauges();
    return isDue(PERIOD.gauges);
  }

  readAll(): void {
    this.readEye();
    this.readSonar();
    this.readGauges();
  }

  private readEye(): void {
    this.facing = this.world.components.Transform.yaw[this.world.camera];
    this.faintness = this.world.mode === "free" ? 0 : airOf(this.world).faintness;
  }

  private readGauges(): void {
    this.readings = readingsOf(this.world);
    this.expedition = expeditionReadingsOf(this.world);
  }

  private readSonar(): void {
    const before = this.sonar;
    this.sonar = this.world.mode === "helm" ? sonarOf(this.world) : null;
    if (before && this.sonar && countFinds(this.sonar) > countFinds(before)) this.onContact();
  }
}

function countFinds({ contacts }: Sonar): number {
  return contacts.filter(({ kind }) => kind === "piece" || kind === "wreck").length;
}
