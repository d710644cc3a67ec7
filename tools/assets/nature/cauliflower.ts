import type { ModelNode } from "../kit/glb";
import { aim, grid, mapVertices, merge, resize, rotateY, tint } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom, hash } from "../kit/noise";
import { linear } from "../kit/paint";
import { lathe } from "../kit/tube";
import { add, length, mix, normalize, scale, smoothstep, TAU } from "../kit/vector";
import type { Vec2 } from "../kit/vector";
import { drape, leaning, sunflower } from "./growth";
import { levels } from "./levels";
import { polypSkin } from "./polyps";

const RADIUS = 0.25;
/** Radians from upright to the lowest branches. */
const SPREAD = 1.62;
const HEART = linear("#a8386a");
const BODY = linear("#f4689c");
/** Stands in, on the far mound, for the dark gaps between branches. */
const CREVICE_TINT = linear("#dcc4cc");
const TIP = linear("#ffc2d4");

/** Shares of a branch's girth and length. */
const NEAR_CLUB: Vec2[] = [
  [0.5, 0.35],
  [1, 0.85],
  [0.78, 0.965],
  [0, 1],
];
const MIDDLE_CLUB: Vec2[] = [
  [0.4, 0.25],
  [0.92, 0.9],
  [0, 1.02],
];

function colored(mesh: Mesh): Mesh {
  return tint(mesh, ({ position }) => {
    const share = length(position) / RADIUS;
    return mix(mix(HEART, BODY, smoothstep(0.3, 0.8, share)), TIP, smoothstep(0.85, 1.2, share));
  });
}

function clubs(count: number, sides: number, profile: Vec2[]): Mesh {
  const random = createRandom(9);
  const girth = (1.2 * RADIUS) / Math.sqrt(count);
  const branches = sunflower(count, SPREAD).map((direction) => {
    const reach = RADIUS * random.range(0.9, 1.1);
    const flat = random.range(1.05, 1.45);
    const club = resize(lathe(profile, sides), [girth * flat, reach, girth / flat]);
    const skinned = mapVertices(club, ({ position, uv }) => ({
      uv: [uv[0], (position[1] + (uv[1] === 1 ? 0.6 * girth : 0)) / (TAU * girth)],
    }));
    const astray = normalize(add(direction, scale(leaning(random.range(0, TAU), TAU / 4), 0.06)));
    return aim(rotateY(skinned, random.range(0, TAU)), astray);
  });
  return merge(branches);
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
  const near = merge([clubs(65, 6, NEAR_CLUB), mound(8, 3, 0.62 * RADIUS)]);
  const middle = merge([clubs(23, 4, MIDDLE_CLUB), mound(6, 2, 0.65 * RADIUS)]);
  const far = tint(mound(10, 3, 0.95 * RADIUS), CREVICE_TINT);
  const material = polypSkin("cauliflower coral", {
    size: 128,
    cells: 12,
    relief: 0.035,
    shade: 0.82,
  });
  return levels([near, middle, far].map(colored), { material, glow: 0.35 });
}
