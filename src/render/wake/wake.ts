import { TICK } from "../../sim/constants";
import { lerp } from "../../sim/math";
import type { World } from "../../sim/world";
import type { Groups } from "../environment";
import type { Frame } from "../frame";
import type { Gpu } from "../gpu/gpu";
import { float, sampler, vec4 } from "../gpu/uniforms";
import { createPass, type Pass } from "../pass";
import type { Budget } from "../quality";
import { createFoam } from "./foam";
import { churnOfSplash, churnsOfHull, pressOfHull, pressOfSplash } from "./sources";
import type { Track } from "./track";
import { createWaves } from "./waves";

/** The most ticks in one step, so that their presses and churns fit, and that a frame catches up. */
const STEP_TICKS = 30;
const CATCH_UP_TICKS = 14 / TICK;
/** The patch's centre trails the boat by up to this share of its side, since the wake is astern. */
const TRAIL = 0.24;

/** The square of sea that is simulated: its centre, the tick that it has reached, and what for. */
interface Patch {
  x: number;
  z: number;
  tick: number;
  budget: Budget;
  jumps: number;
  /** The context that holds it. */
  generation: number;
}

export function createWakeInputs() {
  return { wakePatch: vec4([0, 0, 1, 0]), wakeMap: sampler(), wakeFoamMap: sampler() };
}

type WakeGroups = Groups<"wake" | "view" | "water" | "ground">;

/** Keeps the waves and the foam up with the track. With nothing on the track it costs nothing. */
export function createWakePass(gpu: Gpu, world: World, track: Track, groups: WakeGroups): Pass {
  return createPass(gpu, "wake", () => ({ draw: createWake(gpu, world, track, groups) }));
}

function createWake(
  gpu: Gpu,
  world: World,
  track: Track,
  { wake, view, water, ground }: WakeGroups,
) {
  const own = { wakeState: sampler(), wakeSeconds: float() };
  const inputs = [own, wake, view, water, ground];
  const waves = createWaves(gpu, { ...own, ...wake }, inputs);
  const foam = createFoam(gpu, wake.wakeFoamMap, inputs);
  let patch: Patch | undefined;

  function start(budget: Budget): Patch {
    waves.reset(budget.wakeCells);
    foam.reset(2 * budget.wakeCells);
    const { Transform } = world.components;
    const x = Transform.x[world.boat];
    const z = Transform.z[world.boat];
    // What happened more than a patch away would be gone by now in any case.
    const near = track.marks.find(
      ({ hull: { origin } }) => Math.hypot(origin[0] - x, origin[2] - z) < budget.wakeSide,
    );
    const first = Math.min(near?.tick ?? Infinity, track.splashes[0]?.tick ?? Infinity);
    const tick = Math.max(first - 1, world.tick - CATCH_UP_TICKS);
    const [fromX, , fromZ] = near?.hull.origin ?? [x, 0, z];
    return { x: fromX, z: fromZ, tick, budget, jumps: track.jumps, generation: gpu.generation };
  }

  function step(patch: Patch, frame: Frame): void {
    const side = patch.budget.wakeSide;
    const from = patch.tick;
    patch.tick = Math.min(from + STEP_TICKS, world.tick);
    const marks = between(track.marks, from, patch.tick);
    const splashes = between(track.splashes, from, patch.tick);
    for (const { hull } of marks) {
      const [x, , z] = hull.origin;
      const pull = Math.max(0, 1 - (TRAIL * side) / Math.hypot(x - patch.x, z - patch.z));
      patch.x = lerp(patch.x, x, pull);
      patch.z = lerp(patch.z, z, pull);
    }
    show(patch, frame);
    own.wakeSeconds.set((patch.tick - from) * TICK);
    waves.step([...splashes.map(pressOfSplash), ...marks.map(pressOfHull)], patch.tick, side);
    foam.step([...splashes.map(churnOfSplash), ...marks.flatMap(churnsOfHull)], patch.tick, side);
  }

  function show({ x, z, budget }: Patch, { view: { origin } }: Frame): void {
    wake.wakePatch.set(x - origin.x, z - origin.z, budget.wakeSide, 1);
  }

  return function drawWake(frame: Frame): void {
    const { budget, settings } = frame;
    if (!frame.isFirst) return;

    // Bytes are too coarse to carry a wave from one step to the next.
    if (!track.isStirred || !settings.water || !gpu.hasFloatTargets) {
      patch = undefined;
      return wake.wakePatch.set(0, 0, 1, 0);
    }
    const isStale =
      patch &&
      (patch.jumps !== track.jumps ||
        patch.generation !== gpu.generation ||
        world.tick - patch.tick > CATCH_UP_TICKS);
    if (patch?.budget !== budget || isStale) patch = start(budget);
    while (patch.tick < world.tick) step(patch, frame);
    show(patch, frame);
  };
}

/** What happened after one tick and up to another. It looks from the end, which is where that is. */
function between<Event extends { tick: number }>(
  events: Event[],
  after: number,
  until: number,
): Event[] {
  let end = events.length;
  while (end > 0 && events[end - 1].tick > until) end--;
  let first = end;
  while (first > 0 && events[first - 1].tick > after) first--;
  return events.slice(first, end);
}
