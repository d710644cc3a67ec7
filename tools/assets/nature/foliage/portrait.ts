/** A tree's farthest level: a picture of its nearest one, on crossed cards. */
import { horizontal } from "../../kit/directions";
import { loft, mapVertices, merge, triangles } from "../../kit/mesh";
import type { Mesh, Point, Vertex } from "../../kit/mesh";
import { paint, sample, toLinear } from "../../kit/paint";
import type { Picture } from "../../kit/paint";
import { add, along, dot, lerp, multiply, normalize, scale, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import type { Painter } from "./atlas";

/** Metres: half the width, and the lowest and highest y. */
interface Frame {
  half: number;
  foot: number;
  top: number;
}

/** Samples along a pixel's side, and the share of them that makes it opaque. */
const SAMPLES = 2;
const LEAST_COVER = 0.25;
/** The tree is seen from a little above, which thickens its flat boughs. Rise over run. */
const LOOK_DOWN = 0.14;
/** Metres of leaves that halve the light, and what is left of it under any depth of them. */
const HALVING_DEPTH = 1.1;
const DEEPEST_SHADE = 0.16;
const FULL_LIGHT = 1.3;
const OPAQUE = 0.4;
const LEAST_OPACITY = 0.02;
const GAMMA = 2.2;

function frameOf({ vertices }: Mesh): Frame {
  const most = (of: (position: Vec3) => number) =>
    Math.max(...vertices.map(({ position }) => of(position)));
  return { half: most(([x]) => Math.abs(x)), foot: -1, top: most(([, y, z]) => y - LOOK_DOWN * z) };
}

/** The linear colour of the nearest opaque surface at each sample, row by row. */
function render(mesh: Mesh, texture: Picture, [width, height]: Vec2): (Vec3 | undefined)[] {
  const { half, foot, top } = frameOf(mesh);
  const colors = Array<Vec3 | undefined>(width * height).fill(undefined);
  const depths = new Float32Array(width * height).fill(-Infinity);
  for (const indices of triangles(mesh)) {
    const corners = indices.map((index) => mesh.vertices[index]);
    const each = (of: (corner: Vertex) => number) => corners.map(of) as Vec3;
    const xs = each(({ position: [x] }) => (width * (x + half)) / (2 * half));
    const ys = each(
      ({ position: [, y, z] }) => (height * (top - y + LOOK_DOWN * z)) / (top - foot),
    );
    const zs = each(({ position }) => position[2]);
    const [us, vs] = [0, 1].map((axis) => each(({ uv }) => uv[axis]));
    const edge = (a: number, b: number, x: number, y: number) =>
      (xs[b] - xs[a]) * (y - ys[a]) - (ys[b] - ys[a]) * (x - xs[a]);
    const area = edge(0, 1, xs[2], ys[2]);
    const bottom = Math.min(Math.max(...ys), height);
    for (let y = Math.ceil(Math.min(...ys)); y < bottom; y++) {
      for (let x = Math.ceil(Math.min(...xs)); x < Math.max(...xs); x++) {
        const weights = scale([edge(1, 2, x, y), edge(2, 0, x, y), edge(0, 1, x, y)], 1 / area);
        const depth = dot(weights, zs);
        if (!weights.every((weight) => weight >= 0) || depth < depths[y * width + x]) continue;
        const [red, green, blue, opacity] = sample(texture, dot(weights, us), dot(weights, vs));
        if (opacity < OPAQUE) continue;
        const { color, sky } = corners[0];
        depths[y * width + x] = depth;
        colors[y * width + x] = scale(multiply(toLinear([red, green, blue]), color), sky);
      }
    }
  }
  return colors;
}

/** Darkens each sample by the leaves straight above it. A gap lets the light back in. */
function shadeFromAbove(colors: (Vec3 | undefined)[], width: number, rowMetres: number) {
  const light = new Float32Array(width).fill(1);
  const step = 0.5 ** (rowMetres / HALVING_DEPTH);
  return colors.map((color, index) => {
    const column = index % width;
    light[column] = color ? light[column] * step : lerp(1, light[column], step ** 1.5);
    return color && scale(color, lerp(DEEPEST_SHADE, FULL_LIGHT, light[column]));
  });
}

/** Paints a textured mesh as it looks from +Z. `backing` is the sRGB colour of the clear ground. */
export function portraitPainter(mesh: Mesh, texture: Picture, backing: Vec3): Painter {
  return (size) => {
    const [width, height] = size.map((side) => SAMPLES * side);
    const { foot, top } = frameOf(mesh);
    const unlit = render(mesh, texture, [width, height]);
    const colors = shadeFromAbove(unlit, width, (top - foot) / height);
    return paint(size, (u, v) => {
      const [x, y] = [u * width, v * height].map((middle) => Math.round(middle - SAMPLES / 2));
      const hits = Array.from(
        { length: SAMPLES ** 2 },
        (_, index) => colors[(y + Math.floor(index / SAMPLES)) * width + x + (index % SAMPLES)],
      ).filter((color) => color !== undefined);
      if (hits.length < LEAST_COVER * SAMPLES ** 2) return [...backing, LEAST_OPACITY];
      const mean = hits.reduce(add).map((sum) => (sum / hits.length) ** (1 / GAMMA)) as Vec3;
      return [...mean, 1];
    });
  };
}

/** Two upright cards for a mesh's portrait, shaded as a round mass. */
export function portraitCards(mesh: Mesh): Mesh {
  const { half, foot, top } = frameOf(mesh);
  const cards = [TAU / 4, 0].map((heading) =>
    loft(
      [1, 0].map((v) =>
        [0, 1].map((u): Point => ({
          position: along([0, lerp(top, foot, v), 0], horizontal(heading), half * (2 * u - 1)),
          uv: [u, v],
        })),
      ),
    ),
  );
  return mapVertices(merge(cards), ({ position: [x, , z] }) => ({
    normal: normalize([x, 1.6 * half, z]),
  }));
}
