import { Matrix } from "@babylonjs/core/Maths/math.vector";
import { query } from "bitecs";
import { TICK } from "../../sim/constants";
import { SPECIES } from "../../sim/life/species";
import { clamp, GOLDEN_SHARE, lerp, smoothstep, TAU } from "../../sim/math";
import { floorAt } from "../../sim/terrain/terrain";
import type { World } from "../../sim/world";
import type { Model } from "../assets/model";
import type { Frame } from "../frame";
import { createPlacement, placementOf, writeMatrix } from "../interpolation";
import type { ModelBatcher } from "../materials/model-materials";
import type { Caster } from "../shadows/caster";
import type { Occlusion } from "../views/occlusion";
import { halfSpanAt } from "../views/optics";
import { rangeTo, seesSphere } from "../views/view";
import { AnimalShadows } from "./animal-shadows";
import { levelAt, shrinkageAt, VANISHING_LENGTHS } from "./detail";
import type { Stroke } from "./gait";
import { createKind, type Kind } from "./kind";

/** Metres outside the picture from which a large animal's shadow may still fall into it. */
const SHADOW_MARGIN = 8;
/** In a cutaway view no animal is drawn shorter than this, so that schools can be read. */
const CUTAWAY_PIXELS = 3.5;
/** Lengths a second. A slower animal curves into a turn as if it had this pace. */
const LEAST_PACE = 0.5;
/** Seconds by which two animals' clocks may differ. */
const CLOCK_SPREAD = 60;
/** The share of the sky that a fish sees from under a roof. */
const SKY_IN_DEN = 0.4;
const SHADES = { darkest: 0.72, lightest: 1.05, underBall: 0.45, inBall: 0.3 };
/** Metres in front of a ball's middle, and behind it, between which its fish pass into the shade. */
const BALL_SHADING = [-2.2, 0];

