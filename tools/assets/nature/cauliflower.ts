import type { ModelNode } from "../kit/glb";
import { mapVertices, merge, meshOf, tint } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { noise } from "../kit/noise";
import { grey, linear } from "../kit/paint";
import { sculpt } from "../kit/sculpt";
import { along, cross, dot, length, mix, normalize, perpendicular } from "../kit/vector";
import { scale, smoothstep, subtract } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { boxMapped } from "./box-map";
import { FINE_BUDGET, levels } from "./levels";
import { shell, SKIN_SIZE, wearSkin, withLikeness } from "./likeness";
import type { Colony } from "./likeness";
import { growBranches, rodsOf } from "./pocillopora";
import type { Branch } from "./pocillopora";
import { polypSkin } from "./polyps";

/** Metres. */
const RADIUS = 0.26;
const SKIN_METRES = 0.115;
const TIPS = 104;
const HEART = linear("#74483c");
const TAN = linear("#dcac80");
const PINK = linear("#e49c94");
const TIP = linear("#fae2d0");

/** The rings of the shell that stands in for the branches: corners, and radians from upright. */
const FAR_SHELL: Vec2[] = [
  [1, 0],
  [7, 0.85],
  [9, 1.72],
];
/** The share of the colony's reach that the shell fills between the wedges. */
const HEART_FULLNESS = 0.76;

/** `blunt` is 1 on the very end of a branch, and 0 on its side. */
function colorAt(position: Vec3, blunt: number): Vec3 {
  const share = length(position) / RADIUS;
  const body = mix(TAN, PINK, smoothstep(-0.8, 0.3, noise(position, 5) + share - 0.85));
  const pale = 0.75 * blunt * smoothstep(0.7, 0.9, share);
  return mix(mix(HEART, body, smoothstep(0.5, 0.8, share)), TIP, pale);
}

function colored(mesh: Mesh): Mesh {
  return tint(mesh, ({ position, normal }) =>
    colorAt(position, smoothstep(0.25, 1, dot(normal, normalize(position)))),
  );
}

/** A whole branch from a little way off: a wedge that widens to its crest. */
function wedge({ stem, lobes }: Branch): Mesh {
  const [first, last] = [lobes[0].to, lobes[lobes.length - 1].to];
  const girth = lobes[0].radii[1];
  const outward = normalize(stem.to);
  const crest = lobes.length > 1 ? normalize(subtract(last, first)) : perpendicular(outward);
  const across = cross(outward, crest);
  const cornerAt = (end: Vec3, past: number, side: number) =>
    along(along(along(end, outward, 0.5 * girth), crest, past * girth), across, side * girth);
  const rim = [
    cornerAt(last, 0.9, -0.8),
    cornerAt(last, 0.9, 0.8),
    cornerAt(first, -0.9, 0.8),
    cornerAt(first, -0.9, -0.8),
  ];
  const sides = [0, 1, 2, 3].flatMap((corner) => [4, (corner + 1) % 4, corner]);
  const mesh = meshOf([...rim, scale(stem.to, -0.2)], [0, 1, 3, 1, 2, 3, ...sides]);
  return mapVertices(mesh, ({ normal }) => ({ normal: normalize(along(normal, outward, 0.4)) }));
}

/** Pocillopora: a dome of stubby, flattened, warty branches. */
export async function cauliflower(): Promise<ModelNode[]> {
  const branches = growBranches(RADIUS, TIPS, 9);
  const shape = await sculpt(rodsOf(branches, RADIUS), {
    fillet: 0.011,
    spacing: 0.007,
    floor: -0.04,
    triangles: FINE_BUDGET[0],
  });
  const near = boxMapped(colored(shape), SKIN_METRES);
  const colony: Colony = {
    // Seen aslant, the sides of the branches hide much of the dark heart.
    near: mapVertices(near, ({ color }) => ({ color: mix(color, PINK, 0.25) })),
    centre: [0, 0, 0],
    skirt: 1.8,
    gaps: mix(HEART, PINK, 0.2),
    shading: [0.55, 0.95],
  };
  const skin = polypSkin("cauliflower coral", {
    size: SKIN_SIZE,
    cells: 12,
    relief: 0.04,
    shade: 0.84,
  });
  const wedges = tint(merge(branches.map(wedge)), ({ position }) => colorAt(position, 0.35));
  const heart = tint(shell(colony, FAR_SHELL, HEART_FULLNESS), grey(0.55));
  const middle = merge([wearSkin(boxMapped(wedges, 2 * SKIN_METRES)), heart]);
  const meshes = [wearSkin(near), middle, shell(colony, FAR_SHELL, 1.02)];
  const material = withLikeness(skin, colony);
  return levels(meshes, { material, budget: FINE_BUDGET, leastSky: 0.25 });
}
