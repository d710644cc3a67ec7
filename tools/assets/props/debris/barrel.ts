import type { ModelNode } from "../../kit/glb";
import { aim, closedLoft, flip, merge, polygon, rotateY, smoothNormals } from "../../kit/mesh";
import { tint, translate, weld } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { hash } from "../../kit/noise";
import { grey } from "../../kit/paint";
import { turned } from "../../kit/shapes";
import { lerp, steps, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { board, GRAIN_LENGTH, grained, plain, PLANK_STRIPS, strip } from "../wood";
import { debrisModel, oldOak } from "./debris";
import type { Level } from "./debris";

/** Metres. */
const LENGTH = 1.05;
const STAVE_THICKNESS = 0.03;
const HOOP_IRON = "#8a6c58";
/** The share of its length that each stave has kept. The broken ones end up on top. */
const STAVES = [1, 1, 1, 1, 0.97, 0.8, 0.52, 0.38, 0.62, 1, 1, 1, 1, 1];

const radiusAt = (t: number): number => 0.31 + 0.4 * t * (1 - t);
const laidDown = (mesh: Mesh): Mesh => translate(aim(mesh, [0, 0.2, 1]), [0, 0.12, -0.5]);

function stave(kept: number, index: number, segments: number): Mesh {
  const band = strip(index);
  const rings = steps(segments).map((step) => {
    const corner = (edge: number, depth: number) => {
      const t = kept * step + (step === 1 && kept < 1 ? 0.16 * (hash(index, edge) - 0.5) : 0);
      const sprung = 0.06 * hash(index) * t ** 4;
      const reach = radiusAt(t) + sprung - depth;
      const angle = (TAU * lerp(0.03, 0.97, edge)) / STAVES.length;
      const position: Vec3 = [reach * Math.sin(angle), t * LENGTH, reach * Math.cos(angle)];
      const uv: Vec2 = [(t * LENGTH) / GRAIN_LENGTH + index / 9, band[edge]];
      return { position, uv, color: grey(depth > 0 ? 0.55 : 1) };
    };
    return [corner(0, 0), corner(1, 0), corner(1, STAVE_THICKNESS), corner(0, STAVE_THICKNESS)];
  });
  const whole = smoothNormals(weld(closedLoft(rings)));
  const shaded = tint(whole, grey(lerp(0.72, 1, hash(index, 5))));
  return rotateY(shaded, (TAU * index) / STAVES.length);
}

function hoop(t: number, sides: number, isThick: boolean): Mesh {
  const [low, high] = [t - 0.035, t + 0.035];
  const places = isThick ? [low, low, high, high, low] : [low, high];
  const lifts = isThick ? [-0.01, 0.018, 0.018, -0.01, -0.01] : [0.018, 0.018];
  const radii = places.map((place, index) => radiusAt(place) + lifts[index]);
  const heights = places.map((place) => place * LENGTH);
  return plain(weld(turned(radii, heights, sides)), HOOP_IRON);
}

function hull(sides: number, segments: number): Mesh {
  const heights = steps(segments, 0, LENGTH);
  const skin = turned(steps(segments).map(radiusAt), heights, sides);
  return grained(skin, PLANK_STRIPS, ([, y]) => y);
}

function head(sides: number): Mesh {
  const rim = steps(sides - 1, 0, TAU - TAU / sides).map((angle) => {
    const [x, z] = [0.31 * Math.sin(angle), 0.31 * Math.cos(angle)];
    const uv: Vec2 = [x / GRAIN_LENGTH, 0.35 + z];
    const position: Vec3 = [x, 0.03, z];
    return { position, uv };
  });
  return merge([polygon(rim), polygon(rim.toReversed())]);
}

function looseStaves(): Mesh {
  const path = steps(3).map((t): Vec3 => [0.5 + 0.25 * t, 0.3 * t * (1 - t), 0.1 + 0.8 * t]);
  const loose = board(path, 0.14, STAVE_THICKNESS);
  return merge([loose, rotateY(loose, -1.15)]);
}

function shape(level: Level): Mesh {
  if (level === 0) {
    const staves = STAVES.map((kept, index) => stave(kept, index, 4));
    const hoops = [0.06, 0.27, 0.72].map((t) => hoop(t, STAVES.length, true));
    return merge([laidDown(merge([...staves, ...hoops, head(STAVES.length)])), looseStaves()]);
  }
  const sides = level === 1 ? 10 : 5;
  const outside = hull(sides, level === 1 ? 3 : 2);
  const hoops = level === 1 ? [0.06, 0.27, 0.72].map((t) => hoop(t, sides, false)) : [];
  const inside = tint(flip(outside), [0.4, 0.4, 0.4]);
  return laidDown(merge([outside, inside, head(sides), ...hoops]));
}

export function createBarrel(): ModelNode[] {
  return debrisModel({
    name: "overgrown cask",
    bare: oldOak,
    shape,
    sponges: [{ root: [0.2, 0.48, -0.36], height: 0.26, color: "#ffd04a" }],
    collider: laidDown(turned([0, 0.33, 0.42, 0.35, 0], [0, 0, LENGTH / 2, LENGTH, LENGTH], 8)),
  });
}
