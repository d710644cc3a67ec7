import type { SKRSContext2D } from "@napi-rs/canvas";
import type { Material } from "../../kit/glb";
import { bothSides, loft, mapVertices, merge, resize, rotateX } from "../../kit/mesh";
import { rotateZ, tint, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { createRandom, tilingNoise } from "../../kit/noise";
import type { Random } from "../../kit/noise";
import { draw, paint, srgb } from "../../kit/paint";
import { machined, turned } from "../../kit/shapes";
import { sphere } from "../../kit/tube";
import { lerp, mix, radians, smoothstep, steps, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";

/** Metres. Everything here is built about the rings' common centre. */
export const RING_WIDTH = 0.17;
const RING_THICKNESS = 0.075;
const RING_SEGMENTS = 48;
/** Metres of ring to one repeat of the engraving. */
const ENGRAVING_LENGTH = 1.36;
const GLYPHS = 8;

const FORK_RADIUS = 1.45;
const FORK_SWEEP = radians(78);

/** The picture's top edge is bare metal. */
export const bare = (mesh: Mesh): Mesh => mapVertices(mesh, ({ uv }) => ({ uv: [uv[0], 0.04] }));

/** A sign of some lost zodiac: an arc and a few strokes, about (x, y) in pixels. */
function engraveGlyph(context: SKRSContext2D, [x, y]: Vec2, random: Random): void {
  const start = random.range(0, TAU);
  context.moveTo(x + 9 * Math.cos(start), y + 9 * Math.sin(start));
  context.arc(x, y, 9, start, start + random.range(3, TAU));
  context.moveTo(x + random.pick([-18, 0]), y + random.pick([-9, 9]));
  for (const offset of [random.pick([-9, 9]), 18]) {
    context.lineTo(x + offset, y + random.pick([-9, 0, 9]));
  }
}

export function createBrass(): Material {
  const random = createRandom(2);
  const [width, height] = [512, 64];
  const metal = paint([width, height], (u, v) =>
    mix(srgb("#ffd878"), srgb("#dba648"), smoothstep(-0.3, 0.7, tilingNoise(u, v, [6, 2]))),
  );
  const texture = draw(metal, (context) => {
    context.strokeStyle = "#6e4f1e";
    context.lineWidth = 2.5;
    for (const y of [9, 55]) context.rect(-4, y, width + 8, 0.1);
    for (let x = 0; x <= width; x += 8) context.rect(x, 9, 0.1, x % 64 === 0 ? 46 : 9);
    for (let glyph = 0; glyph < GLYPHS; glyph++) {
      engraveGlyph(context, [((glyph + 0.5) * width) / GLYPHS, 37], random);
    }
    context.stroke();
  });
  return { name: "engraved brass", texture, metallic: 0.85, roughness: 0.25 };
}

/** A flat engraved ring in the XY plane. */
export function ring(radius: number): Mesh {
  const [inner, half] = [radius - RING_WIDTH, RING_THICKNESS / 2];
  const repeats = Math.round((TAU * radius) / ENGRAVING_LENGTH);
  const face = mapVertices(turned([radius, inner], [half, half], RING_SEGMENTS), ({ uv }) => ({
    uv: [repeats * uv[0], uv[1]],
  }));
  const edges = [
    turned([radius, radius], [-half, half], RING_SEGMENTS),
    turned([inner, inner], [half, -half], RING_SEGMENTS),
  ];
  return rotateX(merge([face, resize(face, [1, -1, 1]), ...edges.map(bare)]), TAU / 4);
}

/** Two pins on the Y axis, each clasping a ring of this radius and seated in the next one out. */
export function pivots(radius: number, reach: number): Mesh {
  const inner = radius - RING_WIDTH;
  const heights = [inner - 0.035, inner, radius, radius + 0.02, reach];
  const pin = bare(turned([0, 0.07, 0.07, 0.03, 0.03], heights, 8));
  return merge([pin, rotateZ(pin, TAU / 2)]);
}

/** Two spindles that end in cups, to hold the crystal by its points. */
export function setting(radius: number): Mesh {
  const spindle = bare(turned([0, 0.095, 0.025, 0.018], [0.3, 0.29, 0.42, radius], 8));
  return merge([spindle, rotateZ(spindle, TAU / 2)]);
}

/** A crescent that cradles the rings, tapering to a point at each end. */
export function crescent(segments: number, fit = 1): Mesh {
  const sections = steps(segments, -1, 1).map((t) => {
    const stoutness = fit * lerp(1, 0.18, t * t);
    const at = (out: number, z: number, v: number) => {
      const reach = FORK_RADIUS + 0.11 * (1 + out) * stoutness;
      const [x, y] = [reach * Math.sin(t * FORK_SWEEP), -reach * Math.cos(t * FORK_SWEEP)];
      const position: Vec3 = [x, y, 0.1 * z * stoutness];
      const uv: Vec2 = [1.5 * t, v];
      return Math.abs(t) === 1 ? { position: hornTip(t), uv } : { position, uv };
    };
    return [at(1, 1, 0.96), at(-1, 1, 0.04), at(-1, -1, 0.04), at(1, -1, 0.96), at(1, 1, 0.96)];
  });
  const face = (side: number) => loft(sections.map((each) => [each[side + 1], each[side]]));
  return merge([0, 1, 2, 3].map(face));
}

function hornTip(side: number): Vec3 {
  const reach = FORK_RADIUS + 0.02;
  return [side * reach * Math.sin(FORK_SWEEP), -reach * Math.cos(FORK_SWEEP), 0];
}

/** The crescent on its socket, which stands `drop` metres below the centre. */
export function yoke(drop: number): Mesh {
  const heights = [-0.03, 0.05, 0.08, 0.2, 0.29, 0.33, 0.33].map((y) => y - drop);
  const socket = machined([0.56, 0.52, 0.32, 0.17, 0.19, 0.1, 0], heights, 12);
  const finial = translate(sphere(0.075, 8, 5), hornTip(1));
  return tint(merge([crescent(22), bare(socket), bare(bothSides(finial))]), [0.72, 0.74, 0.66]);
}
