import type { SKRSContext2D } from "@napi-rs/canvas";
import { coarsen } from "../kit/coarsen";
import { horizontal, leaning } from "../kit/directions";
import type { Material, ModelNode } from "../kit/glb";
import { loft, mapVertices, merge, translate, weld } from "../kit/mesh";
import type { Mesh, Point } from "../kit/mesh";
import { createRandom } from "../kit/noise";
import { css, linear, srgb } from "../kit/paint";
import { sphere, spline, tube } from "../kit/tube";
import {
  add,
  along,
  curve,
  GOLDEN_ANGLE,
  lerp,
  mix,
  multiply,
  normalize,
  rotateAbout,
} from "../kit/vector";
import { scale, smoothstep, steps, subtract, TAU } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { cutOut } from "./leafage";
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

const BUDGET: Vec3 = [1000, 340, 130];
const CROWN: Vec3 = [0, 8.6, 2.9];
const TRUNK: Vec3[] = [[0, -0.5, -0.35], [0.1, 2.1, 1.25], [0.15, 5.3, 2.4], CROWN];
const BARK_METRES = 4;
/** Where a frond's stalk ends and its leaflets begin, as a share of its length. */
const STALK = 0.13;
const LEAFLETS = 33;
const TUFT = 3;
/** Metres to which positions are rounded. */
const STEP = 1 / 64;

/** The picture holds one side of a frond, tips to the left, and then a strip of bark. */
const PICTURE: Vec2 = [128, 512];
const TIP_U = 0.03;
const MIDRIB_U = 0.66;
const BARK_U: Vec2 = [0.78, 0.92];
const BARK_MIDDLE_U = (BARK_U[0] + BARK_U[1]) / 2;
const BARK_CRACKS = 220;
const LEAF_SCARS = 44;

/** The picture is pale, and these tint it. */
const BARK = linear("#c8bfae");
const FIBRE = linear("#8a6a3c");
const NUT = linear("#b0ad42");
const YOUNG = linear("#b0d052");
const MATURE = linear("#5f9c3e");
const OLD = linear("#a8904e");
/** Multiply a frond's colour at its root and at its tip. */
const HEART_SHADE: Vec3 = [0.45, 0.52, 0.5];
const SUN_BLEACH: Vec3 = [1.25, 1.1, 1];
const PALE_LEAF = srgb("#d2e0cc");

const trunkRadius = curve([
  [0, 0.5],
  [0.08, 0.3],
  [0.17, 0.19],
  [0.5, 0.145],
  [0.9, 0.12],
  [1, 0.18],
]);
/** Metres, along the frond. */
const leafletLength = curve([
  [0.1, 0.6],
  [0.35, 1.1],
  [0.7, 0.95],
  [1, 0.5],
]);

/** Leaflets cling together in tufts, and the notches between those still show from afar. */
function drawLeaflets(context: SKRSContext2D): void {
  const random = createRandom(3);
  const pitch = (1 - STALK) / LEAFLETS;
  steps(LEAFLETS - 1, STALK, 1 - pitch).forEach((root, index) => {
    const fromTuft = (index % TUFT) - (TUFT - 1) / 2;
    const tipU = TIP_U + 0.03 * Math.abs(fromTuft) + 0.1 * random.next();
    const tipV = root + pitch * (random.range(0.2, 0.8) - 0.3 * fromTuft);
    const [bellyU, bellyV] = [lerp(MIDRIB_U, tipU, 0.6), lerp(root + pitch / 2, tipV, 0.6)];
    context.fillStyle = css(scale(PALE_LEAF, random.range(0.78, 1.1)));
    context.beginPath();
    context.moveTo(MIDRIB_U, root + 0.2 * pitch);
    context.quadraticCurveTo(bellyU, bellyV - 0.42 * pitch, tipU, tipV);
    context.quadraticCurveTo(bellyU, bellyV + 0.42 * pitch, MIDRIB_U, root + 0.8 * pitch);
    context.fill();
  });
  context.fillStyle = "#fff6d8";
  context.fillRect(MIDRIB_U - 0.025, 0, 0.07, 1);
}

function drawBark(context: SKRSContext2D): void {
  const random = createRandom(4);
  const left = MIDRIB_U + 0.04;
  context.fillStyle = "#f2f2f2";
  context.fillRect(left, 0, 1 - left, 1);
  for (let scar = 0; scar < LEAF_SCARS; scar++) {
    const [v, height] = [scar + random.range(0, 0.5), random.range(0.1, 0.22)];
    context.fillStyle = css(scale([1, 0.97, 0.94], random.range(0.68, 0.86)));
    context.fillRect(left, v / LEAF_SCARS, 1 - left, height / LEAF_SCARS);
  }
  context.fillStyle = "#50463c38";
  for (let crack = 0; crack < BARK_CRACKS; crack++)
    context.fillRect(random.range(left, 1), random.next(), 0.008, random.range(0.008, 0.04));
}

