import { Matrix } from "@babylonjs/core/Maths/math.vector";
import { TICK } from "../../sim/constants";
import { SPECIES } from "../../sim/life/species";
import { clamp, GOLDEN_SHARE, lerp, smoothstep, TAU, wrapAngle } from "../../sim/math";
import type { World } from "../../sim/world";
import type { Model } from "../assets/model";
import type { Frame } from "../frame";
import { createPlacement, matrixOf, placementOf, writeMatrix } from "../interpolation";
import type { ModelKit } from "../materials/model-kit";
import type { Cascade } from "../shadows/cascade";
import type { Caster } from "../shadows/caster";
import { halfSpanAt } from "../views/optics";
import { insetOf, rangeTo } from "../views/view";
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

const SHADES = { darkest: 0.72, lightest: 1.05, underBall: 0.45, inBall: 0.3 };
/** Metres in front of a ball's middle, and behind it, between which its fish pass into the shade. */
const BALL_SHADING = [-2.2, 0];

/** Where each number lies in a `POSE` instance. */
const [X, Y, Z, SCALE, YAW, PITCH, ROLL, SHADE, PHASE, WIDTH, CURVE, QUIRK] = Array(12).keys();

/** Every animal is an instance in the batch for its species and its level of detail. */
export function createFish(kit: ModelKit, world: World, models: Record<string, Model>) {
  const { Transform, Previous, Fish, Schooling, Nerves } = world.components;
  const stroke: Stroke = { phase: 0, width: 0, time: 0 };
  const kinds = SPECIES.map((each) => createKind(kit, each, models[each.model], stroke));
  // Level by level, so that neighbours in the list share a shader.
  const batches = [
    ...[0, 1, 2, 3].flatMap((level) => kinds.flatMap(({ levels }) => levels[level] ?? [])),
    ...kinds.flatMap(({ rig }) => rig.batches),
  ];
  const casters: Caster[] = [];
  const [placement, body, bodyValues] = [createPlacement(), new Matrix(), new Float32Array(16)];
  /** By school: metres from the eye to the home of one that mills, and whether it has a den. */
  const homeRanges = new Float64Array(world.schools.length);
  const mills = Uint8Array.from(world.schools, (school) => Number(school.mills));
  const hasDen = Uint8Array.from(world.schools, ({ den }) => Number(den !== undefined));
  const balls = world.schools.flatMap((school, index) => (school.mills ? index : []));
  let night = NaN;

  function gather(frame: Frame): void {
    casters.length = 0;
    for (const { nearest } of kinds) nearest.fill(Infinity);
    for (const school of balls) {
      const { home } = world.schools[school];
      homeRanges[school] = rangeTo(frame.view, home[0], home[1], home[2]);
    }
    if (frame.daylight.night !== night) {
      night = frame.daylight.night;
      for (const { gait, parts } of kinds) {
        for (const { finish } of parts) finish.glow.set(lerp(gait.glow[0], gait.glow[1], night));
      }
    }
    addAnimals(frame);
  }

  function addAnimals(frame: Frame): void {
    const { view, sight, blend, detail } = frame;
    const { optics, sides, cutaway } = view;
    const { ids, count } = world.animals;
    const leastSize = (CUTAWAY_PIXELS * 2 * optics.halfWidth) / frame.width;
    const needsCasters = frame.variant.hasMask;
    for (let index = 0; index < count; index++) {
      const fish = ids[index];
      const x = Transform.x[fish];
      const y = Transform.y[fish];
      const z = Transform.z[fish];
      const kind = kinds[Fish.species[fish]];
      const length = Fish.length[fish];
      const size = length * kind.span;
      const distance = rangeTo(view, x, y, z);
      if (distance - size > sight) continue;
      if (insetOf(sides, x, y, z) < -(kind.isLarge ? SHADOW_MARGIN : size)) continue;
      const lengths = halfSpanAt(optics, distance) / (size * detail);
      if (lengths > VANISHING_LENGTHS && !cutaway) continue;

      const quirk = quirkOf(fish);
      const level = levelAt(lengths / kind.bulk, quirk, kind.levels.length);
      if (distance < kind.nearest[level]) kind.nearest[level] = distance;
      const batch = kind.levels[level];
      const at = batch.add();
      const { data } = batch;
      data[at + SCALE] = length * (cutaway ? Math.max(1, leastSize / size) : shrinkageAt(lengths));
      data[at + SHADE] = distance;
      data[at + QUIRK] = TAU * quirk;
      writePose(fish, blend, data, at);
      writeMotion(fish, kind, blend, data, at);
      writeShade(fish, kind, data, at);
      if (kind.hasJoints && level < kind.levels.length - 1) addJoints(fish, kind, frame, data, at);
      if (needsCasters && kind.isLarge && distance < frame.shadowReach)
        addCaster(fish, kind, frame, data[at + SCALE]);
    }
  }

  function writePose(fish: number, blend: number, data: Float32Array, at: number): void {
    data[at + X] = lerp(Previous.x[fish], Transform.x[fish], blend);
    data[at + Y] = lerp(Previous.y[fish], Transform.y[fish], blend);
    data[at + Z] = lerp(Previous.z[fish], Transform.z[fish], blend);
    data[at + YAW] =
      Previous.yaw[fish] + wrapAngle(Transform.yaw[fish] - Previous.yaw[fish]) * blend;
    data[at + PITCH] = lerp(Previous.pitch[fish], Transform.pitch[fish], blend);
    data[at + ROLL] = lerp(Previous.roll[fish], Transform.roll[fish], blend);
  }

  /** The numbers by which `gaits.glsl` bends a body. */
  function writeMotion(
    fish: number,
    { species, gait }: Kind,
    blend: number,
    data: Float32Array,
    at: number,
  ): void {
    const pace = Fish.speed[fish] / Fish.length[fish];
    const curve = Fish.turnRate[fish] / (2 * Math.max(pace, LEAST_PACE));
    const rate = Math.max(species.restingRate, pace / species.stride);
    data[at + PHASE] = Fish.tailPhase[fish] - TAU * rate * (1 - blend) * TICK;
    data[at + WIDTH] = lerp(gait.stroke[0], gait.stroke[1], Math.min(pace / gait.sprint, 1));
    data[at + CURVE] = clamp(curve, -gait.curve, gait.curve);
  }

  /** Some of a school are darker than others, and a bait ball shades its own underside and inside. */
  function writeShade(fish: number, kind: Kind, data: Float32Array, at: number): void {
    const school = Schooling.school[fish];
    let shade = kind.hasJoints ? 1 : lerp(SHADES.darkest, SHADES.lightest, quirkOf(7 * fish));
    if (mills[school]) {
      const { x, y, z } = Schooling;
      const loftiness = y[fish] / Math.sqrt(x[fish] ** 2 + y[fish] ** 2 + z[fish] ** 2 + 1);
      const beyond = data[at + SHADE] - homeRanges[school];
      const inBall =
        lerp(SHADES.underBall, 1, smoothstep(-0.6, 0.7, loftiness)) *
        lerp(1.25, SHADES.inBall, smoothstep(BALL_SHADING[0], BALL_SHADING[1], beyond));
      // One that has bolted from the ball is in the light again.
      shade *= lerp(inBall, 1, smoothstep(0, 0.3, Nerves.alarm[fish]));
    }
    data[at + SHADE] = hasDen[school] ? -shade : shade;
  }

  function addJoints(fish: number, kind: Kind, frame: Frame, data: Float32Array, at: number): void {
    stroke.phase = data[at + PHASE];
    stroke.width = data[at + WIDTH];
    stroke.time = frame.time + CLOCK_SPREAD * quirkOf(fish);
    writeMatrix(placementOf(world, fish, frame.blend, placement), data[at + SCALE], bodyValues);
    kind.rig.add(Matrix.FromArrayToRef(bodyValues, 0, body), kind.pose);
  }

  function addCaster(fish: number, { model, span }: Kind, { blend }: Frame, scale: number): void {
    const matrix = matrixOf(placementOf(world, fish, blend, placement), scale);
    casters.push({ model, matrix, centre: matrix.getTranslation(), radius: (scale * span) / 2 });
  }

  function cast(cascade: Cascade, frame: Frame): void {
    for (const kind of kinds) {
      if (kind.shadow(cascade, frame, kind.nearest)) kind.rig.cast(cascade);
    }
  }

  return { batches, casters, gather, cast };
}

/** A number from 0 to 1 that sets one animal apart from the next. */
function quirkOf(fish: number): number {
  const multiple = fish * GOLDEN_SHARE;
  return multiple - Math.floor(multiple);
}
