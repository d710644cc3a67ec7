import type { Material, ModelNode } from "../kit/glb";
import { loft, mapVertices, merge, meshOf, tint, translate } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom, hash, tilingNoise } from "../kit/noise";
import { linear, paint } from "../kit/paint";
import { sphere, spline, tube } from "../kit/tube";
import { add, along, cross, curve, lerp, mix, normalize, rotateAbout } from "../kit/vector";
import { scale, smoothstep, steps, subtract, TAU } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { GOLDEN_ANGLE, leaning } from "./growth";
import { levels } from "./levels";

interface Frond {
  heading: number;
  /** 0 for the spear at the centre, 1 for the oldest, hanging frond. */
  age: number;
  /** Metres. */
  reach: number;
  /** Radians that the blade rolls by its tip. */
  twist: number;
  color: Vec3;
}

const BUDGET: Vec3 = [3000, 600, 160];
const CROWN: Vec3 = [0, 7.3, 2.1];
const TRUNK: Vec3[] = [[0, -0.5, -0.2], [0.08, 2, 0.85], [0.1, 4.6, 1.65], CROWN];
const FRONDS = 22;
const BARK_METRES = 1.1;
/** A spot between two leaf scars, where the bark texture is plain white. */
const PLAIN: Vec2 = [0.5, 0.06];

const BARK = linear("#b5a389");
const FIBRE = linear("#8a6a3c");
const NUT = linear("#a5a83e");
const YOUNG = linear("#8fc23f");
const MATURE = linear("#4f9433");
const OLD = linear("#b3a545");
const MIDRIB = linear("#c0c55a");

const trunkRadius = curve([
  [0, 0.36],
  [0.14, 0.2],
  [0.5, 0.15],
  [0.9, 0.125],
  [1, 0.21],
]);
/** Metres, along the frond. */
const leafletLength = curve([
  [0.1, 0.45],
  [0.35, 0.92],
  [0.7, 0.76],
  [1, 0.34],
]);

function bark(): Material {
  const texture = paint(128, (u, v) => {
    const scar = smoothstep(0.6, 0.95, (v * 6 + 0.1 * tilingNoise(u, v, 4)) % 1);
    const grain = Math.max(0, tilingNoise(u, v, [24, 6])) * smoothstep(0, 0.2, Math.abs(u - 0.5));
    const grey = 1 - 0.27 * scar - 0.2 * grain;
    return [grey, grey, grey];
  });
  return { name: "palm", texture, roughness: 0.55, doubleSided: true };
}

function trunk(sides: number, segments: number): Mesh {
  const mesh = tube(spline(TRUNK, segments), { radius: trunkRadius, sides, repeat: BARK_METRES });
  const paleness = segments > 4 ? 1 : 0.4;
  return tint(mesh, ({ position }) =>
    mix(BARK, FIBRE, paleness * smoothstep(6.6, 7.2, position[1])),
  );
}

function growFronds(): Frond[] {
  const random = createRandom(5);
  return steps(FRONDS - 1).map((age, index) => ({
    heading: index * GOLDEN_ANGLE + random.range(-0.15, 0.15),
    age,
    reach: lerp(2.5, 3.8, smoothstep(0, 0.3, age)) * random.range(0.9, 1.08),
    twist: random.range(-0.9, 0.9),
    color: mix(
      mix(YOUNG, MATURE, smoothstep(0, 0.5, age + random.range(-0.2, 0.2))),
      OLD,
      smoothstep(0.82, 1.05, age),
    ),
  }));
}

/** A point on the midrib, which arches over under its own weight. */
function midrib({ heading, age, reach }: Frond, t: number): Vec3 {
  const pieces = 8;
  return steps(pieces - 1, 0.5 / pieces, 1 - 0.5 / pieces).reduce((point, share) => {
    const tilt = lerp(0.15, 1.85, age) + lerp(1.35, 0.95, age) * (share * t) ** 1.7;
    return along(point, leaning(heading, tilt), (reach * t) / pieces);
  }, CROWN);
}

