import { hasComponent, type EntityId } from "bitecs";
import { TICK } from "../../sim/constants";
import type { Vec3 } from "../../sim/math";
import { vectorOf } from "../../sim/physics/body";
import { lengthOf, scaled, subtract } from "../../sim/physics/vector";
import type { World } from "../../sim/world";

/** The system that begins each of a fish's thoughts, and the one that holds Reynolds' three rules. */
const THINKING = { begins: "seekTargets", flocks: "flock" };
/** A change smaller than this is rounding. */
const LEAST = 1e-4;

export interface Force {
  name: string;
  vector: Vec3;
}

/**
 * Watches one body through each tick, and notes what each system does to it: to the velocity that a
 * fish would like, in m/s, or to any other body's velocity, in m/s².
 */
export class Probe {
  /** Of the last tick in which it was pushed. A fish thinks only every few ticks. */
  forces: Force[] = [];
  neighbours: EntityId[] = [];
  /** Whether the forces are a fish's urges. */
  readonly thinks: boolean;
  private before: Vec3 = [0, 0, 0];
  private found: Force[] = [];

  constructor(
    private readonly world: World,
    readonly entity: EntityId,
  ) {
    const { Fish, OwnMover } = world.components;
    this.thinks = hasComponent(world, entity, Fish) && !hasComponent(world, entity, OwnMover);
  }

  beforeTick(): void {
    const { Probe } = this.world.kernel.tables;
    Probe.fish[0] = this.entity;
    Probe.count[0] = 0;
    this.before = this.read();
    this.found = [];
  }

  afterSystem(name: string): void {
    const now = this.read();
    const change = subtract(now, this.before);
    this.before = now;
    if (lengthOf(change) < LEAST) return;
    if (!this.thinks) this.found.push({ name, vector: scaled(change, 1 / TICK) });
    else if (name === THINKING.begins) this.beginThought(name, now);
    else if (name === THINKING.flocks) this.found.push(...this.rulesIn(change));
    else this.found.push({ name, vector: change });
    this.forces = this.found;
  }

  /** The urge is set anew, and not added to. */
  private beginThought(name: string, urge: Vec3): void {
    this.found = [{ name, vector: urge }];
    this.neighbours = [];
  }

  private read(): Vec3 {
    const { Urge, Velocity } = this.world.components;
    return vectorOf(this.thinks ? Urge : Velocity, this.entity);
  }

  private rulesIn(change: Vec3): Force[] {
    const { count, neighbours, ...rules } = this.world.kernel.tables.Probe;
    const [separation, cohesion] = [rules.separation, rules.cohesion].map((rule): Vec3 =>
      count[0] > 0 ? [rule[0], rule[1], rule[2]] : [0, 0, 0],
    );
    this.neighbours = [...neighbours.subarray(0, count[0])].filter(
      (other) => other !== this.entity,
    );
    return [
      { name: "separation", vector: separation },
      { name: "alignment", vector: subtract(subtract(change, separation), cohesion) },
      { name: "cohesion", vector: cohesion },
    ];
  }
}
