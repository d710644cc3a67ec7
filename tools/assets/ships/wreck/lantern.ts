import { aim, flip, mapVertices, merge, resize, rotateY, tint, translate } from "../../kit/mesh";
import type { Mesh, Vertex } from "../../kit/mesh";
import { linear } from "../../kit/paint";
import { lathe, sphere, spline, tube } from "../../kit/tube";
import { add, along, lerp, mix, rotateAbout, scale, steps, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { DOWN, transom } from "./lines";
import { onMainstay } from "./rigging";
import type { Detail } from "./timber";

const LANTERN_ROOT = add(transom(-1.8, 28.6), [0, 0, -0.05]);
/** The centre of the lantern's glass: out from the starboard quarter, abaft the transom. */
const LANTERN = add(LANTERN_ROOT, [0.2, -0.75, -1.6]);

/** The riding light hangs over the hatch, on a lanyard from the mainstay. */
const LANYARD_TOP = onMainstay(0.5);
const RIDING_LIGHT = along(LANYARD_TOP, DOWN, 3.1);

/** The glass's radius at each height, and the linear colour that it glows with there. */
const GLASS: { radius: number; y: number; color: Vec3 }[] = [
  { radius: 0.15, y: -0.26, color: [0.06, 0.001, 0.001] },
  { radius: 0.2, y: -0.07, color: [0.2, 0.002, 0.002] },
  { radius: 0.24, y: 0.08, color: [0.16, 0.002, 0.002] },
  { radius: 0.21, y: 0.26, color: [0.04, 0.001, 0.001] },
];
/** The flame and its halo, from the outside in. */
const FLAME: { radius: number; color: Vec3 }[] = [
  { radius: 0.145, color: [0.22, 0.003, 0.002] },
  { radius: 0.11, color: [0.75, 0.03, 0.004] },
  { radius: 0.088, color: [1, 0.12, 0.008] },
  { radius: 0.068, color: [1, 0.35, 0.03] },
  { radius: 0.046, color: [1, 0.8, 0.3] },
];
const FLAME_STRETCH: Vec3 = [1, 1.45, 1];
const PANES = 6;
/** The lantern is drawn at this multiple of the sizes here. */
const ENLARGEMENT = 1.35;

const hung = (mesh: Mesh): Mesh => translate(resize(mesh, ENLARGEMENT), LANTERN);
const plumbed = (mesh: Mesh): Mesh => translate(aim(mesh, scale(DOWN, -1)), RIDING_LIGHT);
const amber = (mesh: Mesh): Mesh =>
  mapVertices(mesh, ({ color: [red, green, blue] }) => ({
    color: [red, lerp(green, red, 0.4), lerp(blue, red, 0.04)],
  }));

/** Shells turned inside out show only their far halves, so from any side each frames the next. */
export function lanternGlass(detail: Detail): Mesh {
  const [sides, rings, shells] = detail === "near" ? [10, 6, 3] : [4, 2, 1];
  const profile = GLASS.map(({ radius, y }): Vec2 => [radius, y]);
  const colorAt = ({ uv }: Vertex) => GLASS[Math.round(uv[1] * (GLASS.length - 1))].color;
  const last = FLAME.length - 1;
  const flame = steps(last * shells, 0, last).map((at) => {
    const [outer, inner] = [FLAME[Math.floor(at)], FLAME[Math.ceil(at)]];
    const shell = sphere(lerp(outer.radius, inner.radius, at % 1), sides, rings);
    return tint(resize(shell, FLAME_STRETCH), mix(outer.color, inner.color, at % 1));
  });
  const glass = flip(merge([tint(lathe(profile, PANES), colorAt), ...flame]));
  return merge([hung(glass), plumbed(amber(glass))]);
}

/** A post at each corner of the glass, and two bars across each pane. */
function glazingBars(): Mesh[] {
  const corner = GLASS.map(({ radius, y }): Vec3 => [0, y, radius + 0.005]);
  const post = tube(corner, { radius: 0.02, sides: 3 });
  const bars = [mix(corner[0], corner[1], 0.7), mix(corner[2], corner[3], 0.1)].map((end) =>
    tube([end, rotateAbout(end, [0, 1, 0], TAU / PANES)], { radius: 0.013, sides: 3 }),
  );
  return steps(PANES, 0, TAU)
    .slice(1)
    .map((angle) => rotateY(merge([post, ...bars]), angle));
}

/** The lanterns' verdigris cages, and what they hang from. */
export function lanternFrame(detail: Detail): Mesh {
  const hood = lathe(
    [
      [0, 0.25],
      [0.29, 0.25],
      [0.2, 0.36],
      [0.08, 0.44],
      [0.1, 0.52],
      [0, 0.62],
    ],
    PANES,
  );
  const base = lathe(
    [
      [0, -0.44],
      [0.05, -0.34],
      [0.19, -0.29],
      [0.19, -0.25],
      [0, -0.25],
    ],
    PANES,
  );
  const hook = add(LANTERN, [0, 0.6 * ENLARGEMENT, 0]);
  const crown = add(mix(LANTERN_ROOT, hook, 0.65), [0, 0.6, 0]);
  const segments = detail === "near" ? 20 : 4;
  const arm = tube(spline([LANTERN_ROOT, crown, add(hook, [0, 0.3, -0.03]), hook], segments), {
    radius: (t) => lerp(0.055, 0.022, t),
    sides: 5,
  });
  const strut = tube(
    spline(
      [transom(-1.8, 25.5), add(mix(LANTERN_ROOT, hook, 0.3), [0, -0.2, 0]), crown],
      segments / 2,
    ),
    { radius: 0.02, sides: 4 },
  );
  const cage = merge([hood, base, ...(detail === "near" ? glazingBars() : [])]);
  const lanyard = tube([LANYARD_TOP, along(RIDING_LIGHT, DOWN, -0.6)], { radius: 0.025, sides: 3 });
  return tint(merge([hung(cage), arm, strut, plumbed(cage), lanyard]), linear("#4f7a6c"));
}
