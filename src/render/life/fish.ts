import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector";
import { query } from "bitecs";
import { TICK } from "../../sim/constants";
import { SPECIES } from "../../sim/life/species";
import { clamp, TAU } from "../../sim/math";
import type { World } from "../../sim/world";
import type { Model } from "../assets/model";
import type { Frame } from "../frame";
import type { Batch } from "../instancing/batch";
import { createPlacement, placementOf, writeMatrix } from "../interpolation";
import type { ModelBatcher } from "../materials/model-materials";
import type { Caster } from "../shadows/caster";
import { seesSphere } from "../views/view";
import { sightInWater } from "../water/optics";

/** Distances, in body lengths, at which a fish takes each simpler level, and then vanishes. */
const LEVEL_LENGTHS = [11, 34];
const VANISHING_LENGTHS = 420;
/** How far the tail swings, in body lengths: at rest, and more for each length swum in a second. */
const BEAT = { resting: 0.05, perSpeed: 0.014, widest: 0.11 };
const BODY_LENGTHS_PER_BEAT = 0.7;
/** The most that a turn moves the tail aside, as a curvature in body lengths. */
const TIGHTEST_CURVE = 0.45;
/** Metres outside the picture from which a large animal's shadow may still fall into it. */
const SHADOW_MARGIN = 8;

/** Every fish is a thin instance in the batch for its species and its level of detail. */
export function createFish(world: World, models: Record<string, Model>, batchOf: ModelBatcher) {
  const { Transform, Fish } = world.components;
  const speciesModels = SPECIES.map(({ model }) => models[model]);
  const levels = speciesModels.map((model) => model.levels.map(batchOf));
  const batches = levels.flat();
  const casters: Caster[] = [];
  const shadowing = new Set<Batch>();
  const placement = createPlacement();

  function update({ view, settings, budget, blend }: Frame): void {
    const { eye } = view;
    const sight = sightInWater(settings);
    for (const batch of batches) batch.clear();
    casters.length = 0;
    shadowing.clear();

    for (const fish of query(world, [Transform, Fish])) {
      const x = Transform.x[fish];
      const y = Transform.y[fish];
      const z = Transform.z[fish];
      const length = Fish.length[fish];
      const distance = Math.sqrt((x - eye.x) ** 2 + (y - eye.y) ** 2 + (z - eye.z) ** 2);
      const lengths = (distance * view.halfWidth) / (length * budget.detail);
      if (distance > sight || lengths > VANISHING_LENGTHS) continue;
      const model = speciesModels[Fish.species[fish]];
      const isLarge = model.nodes.shadow !== undefined;
      if (!seesSphere(view, x, y, z, isLarge ? SHADOW_MARGIN : length)) continue;

      const level = lengths < LEVEL_LENGTHS[0] ? 0 : lengths < LEVEL_LENGTHS[1] ? 1 : 2;
      const batch = levels[Fish.species[fish]][level];
      const instance = batch.add();
      writeMatrix(placementOf(world, fish, blend, placement), length, batch.matrix, instance * 16);
      writeSwimming(fish, blend, batch.motion, instance * 4);

      if (isLarge && distance < budget.shadowReach) {
        const matrix = Matrix.FromArray(batch.matrix, instance * 16);
        casters.push({ model, matrix, centre: new Vector3(x, y, z), radius: length / 2 });
        shadowing.add(batch);
      } else if (level < 2 && distance < budget.fishShadowReach) {
        shadowing.add(batch);
      }
    }
    for (const batch of batches) batch.upload();
  }

  /** The numbers by which `deform.glsl` bends a body. */
  function writeSwimming(fish: number, blend: number, motion: Float32Array, at: number): void {
    const pace = Math.max(Fish.speed[fish] / Fish.length[fish], 0.5);
    const beatsAgo = ((1 - blend) * TICK * pace) / BODY_LENGTHS_PER_BEAT;
    motion[at] = Fish.tailPhase[fish] - TAU * beatsAgo;
    motion[at + 1] = Math.min(BEAT.resting + BEAT.perSpeed * pace, BEAT.widest);
    motion[at + 2] = clamp(Fish.turnRate[fish] / (2 * pace), -TIGHTEST_CURVE, TIGHTEST_CURVE);
  }

  return { batches, casters, shadowing, update };
}
