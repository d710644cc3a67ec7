/** Pictures of leafy twigs. Each fans out from the top left corner of its square. */
import type { SKRSContext2D } from "@napi-rs/canvas";
import type { Random } from "../../kit/noise";
import { srgb } from "../../kit/paint";
import { clamp, GOLDEN_ANGLE, lerp, mix, steps, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { drawn } from "./atlas";
import type { Painter, Strokes } from "./atlas";
import { drawFlower, drawLeaf, drawLeafShadow, drawLine, LANCE, toward } from "./leaf";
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
const ROW_LEAVES = 7;
const LEAFLET_PAIRS = 7;
/** No leaf reaches nearer than this to the picture's edge. */
const MARGIN = 0.015;

/** Where the tufts lie, and how light each is. Those near the root are shaded by the rest. */
const TUFTS: { middle: Vec2; light: number }[] = [
  { middle: [0.29, 0.27], light: 0.12 },
  { middle: [0.64, 0.23], light: 0.5 },
  { middle: [0.23, 0.63], light: 0.34 },
  { middle: [0.73, 0.55], light: 0.38 },
  { middle: [0.53, 0.72], light: 0.62 },
];
/** Leaf lengths from the middle of a tuft to the end of a twig. */
const REACH = { rosette: 1.1, alternate: 1.45, pinnate: 0.2 };
/** Short of opaque, so that gaps stay open as the picture shrinks with distance. */
const OPACITY = 0.85;

interface Twig {
  fork: Vec2;
  tip: Vec2;
  angle: number;
  light: number;
}

/** Twigs in separate tufts, so that the gaps between those still show when the leaves have blurred. */
function twigsOf({ habit, twigs, leafLength }: Spray, random: Random): Twig[] {
  return Array.from({ length: twigs }, (_, index) => {
    const { middle, light } = TUFTS[index % TUFTS.length];
    const rank = Math.floor(index / TUFTS.length);
    const turn = (rank % 2 ? 1 : -1) * 1.25 * Math.ceil(rank / 2) + random.range(-0.2, 0.2);
    const angle = Math.atan2(middle[1] - 0.2, middle[0] - 0.2) + turn;
    const tip = toward(middle, angle, REACH[habit] * leafLength * random.range(0.75, 1.15));
    return { fork: middle, tip, angle, light: light + 0.1 * rank };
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
  const count = habit === "pinnate" ? 3 : ROW_LEAVES;
  return steps(count - 1, 1, 0).map((t, index) => {
    const at = toward(tip, angle, -(habit === "pinnate" ? 0.3 : 1.3) * leafLength * t);
    return leaf(at, (index % 2 ? 1 : -1) * (habit === "pinnate" ? 0.8 : 1.1) * Math.sqrt(t), 1);
  });
}

/** A stalk with a row of leaflets on each side. */
function drawFeather(context: SKRSContext2D, { at, angle, length }: LeafPlace, color: Vec3): void {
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

function airy(backing: Vec3, strokes: Strokes): Painter {
  return (size) => {
    const picture = drawn(backing, strokes)(size);
    const pixels = picture.pixels.map((value, index) =>
      index % 4 === 3 ? OPACITY * value : value,
    );
    return { ...picture, pixels };
  };
}

export function sprayPainter(spray: Spray): Painter {
  const { habit, shape, leafLength, greens, accent } = spray;
  return airy(mix(...greens, 0.4), (context, random) => {
    const twigs = twigsOf(spray, random);
    for (const { fork, tip } of twigs) {
      const along = 0.4 * Math.min(...fork) + 0.06;
      drawLine(context, [ROOT, [along, along], fork, tip], 0.008, TWIG);
    }
    twigs.forEach((twig, index) => {
      const leaves = leavesOf(spray, twig, random).filter(fits);
      leaves.forEach((leaf, rank) => {
        const light = clamp(twig.light + (0.25 * rank) / leaves.length + random.range(-0.22, 0.22));
        const hasTurned =
          accent?.kind === "leaf" && index > 0 && index <= accent.count && rank === 1;
        const color = hasTurned ? accent.color : mix(...greens, light);
        if (habit === "pinnate") return drawFeather(context, leaf, color);
        drawLeafShadow(context, shape, leaf);
        drawLeaf(context, shape, leaf, color);
      });
    });
    if (accent?.kind !== "flower") return;
    for (let flower = 0; flower < accent.count; flower++) {
      const at = TUFTS[1 + ((3 * flower) % (TUFTS.length - 1))].middle;
      drawFlower(context, at, 0.4 * leafLength, accent.color);
    }
  });
}

/** A whole branch for the farther levels: tufts of small leaves, each lighter in its middle. */
export function branchPainter(shape: LeafShape, greens: [Vec3, Vec3], leafLength: number): Painter {
  const tufts = 13;
  const leaves = Math.round(0.4 / leafLength ** 2);
  return airy(mix(...greens, 0.35), (context, random) => {
    for (let tuft = tufts - 1; tuft >= 0; tuft--) {
      const spread = 0.41 * Math.sqrt((tuft + 0.5) / tufts) * random.range(0.85, 1.12);
      const middle = toward([0.5, 0.5], tuft * GOLDEN_ANGLE, spread);
      const [radius, vigour] = [random.range(0.07, 0.13), random.range(-0.35, 0.4)];
      for (const openness of steps(Math.round(5 * radius * leaves))) {
        const angle = random.range(0, TAU);
        const at = toward(
          middle,
          angle,
          radius * Math.sqrt(random.next()) * (1.1 - 0.4 * openness),
        );
        const leaf = { at, angle: angle + random.range(-2.4, 2.4), length: leafLength };
        const light = clamp(0.8 * openness + vigour + random.range(-0.15, 0.15));
        if (fits(leaf)) drawLeaf(context, shape, leaf, mix(...greens, light));
      }
    }
  });
}