/** Where the leaflet at `t` ends. Leaflets sweep forward, and hang lower on older fronds. */
function leafletTip(frond: Frond, t: number, side: number, sag: number): Vec3 {
  const root = midrib(frond, t);
  const forward = normalize(subtract(midrib(frond, t + 0.01), root));
  const across = rotateAbout(leaning(frond.heading + TAU / 4, TAU / 4), forward, frond.twist * t);
  const swept = along(scale(across, side), forward, 0.3 + 1.1 * t ** 3);
  const hanging = add(swept, [0, -sag * lerp(0.3, 1.3, frond.age), 0]);
  return along(root, normalize(hanging), leafletLength(t));
}

/** Turns a flat piece of leaf so that its front is its upper side. */
function facingUp(points: Vec3[], indices: number[], color: Vec3): Mesh {
  const [a, b, c] = indices.map((index) => points[index]);
  const isUp = cross(subtract(b, a), subtract(c, a))[1] > 0;
  return tint(meshOf(points, isUp ? indices : indices.toReversed()), color);
}

/** Near leaflets are kites creased where they start to hang; far ones are single teeth. */
function feathered(frond: Frond, pairs: number, isCreased: boolean): Mesh[] {
  const pitch = 0.86 / pairs;
  return steps(pairs - 1, 0.14, 1 - pitch).flatMap((t, index) =>
    [-1, 1].map((side) => {
      const chance = hash(index, side, Math.round(frond.age * 100));
      const [from, to] = [midrib(frond, t), midrib(frond, t + pitch)];
      const tip = leafletTip(frond, t + pitch / 2, side, 0.75 + 0.5 * chance);
      const color = scale(frond.color, 0.85 + 0.3 * chance);
      if (!isCreased)
        return facingUp([from, midrib(frond, t + 1.3 * pitch), tip], [0, 1, 2], color);
      const root = mix(from, to, 0.5);
      const crease = mix(root, leafletTip(frond, t + pitch / 2, side, 0.1), 0.3);
      const edges = [-0.6, 0.6].map((share) => along(crease, subtract(to, from), share));
      return facingUp([root, ...edges, tip], [0, 1, 2, 2, 1, 3], color);
    }),
  );
}

function stalk(frond: Frond, ends: number[]): Mesh {
  const across = leaning(frond.heading + TAU / 4, TAU / 4);
  const rows = ends.map((t) =>
    [1, -1].map((side) => along(midrib(frond, t), across, side * 0.05 * (1 - t))),
  );
  return tint(loft(rows), MIDRIB);
}

/** A whole frond as a folded blade of eight triangles. */
function blade(frond: Frond): Mesh[] {
  const spine = [0, 0.4, 0.72, 1.06].map((t) => midrib(frond, t));
  return [-1, 1].map((side) => {
    const edge = [0.3, 0.68].map((t) => mix(midrib(frond, t), leafletTip(frond, t, side, 1), 0.62));
    return facingUp([...spine, ...edge], [1, 2, 4, 0, 1, 4, 2, 5, 4, 2, 3, 5], frond.color);
  });
}

function nuts(): Mesh[] {
  return steps(4, 0, 5).map((heading, index) => {
    const place = along(
      add(CROWN, [0, -0.3 - 0.14 * (index % 2), 0]),
      leaning(heading, TAU / 4),
      0.27,
    );
    return tint(translate(sphere(0.15, 5, 3), place), NUT);
  });
}

/** A coconut palm that leans toward +Z. */
export function palm(): ModelNode[] {
  const fronds = growFronds();
  const crown = (meshes: Mesh[]) => mapVertices(merge(meshes), () => ({ uv: PLAIN }));
  const near = fronds.flatMap((frond) => [...feathered(frond, 27, true), stalk(frond, steps(6))]);
  const middle = fronds.flatMap((frond) => [
    ...feathered(frond, 11, false),
    stalk(frond, [0, 0.16]),
  ]);
  const far = fronds.filter((_, index) => index % 4 !== 0).flatMap(blade);
  const meshes = [
    merge([trunk(8, 14), crown([...near, ...nuts()])]),
    merge([trunk(5, 7), crown(middle)]),
    merge([trunk(4, 4), crown(far)]),
  ];
  return levels(meshes, { material: bark(), budget: BUDGET, glow: 0.45 });
}
