/** Pictures of leafy twigs. Each fans out from the top left corner of its square. */
import type { SKRSContext2D } from "@napi-rs/canvas";
import type { Random } from "../../kit/noise";
import { srgb } from "../../kit/paint";
import { clamp, GOLDEN_ANGLE, lerp, mix, steps, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { drawn } from "./atlas";
import type { Painter } from "./atlas";
import { drawFlower, drawLeaf, drawLine, LANCE, toward } from "./leaf";
import type { LeafPlace, LeafShape } from "./leaf";

/** Colours are sRGB, and lengths are shares of the picture's side. */
export interface Spray {
  /** Leaves in a rosette at each twig's end, in two rows along it, or in feathers of leaflets. */
  habit: "rosette" | "alternate" | "pinnate";
  shape: LeafShape;
  leafLength: number;
  twigs: number;
  /** A shaded leaf, and one in the open. */
  greens: [Vec3, Vec3];
  /** Flowers, or the odd leaf that has turned, and how many. */
  accent?: { kind: "flower" | "leaf"; color: Vec3; count: number };
}

const TWIG = srgb("#6a5c3c");
const ROOT: Vec2 = [0.03, 0.03];
const ROSETTE_LEAVES = 9;
const ROW_LEAVES = 9;
const LEAFLET_PAIRS = 7;
/** No leaf reaches nearer than this to the picture's edge. */
const MARGIN = 0.015;

interface Twig {
  tip: Vec2;
  angle: number;
}

/** Twig ends, spread evenly over the square but for its far corner. */
function twigsOf({ habit, twigs, leafLength }: Spray, random: Random): Twig[] {
  const inset = 0.85 * leafLength;
  return Array.from({ length: twigs }, (_, index) => {
    const spread = Math.sqrt((index + 0.5) / twigs) * random.range(0.88, 1.1);
    const tip = toward([0.5, 0.5], index * GOLDEN_ANGLE, spread * (0.56 - inset));
    const angle = Math.atan2(tip[1], tip[0]) + random.range(-0.5, 0.5);
    // Feathers reach out ahead of their twig.
    return { tip: toward(tip, angle, habit === "pinnate" ? -0.3 * leafLength : 0), angle };
  });
}

function leavesOf({ habit, leafLength }: Spray, { tip, angle }: Twig, random: Random): LeafPlace[] {
  const leaf = (at: Vec2, turn: number, size: number): LeafPlace => ({
    at,
    angle: angle + turn + random.range(-0.2, 0.2),
    length: leafLength * size * random.range(0.85, 1.1),
    breadth: random.range(0.7, 1.1),
  });
  if (habit === "rosette")
    return steps(ROSETTE_LEAVES - 1).map((t, index) =>
      leaf(tip, index * GOLDEN_ANGLE, lerp(1.1, 0.6, t * t)),
    );
  const count = habit === "pinnate" ? 5 : ROW_LEAVES;
  return steps(count - 1, 1, 0).map((t, index) => {
    const at = toward(tip, angle, -(habit === "pinnate" ? 0.5 : 1.8) * leafLength * t);
    return leaf(at, (index % 2 ? 1 : -1) * 1.1 * Math.sqrt(t), 1);
  });
}

/** A stalk with a row of leaflets on each side. */
function drawFeather(
  context: SKRSContext2D,
  { at, angle, length }: LeafPlace,
  color: Vec3,
): void {
  drawLine(context, [at, toward(at, angle, 0.9 * length)], 0.03 * length, color);
  for (const t of steps(LEAFLET_PAIRS - 1, 0.12, 0.85)) {
    for (const side of [-1, 1]) {
      const leaflet = {
        at: toward(at, angle, t * length),
        angle: angle + side * lerp(1.3, 0.7, t * t),
        length: length * (0.17 + 0.12 * Math.sin(3 * t)),
        breadth: 1.35,
      };
      drawLeaf(context, LANCE, leaflet, color);
    }
  }
}

function fits({ at, angle, length }: LeafPlace): boolean {
  return [...at, ...toward(at, angle, length)].every((each) => each > MARGIN && each < 1 - MARGIN);
}

export function sprayPainter(spray: Spray): Painter {
  const { habit, shape, leafLength, greens, accent } = spray;
  return drawn(mix(...greens, 0.4), (context, random) => {
    const twigs = twigsOf(spray, random).reverse();
    for (const { tip, angle } of twigs.slice(-12)) {
      const elbow = toward(tip, angle, -0.35 * Math.hypot(...tip));
      const fork = 0.25 * (elbow[0] + elbow[1]);
      drawLine(context, [ROOT, [fork, fork], elbow, tip], 0.008, TWIG);
    }
    twigs.forEach((twig, index) => {
      const vigour = random.range(0.1, 0.6) + (0.2 * index) / twigs.length;
      const leaves = leavesOf(spray, twig, random).filter(fits);
      leaves.forEach((leaf, rank) => {
        const light = clamp(vigour + (0.3 * rank) / leaves.length + random.range(-0.2, 0.2));
        const hasTurned = accent?.kind === "leaf" && index < accent.count && rank === 1;
        const color = hasTurned ? accent.color : mix(...greens, light);
        if (habit === "pinnate") drawFeather(context, leaf, color);
        else drawLeaf(context, shape, leaf, color);
      });
    });
    if (accent?.kind !== "flower") return;
    for (let flower = 0; flower < accent.count; flower++) {
      const at = toward([0.55, 0.55], (flower * TAU) / accent.count, random.range(0.1, 0.3));
      drawFlower(context, at, 0.4 * leafLength, accent.color);
    }
  });
}

/** A whole branch for the farther levels: tufts of small leaves, each lighter in its middle. */
export function branchPainter(shape: LeafShape, greens: [Vec3, Vec3], leafLength: number): Painter {
  const tufts = 17;
  const leaves = Math.round(0.42 / leafLength ** 2);
  return drawn(mix(...greens, 0.35), (context, random) => {
    for (let tuft = tufts - 1; tuft >= 0; tuft--) {
      const spread = 0.38 * Math.sqrt((tuft + 0.5) / tufts) * random.range(0.85, 1.12);
      const middle = toward([0.5, 0.5], tuft * GOLDEN_ANGLE, spread);
      const [radius, vigour] = [random.range(0.05, 0.115), random.range(-0.2, 0.25)];
      for (const openness of steps(Math.round(5 * radius * leaves))) {
        const angle = random.range(0, TAU);
        const at = toward(middle, angle, radius * Math.sqrt(random.next()) * (1.1 - 0.4 * openness));
        const leaf = { at, angle: angle + random.range(-0.8, 0.8), length: leafLength };
        const light = clamp(0.8 * openness + vigour + random.range(-0.15, 0.15));
        if (fits(leaf)) drawLeaf(context, shape, leaf, mix(...greens, light));
      }
    }
  });
}