/** Every animal is a thin instance in the batch for its species and its level of detail. */
export function createFish(
  world: World,
  models: Record<string, Model>,
  batchOf: ModelBatcher,
  occlusion: Occlusion,
) {
  const { Transform, Fish, Schooling, Nerves } = world.components;
  const stroke: Stroke = { phase: 0, width: 0, time: 0 };
  const kinds = SPECIES.map((each) => createKind(each, models[each.model], batchOf, stroke));
  const batches = kinds.flatMap(({ levels, rig }) => [...levels, ...rig.batches]);
  // An animal with joints has them drawn at some levels and not at others.
  const ladders = kinds.filter(({ rig }) => rig.batches.length === 0).map(({ levels }) => levels);
  const casters: Caster[] = [];
  const shadows = new AnimalShadows();
  const placement = createPlacement();
  const body = new Matrix();
  /** Metres from the eye to the home of each school. */
  const homeRanges = new Float32Array(world.schools.length);

  function update(frame: Frame): void {
    const { view, sight, budget, blend, daylight } = frame;
    for (const batch of batches) batch.clear();
    const leastSize = (CUTAWAY_PIXELS * 2 * view.optics.halfWidth) / frame.width;
    casters.length = 0;
    shadows.clear();
    world.schools.forEach(({ home }, school) => (homeRanges[school] = rangeTo(view, ...home)));
    for (const { gait, parts } of kinds) {
      const glow = lerp(gait.glow[0], gait.glow[1], daylight.night);
      for (const { inputs } of parts) inputs.uniforms.glow = glow;
    }

    for (const fish of query(world, [Transform, Fish])) {
      const x = Transform.x[fish];
      const y = Transform.y[fish];
      const z = Transform.z[fish];
      const kind = kinds[Fish.species[fish]];
      const size = Fish.length[fish] * kind.span;
      const distance = rangeTo(view, x, y, z);
      const lengths = halfSpanAt(view.optics, distance) / (size * frame.detail);
      if (distance - size > sight || (lengths > VANISHING_LENGTHS && !view.cutaway)) continue;
      if (!seesSphere(view, x, y, z, kind.isLarge ? SHADOW_MARGIN : size)) continue;

      if (!kind.isLarge && occlusion.hides(x, y, z, size / 2)) continue;

      const level = levelAt(lengths / kind.bulk, quirkOf(fish), kind.levels.length);
      const batch = kind.levels[level];
      const instance = batch.add();
      const scale =
        Fish.length[fish] * (view.cutaway ? Math.max(1, leastSize / size) : shrinkageAt(lengths));
      writeMatrix(placementOf(world, fish, blend, placement), scale, batch.matrix, instance * 16);
      writeMotion(fish, kind, frame, batch.motion, instance * 4);
      if (kind.rig.batches.length === 0) writeShade(fish, distance, batch.tint, instance * 4);
      else if (level < kind.levels.length - 1) {
        kind.rig.add(Matrix.FromArrayToRef(batch.matrix, instance * 16, body), kind.pose);
      }

      if (kind.isLarge && distance < frame.shadowReach) {
        const matrix = Matrix.FromArray(batch.matrix, instance * 16);
        casters.push({
          model: kind.model,
          matrix,
          centre: matrix.getTranslation(),
          radius: size / 2,
        });
      }
      const reach = kind.isLarge ? frame.shadowReach : budget.fishShadowReach;
      if (distance < reach && y - floorAt(world.terrain, x, z) < budget.longestFishShadow)
        shadows.add(kind, batch, instance, size / 2);
    }
    for (const batch of batches) batch.upload();
  }

  /** Sets `stroke`, for the joints, and the numbers by which `gaits.glsl` bends a body. */
  function writeMotion(
    fish: number,
    { species, gait }: Kind,
    frame: Frame,
    motion: Float32Array,
    at: number,
  ): void {
    const pace = Fish.speed[fish] / Fish.length[fish];
    const curve = Fish.turnRate[fish] / (2 * Math.max(pace, LEAST_PACE));
    const rate = Math.max(species.restingRate, pace / species.stride);
    stroke.phase = Fish.tailPhase[fish] - TAU * rate * (1 - frame.blend) * TICK;
    stroke.width = lerp(gait.stroke[0], gait.stroke[1], Math.min(pace / gait.sprint, 1));
    stroke.time = frame.time + CLOCK_SPREAD * quirkOf(fish);
    motion[at] = stroke.phase;
    motion[at + 1] = stroke.width;
    motion[at + 2] = clamp(curve, -gait.curve, gait.curve);
    motion[at + 3] = TAU * quirkOf(fish);
  }

  /** Some of a school are darker than others, and a bait ball shades its own underside and inside. */
  function writeShade(fish: number, distance: number, tint: Float32Array, at: number): void {
    let shade = lerp(SHADES.darkest, SHADES.lightest, quirkOf(7 * fish));
    const { mills, den } = world.schools[Schooling.school[fish]];
    if (mills) {
      const { x, y, z } = Schooling;
      const loftiness = y[fish] / Math.sqrt(x[fish] ** 2 + y[fish] ** 2 + z[fish] ** 2 + 1);
      const beyond = distance - homeRanges[Schooling.school[fish]];
      const inBall =
        lerp(SHADES.underBall, 1, smoothstep(-0.6, 0.7, loftiness)) *
        lerp(1.25, SHADES.inBall, smoothstep(BALL_SHADING[0], BALL_SHADING[1], beyond));
      // One that has bolted from the ball is in the light again.
      shade *= lerp(inBall, 1, smoothstep(0, 0.3, Nerves.alarm[fish]));
    }
    tint.fill(shade, at, at + 3);
    tint[at + 3] = den ? SKY_IN_DEN : 1;
  }

  return { batches, ladders, casters, shadows, update };
}

/** A number from 0 to 1 that sets one animal apart from the next. */
function quirkOf(fish: number): number {
  const multiple = fish * GOLDEN_SHARE;
  return multiple - Math.floor(multiple);
}
