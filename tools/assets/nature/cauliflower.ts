import { horizontal, leaning, sunflower } from "../kit/directions";
import type { ModelNode } from "../kit/glb";
import { aim, grid, mapVertices, merge, resize, rotateY, tint, weld } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom, hash } from "../kit/noise";
import { linear } from "../kit/paint";
import { lathe } from "../kit/tube";
import { add, length, mix, normalize, scale, smoothstep, TAU } from "../kit/vector";
import type { Vec2 } from "../kit/vector";
import { drape } from "./drape";
import { levels } from "./levels";
import { shell, SKIN_SIZE, wearLikeness, wearSkin, withLikeness } from "./likeness";
import type { Colony } from "./likeness";
import { polypSkin } from "./polyps";

const RADIUS = 0.25;
const BRANCHES = 65;
/** Radians from upright to the lowest branches. */
const SPREAD = 1.62;
const HEART = linear("#a8386a");
const BODY = linear("#f4689c");
const TIP = linear("#ffc2d4");

/** Shares of a branch's girth and length. */
const CLUB: Vec2[] = [
  [0.5, 0.35],
  [1, 0.85],
  [0.78, 0.965],
  [0, 1],
];
/** The end of a branch alone, which breaks the outline of a shell. */
const KNOB: Vec2[] = [
  [1.55, 0.82],
  [0, 1],
];
/** The rings of the shells that stand in for the branches: corners, and radians from upright. */
const MIDDLE_SHELL: Vec2[] = [
  [1, 0],
  [6, 0.6],
  [10, 1.15],
  [10, 1.72],
];
const FAR_SHELL: Vec2[] = [
  [1, 0],
  [7, 0.85],
  [9, 1.72],
];

function colored(mesh: Mesh): Mesh {
  return tint(mesh, ({ position }) => {
    const share = length(position) / RADIUS;
    return mix(mix(HEART, BODY, smoothstep(0.3, 0.8, share)), TIP, smoothstep(0.85, 1.2, share));
  });
}

function clubs(profile: Vec2[], sides: number): Mesh[] {
  const random = createRandom(9);
  const girth = (1.2 * RADIUS) / Math.sqrt(BRANCHES);
  return sunflower(BRANCHES, SPREAD).map((direction) => {
    const reach = RADIUS * random.range(0.9, 1.1);
    const flat = random.range(1.05, 1.45);
    const club = resize(lathe(profile, sides), [girth * flat, reach, girth / flat]);
    const skinned = mapVertices(club, ({ position, uv }) => ({
      uv: [uv[0], (position[1] + (uv[1] === 1 ? 0.6 * girth : 0)) / (TAU * girth)],
    }));
    const astray = normalize(add(direction, scale(horizontal(random.range(0, TAU)), 0.06)));
    return aim(rotateY(skinned, random.range(0, TAU)), astray);
  });
}

function mound(sides: number, rings: number, radius: number): Mesh {
  const mesh = grid(sides, rings, (u, v) => {
    const knob = v === 1 ? 0.5 : hash(Math.round(u * sides) % sides, v * 100);
    return scale(
      leaning((u - (v * rings) / (2 * sides)) * TAU, 1.15 * SPREAD * (1 - v)),
      radius * (0.82 + 0.36 * knob),
    );
  });
  return drape(mesh, [0, 0, 0], 1.5);
}

/** Pocillopora: a dome of stubby, flattened, warty branches. */
export function cauliflower(): ModelNode[] {
  const near = colored(merge([...clubs(CLUB, 6), mound(8, 3, 0.62 * RADIUS)]));
  const colony: Colony = {
    near,
    centre: [0, 0, 0],
    skirt: 1.8,
    gaps: HEART,
    shading: [0.42, 1.3],
  };
  const skin = polypSkin("cauliflower coral", {
    size: SKIN_SIZE,
    cells: 12,
    relief: 0.035,
    shade: 0.82,
  });
  const knobs = clubs(KNOB, 4)
    .filter((_, index) => index % 4 > 0)
    .map(weld);
  const middle = merge([wearLikeness(merge(knobs), colony), shell(colony, MIDDLE_SHELL, 0.88)]);
  const meshes = [wearSkin(near), middle, shell(colony, FAR_SHELL, 1.02)];
  return levels(meshes, { material: withLikeness(skin, colony), leastSky: 0.35 });
}
