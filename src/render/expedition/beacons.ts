import { Vector3 } from "@babylonjs/core/Maths/math.vector";
import { isFound, type Leg } from "../../sim/expedition/expedition";
import { lerp, smoothstep, TAU } from "../../sim/math";
import type { World } from "../../sim/world";
import type { Frame } from "../frame";
import { rangeTo } from "../views/view";
import { ageOf } from "./age";
import {
  chancesOf,
  GOLD_GLOW,
  GOLD_STAR,
  readPosition,
  type SparkLook,
  type Sparks,
} from "./sparks";

const CALLING: SparkLook = { colour: [0.2, 4, 3.4], star: 0 };
const STREAM: SparkLook = { colour: [2.8, 1.45, 0.06], star: 0 };

/** Metres beyond which a beacon shows nothing. */
const FARTHEST = 600;
/** The crystal's halo: its radius in metres, and the rad/s at which it pulses until it is read. */
const HALO = { radius: 1.7, pulseRate: 2.2 };
/** From close by it would outshine the crystal, so only a share is left. Ranges are in metres. */
const NEAR_HALO = { share: 0.3, within: 10, until: 35 };
/** The ring that spreads as it is read: seconds, metres, and the number of its sparks. */
const RING = { time: 1.8, radius: 9, sparks: 90, sparkRadius: 0.45 };
/** The arc's height as a share of its length, and its sparks for each metre. */
const ARC = { rise: 0.22, density: 9 };
/** m/s: the arc's head as it first reaches out, and the sparks that then flow along it. */
const SPEED = { head: 28, flow: 5 };
/** Metres: a spark's radius, and how far it strays from the arc at the start and at the end. */
const SPARK = { radius: 0.65, stray: [0.2, 2.2] };
/** Radians. Near sparks shrink to this, so that one can drive through the stream. */
const WIDEST_SPARK = 0.022;
/** The share of the sparks that are stars. */
const STARS = 0.2;

const [crystal, chord, onArc] = [new Vector3(), new Vector3(), new Vector3()];

/** An unread beacon pulses sea-green. A read one burns gold, and points until its piece is found. */
export function showBeacons(world: World, sparks: Sparks, frame: Frame): void {
  if (!frame.settings.gyroscopes) return;
  for (const leg of world.expedition.legs) {
    const { x, y, z } = readPosition(world, leg.beacon, crystal);
    const range = rangeTo(frame.view, x, y, z);
    if (range > FARTHEST) continue;
    const halo = lerp(NEAR_HALO.share, 1, smoothstep(NEAR_HALO.within, NEAR_HALO.until, range));
    const age = ageOf(world, leg.beacon, frame.blend);
    if (age === undefined) {
      const pulse = 0.65 + 0.3 * Math.sin(HALO.pulseRate * frame.time);
      sparks.add(HALO.radius, CALLING, halo * pulse, crystal);
      continue;
    }
    sparks.add(HALO.radius, GOLD_GLOW, halo, crystal);
    sparks.add(HALO.radius, GOLD_STAR, 1, crystal);
    if (age < RING.time) spreadRing(sparks, age / RING.time);
    if (!isFound(world, leg.piece.entity)) sendArc(world, sparks, leg, age, frame);
  }
}

function spreadRing(sparks: Sparks, progress: number): void {
  for (let index = 0; index < RING.sparks; index++) {
    sparks.aim(crystal, (TAU * index) / RING.sparks, 0, RING.radius * Math.sqrt(progress));
    sparks.add(RING.sparkRadius, GOLD_STAR, 1 - progress);
  }
}

/** A stream of sparks that comes down on the sea right over the piece. */
function sendArc(world: World, sparks: Sparks, leg: Leg, age: number, { time, view }: Frame): void {
  readPosition(world, leg.piece.entity, chord).y = world.ocean.level;
  const length = chord.subtractInPlace(crystal).length();
  for (let index = 0; index < ARC.density * length; index++) {
    const { start, around, reach, size } = chancesOf(index);
    const along = (start + index / length + (SPEED.flow * (0.5 + size) * time) / length) % 1;
    const height = 4 * ARC.rise * length * along * (1 - along);
    onArc.set(
      crystal.x + chord.x * along,
      crystal.y + chord.y * along + height,
      crystal.z + chord.z * along,
    );
    const stray = reach * lerp(SPARK.stray[0], SPARK.stray[1], along);
    const { x, y, z } = sparks.aim(onArc, TAU * around, TAU * size + time, stray).at;
    const reached = smoothstep(0, 1, SPEED.head * age - along * length);
    const radius = Math.min(SPARK.radius, WIDEST_SPARK * rangeTo(view, x, y, z));
    sparks.add(radius * (0.4 + size), around < STARS ? GOLD_STAR : STREAM, reached);
  }
}
