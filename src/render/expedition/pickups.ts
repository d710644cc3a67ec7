import type { EntityId } from "bitecs";
import { EXPEDITION_MODELS } from "../../sim/data/expedition-file";
import { lerp, smoothstep, TAU, type Vec3 } from "../../sim/math";
import { vectorOf } from "../../sim/physics/body";
import { addScaled, directionOf, UP } from "../../sim/physics/vector";
import type { World } from "../../sim/world";
import type { Model } from "../assets/model";
import type { Frame } from "../frame";
import type { Batch } from "../instancing/batch";
import { writeMatrix } from "../interpolation";
import type { ModelBatcher } from "../materials/model-materials";
import { rangeTo, seesSphere } from "../views/view";
import { ageOf, LID_SWING } from "./age";
import { chancesOf, GOLD_GLOW, GOLD_STAR, type Sparks } from "./sparks";

/** How a pickup shows: the scale of its model, its halo's radius in metres, its number of glints. */
const COIN = { scale: 1, halo: 0.55, glints: 1 };
const PIECE = { scale: 1.7, halo: 1.5, glints: 7 };
const HALO_STRENGTH = 0.3;
/** Metres between which the halo grows to that. From nearer it would bleach the gold. */
const HALO_RANGES = [5, 16] as const;
/** rad/s. */
const TURNING_RATE = 1.1;
/** Metres, and rad/s. */
const BOB = { height: 0.05, rate: 1.4 };
/** Seconds between a glint's flashes, and its radius in metres: at hand, and more for each metre off. */
const GLINT = { period: 2.2, radius: 0.1, growth: 0.024 };
/** Seconds in which what is taken shrinks away, and the sparks that it leaves for each glint. */
const VANISHING_TIME = 0.35;
const BURST = { time: 1.3, sparks: 14, radius: 0.08 };
/** The whole key over the chest, in metres: a piece's length in its model, and where they start. */
const KEY = { scale: 0.6, pieceLength: 0.44, height: 0.3, scatter: 0.8 };

/** The coins and the pieces of the key: one batch for each model, and sparks to catch the eye. */
export function createPickups(
  world: World,
  models: Record<string, Model>,
  batchOf: ModelBatcher,
  sparks: Sparks,
) {
  const { Transform } = world.components;
  const { legs, coins, chest } = world.expedition;
  const coinBatch = batchOf(models[EXPEDITION_MODELS.coin].levels[0]);
  const pieceBatches = legs.map(({ model }) => batchOf(models[model].levels[0]));
  const batches = [coinBatch, ...pieceBatches];

  function update(frame: Frame): void {
    for (const batch of batches) batch.clear();
    if (frame.settings.land) {
      for (const { entity } of coins) show(entity, coinBatch, COIN, frame);
      legs.forEach(({ piece }, index) => show(piece.entity, pieceBatches[index], PIECE, frame));
      joinKey(frame);
    }
    for (const batch of batches) batch.upload();
  }

  function show(entity: EntityId, batch: Batch, look: typeof COIN, frame: Frame): void {
    const { view, time, blend, sight } = frame;
    const home = vectorOf(Transform, entity);
    const range = rangeTo(view, ...home);
    const age = ageOf(world, entity, blend);
    if (range > sight || (age ?? 0) > BURST.time) return;
    if (!seesSphere(view, ...home, look.halo)) return;

    const phase = home[0] + home[2];
    const place = addScaled(home, UP, BOB.height * Math.sin(BOB.rate * time + phase));
    const faintness = lerp(0.55, 1, smoothstep(...HALO_RANGES, range));
    const left = smoothstep(VANISHING_TIME, 0, age ?? 0);
    if (left > 0) addModel(batch, place, TURNING_RATE * time + phase, look.scale * left);
    sparks.add(place, look.halo, GOLD_GLOW, HALO_STRENGTH * left * faintness);
    if (age === undefined) glint(place, look, range, time + phase);
    else burst(place, look, age / BURST.time);
  }

  /** A glint grows with distance, so that it can be made out after the gold itself has faded. */
  function glint(place: Vec3, { glints, halo }: typeof COIN, range: number, time: number): void {
    for (let index = 0; index < glints; index++) {
      const cycles = time / GLINT.period + index / glints;
      const [around, above] = chancesOf(Math.abs(Math.floor(cycles)) * glints + index);
      const flash = Math.sin(Math.PI * cycles) ** 4;
      const point = addScaled(place, directionOf(TAU * around, 2 * above - 1), halo / 2);
      sparks.add(point, (GLINT.radius + GLINT.growth * range) * flash, GOLD_STAR, flash);
    }
  }

  function burst(place: Vec3, { glints, halo }: typeof COIN, progress: number): void {
    for (let index = 0; index < BURST.sparks * glints; index++) {
      const [around, above, speed] = chancesOf(index);
      const flown = halo * (1 + speed) * Math.sqrt(progress);
      const point = addScaled(place, directionOf(TAU * around, Math.asin(2 * above - 1)), flown);
      sparks.add(point, BURST.radius, GOLD_STAR, 1 - progress);
    }
  }

  /** When the chest is unlocked the pieces spiral together over it, and the key stays there. */
  function joinKey({ view, time, blend, sight }: Frame): void {
    const age = ageOf(world, chest.entity, blend);
    const middle = addScaled(vectorOf(Transform, chest.entity), UP, KEY.height);
    if (age === undefined || rangeTo(view, ...middle) > sight) return;
    const apart = smoothstep(LID_SWING.from, 0, age);
    const scale = KEY.scale * smoothstep(0, VANISHING_TIME, age + VANISHING_TIME / 2);
    pieceBatches.forEach((batch, index) => {
      const rung = (legs.length - 1) / 2 - index;
      const joined = addScaled(middle, UP, rung * KEY.pieceLength * KEY.scale);
      const aside = directionOf(TAU * (index / legs.length + apart / 2), 0);
      const place = addScaled(joined, aside, lerp(0, KEY.scatter, apart));
      addModel(batch, place, TURNING_RATE * time, scale);
    });
  }

  return { batches, update };
}

function addModel(batch: Batch, [x, y, z]: Vec3, yaw: number, scale: number): void {
  const instance = batch.add();
  writeMatrix({ x, y, z, yaw, pitch: 0, roll: 0 }, scale, batch.matrix, 16 * instance);
}
