/** Colonies that are one smooth, fused body. A few of each are sculpted, and shared by all. */
import { sunflower } from "../kit/directions";
import { mapVertices, tint } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom } from "../kit/noise";
import type { Random } from "../kit/noise";
import { sculpt } from "../kit/sculpt";
import type { Rod } from "../kit/sculpt";
import {
  add,
  along,
  distance,
  lerp,
  multiply,
  normalize,
  smoothstep,
  subtract,
} from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { growBranches, rodsOf } from "../nature/pocillopora";
import { toneOf } from "./colony";
import type { Form } from "./colony";
import { cushion, tuft } from "./heads";

interface Habit {
  /** Those that start on the upright axis are stems, and the others end in growing tips. */
  rods(random: Random, seed: number): Rod[];
  fillet: number;
  triangles: number;
  /** How many of its own radii from a rod's end it darkens to the tone of old growth. */
  fade: number;
  /** Its tone at the very end of a rod. */
  tip: number;
  far: Form;
}

const VARIANTS = [1, 2, 3];
/** Simplifying shaves what is round, and this much is put back. */
const SWELL = 0.012;

function formOf(habit: Habit): Form {
  const shapes = new Map<number, Promise<{ mesh: Mesh; rods: Rod[] }>>();

  async function shapeOf(seed: number) {
    const rods = habit.rods(createRandom(seed), seed);
    const { fillet, triangles } = habit;
    const mesh = await sculpt(rods, { fillet, spacing: 0.04, floor: -0.12, triangles });
    return {
      mesh: mapVertices(mesh, ({ position, normal }) => ({
        position: along(position, normal, SWELL),
      })),
      rods,
    };
  }

  return async (random, color, level) => {
    if (level > 0) return habit.far(random, color, level);
    const seed = random.pick(VARIANTS);
    const shape = shapes.get(seed) ?? shapeOf(seed);
    shapes.set(seed, shape);
    const { mesh, rods } = await shape;
    const tips = rods.filter(({ from }) => from[0] !== 0 || from[2] !== 0);
    return tint(mesh, ({ position }) => {
      const gaps = tips.map((rod) => distance(position, endOf(rod)) / rod.radii[1]);
      return toneOf(color, lerp(habit.tip, 0.1, smoothstep(0, habit.fade, Math.min(...gaps))));
    });
  };
}

function endOf({ from, to, radii }: Rod): Vec3 {
  return along(to, normalize(subtract(to, from)), radii[1]);
}

/** Porites lobata: a mound of fused lobes. */
export const knobs = formOf({
  rods: (random) =>
    sunflower(12, 1.45).map((direction) => {
      const foot = multiply(direction, [0.62, 0, 0.62]);
      const girth = random.range(0.19, 0.3);
      const to = add(multiply(direction, [0.7, random.range(0.4, 0.8), 0.7]), [0, 0.08, 0]);
      return { from: add(foot, [0, -0.15, 0]), to, radii: [girth, girth] };
    }),
  fillet: 0.04,
  triangles: 340,
  fade: 2.2,
  tip: 0.88,
  far: cushion,
});

/** Porites cylindrica: blunt fingers that rise from one crust. */
export const fingers = formOf({
  rods: (random) =>
    sunflower(17, 1.25).flatMap((direction): Rod[] => {
      const knuckle = multiply(direction, [0.62, 0.2, 0.62]);
      const way = normalize(
        add(direction, [random.range(-0.3, 0.3), 0.9, random.range(-0.3, 0.3)]),
      );
      const to = along(knuckle, way, random.range(0.3, 0.65));
      return [
        { from: [0, -0.1, 0], to: knuckle, radii: [0.2, 0.11] },
        { from: knuckle, to, radii: [0.115, random.range(0.09, 0.115)] },
      ];
    }),
  fillet: 0.06,
  triangles: 380,
  fade: 5,
  tip: 0.95,
  far: tuft,
});

/** Pocillopora: a dome of flattened, forking branches. */
export const cauliflower = formOf({
  rods: (_, seed) => rodsOf(growBranches(0.85, 34, seed), 0.85),
  fillet: 0.04,
  triangles: 520,
  fade: 3.5,
  tip: 0.97,
  far: cushion,
});