function palmMaterial(): Material {
  const texture = cutOut(PICTURE, PALE_LEAF, (context) => {
    context.scale(...PICTURE);
    drawLeaflets(context);
    drawBark(context);
  });
  return { name: "palm", texture, roughness: 0.6, doubleSided: true, alphaCutoff: 0.4 };
}

/** `grain` is how much of the bark it shows. From afar any would blur into the gaps of the frond. */
function trunk(sides: number, segments: number, grain: number): Mesh {
  const mesh = tube(spline(TRUNK, segments), { radius: trunkRadius, sides, repeat: BARK_METRES });
  return mapVertices(mesh, ({ position, uv: [u, v] }) => ({
    uv: [lerp(BARK_MIDDLE_U, lerp(...BARK_U, u), grain), v * grain],
    color: mix(BARK, FIBRE, lerp(0.4, 1, grain) * smoothstep(-1, 0, position[1] - CROWN[1])),
  }));
}

function growFronds(count: number): Frond[] {
  const random = createRandom(5);
  return steps(count - 1).map((age, index) => ({
    heading: index * GOLDEN_ANGLE + random.range(-0.15, 0.15),
    age,
    reach:
      lerp(3.3, 4.5, smoothstep(0, 0.3, age)) * random.range(0.9, 1.08) * lerp(1, 0.8, age ** 6),
    twist: random.range(-0.9, 0.9),
    color: mix(
      mix(YOUNG, MATURE, smoothstep(0, 0.6, age + random.range(-0.3, 0.3))),
      OLD,
      smoothstep(0.88, 1.03, age),
    ),
  }));
}

/** A point on the midrib, which arches over under its own weight. */
function midrib({ heading, age, reach }: Frond, t: number): Vec3 {
  const pieces = 8;
  return steps(pieces - 1, 0.5 / pieces, 1 - 0.5 / pieces).reduce((point, share) => {
    const tilt = lerp(0.2, 1.9, age) + lerp(1.75, 1.05, age) * (share * t) ** 1.7;
    return along(point, leaning(heading, tilt), (reach * t) / pieces);
  }, CROWN);
}

/** Where the leaflet at `t` ends. Leaflets sweep forward, and hang lower on older fronds. */
function leafletTip(frond: Frond, t: number, side: number): Vec3 {
  const root = midrib(frond, t);
  const forward = normalize(subtract(midrib(frond, t + 0.01), root));
  const across = rotateAbout(horizontal(frond.heading + TAU / 4), forward, frond.twist * t);
  const swept = along(scale(across, side), forward, 0.5 + 1.2 * t ** 3);
  const hanging = add(swept, [0, -lerp(0.8, 1.6, frond.age), 0]);
  return along(root, normalize(hanging), leafletLength(t));
}

/** A frond as a sheet folded along its midrib. It comes to a point at both ends. */
function blade(frond: Frond, stations: number[]): Mesh {
  const rows = stations.map((t, index) => {
    const spine: Point = { position: midrib(frond, t), uv: [MIDRIB_U, t] };
    if (index === 0 || index === stations.length - 1) return [spine, spine, spine];
    const edge = (side: number): Point => ({
      position: leafletTip(frond, t, side),
      uv: [TIP_U, t],
    });
    return [edge(1), spine, edge(-1)];
  });
  return mapVertices(weld(loft(rows)), ({ position, normal, uv: [, t] }) => ({
    normal: normalize(along(normal, normalize(subtract(position, CROWN)), 0.6)),
    color: multiply(frond.color, mix(HEART_SHADE, SUN_BLEACH, smoothstep(0, 0.9, t))),
  }));
}

function nuts(): Mesh[] {
  return steps(4, 0, 5).map((heading, index) => {
    const place = along(add(CROWN, [0, -0.3 - 0.14 * (index % 2), 0]), horizontal(heading), 0.27);
    return mapVertices(translate(sphere(0.15, 5, 3), place), () => ({
      color: NUT,
      uv: [BARK_MIDDLE_U, 0],
    }));
  });
}

/** A coconut palm that leans toward +Z. */
export function palm(): ModelNode[] {
  const crown = (fronds: number, stations: number[]) =>
    growFronds(fronds).map((frond) => blade(frond, stations));
  const meshes = [
    merge([trunk(7, 12, 1), ...crown(19, [0, STALK, 0.3, 0.48, 0.65, 0.8, 0.94, 1]), ...nuts()]),
    merge([trunk(4, 6, 0), ...crown(17, [0, 0.25, 0.52, 0.8, 1])]),
    merge([trunk(3, 4, 0), ...crown(13, [0, 0.34, 0.72, 1])]),
  ];
  const rounded = meshes.map((mesh) => coarsen(mesh, STEP));
  return levels(rounded, { material: palmMaterial(), budget: BUDGET, leastSky: 0.5 });
}
