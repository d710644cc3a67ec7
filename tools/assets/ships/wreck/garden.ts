/** What lives round the chest. Places are on the seabed, since the floor of the hold is sand. */
import { horizontal, leaning } from "../../kit/directions";
import { aim, displace, grid, mapVertices, merge, polygon, resize } from "../../kit/mesh";
import { rotateY, tint, translate, weld } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { createRandom, noise } from "../../kit/noise";
import type { Random } from "../../kit/noise";
import { linear } from "../../kit/paint";
import { sphere, tube } from "../../kit/tube";
import { GOLDEN_ANGLE, add, along, curve, lerp, mix, scale, steps, TAU } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";

/** `size` is in metres. `colors` are those of its root and its tips. */
interface Planting {
  at: Vec3;
  size: number;
  colors: [string, string];
}

const SPONGES: Planting[] = [
  { at: [-1.62, 0, -3.75], size: 0.8, colors: ["#6a38b8", "#e8b8ff"] },
  { at: [0.95, 0, -3.6], size: 0.62, colors: ["#e87818", "#fff090"] },
];
const FANS: Planting[] = [
  { at: [-1.05, 0, -4.6], size: 1.35, colors: ["#b01830", "#ff7868"] },
  { at: [1.05, 0, -4.25], size: 1.15, colors: ["#b02878", "#ff98d8"] },
];
const ANEMONES: Planting[] = [
  { at: [0.2, 0, -2.85], size: 0.3, colors: ["#187868", "#90ffd8"] },
  { at: [-1.5, 0, -3.25], size: 0.2, colors: ["#a02860", "#ffb0d0"] },
];
const STARFISH: Planting[] = [{ at: [-0.75, 0, -3], size: 0.15, colors: ["#e82818", "#ff9850"] }];
/** Heaps of ballast. `size` is a heap's radius. */
const BALLAST: Planting[] = [
  { at: [-1.65, 0, -3.7], size: 0.45, colors: ["#787890", "#d890a8"] },
  { at: [0.6, 0, -3.2], size: 0.6, colors: ["#788488", "#a8b880"] },
  { at: [0.3, 0, -5.6], size: 1, colors: ["#787890", "#c898b8"] },
];

const PIPES = 4;
const FAN_FORKS = 8;
const TENTACLES = 34;
const STONES = 6;
/** Radians. The fans stand across the view from the breach. */
const FAN_HEADING = -0.45;
/** The share of its tips' colour that an anemone gives off as light. */
const GLOW = 0.4;

/** A pipe's radius and height, as shares of its length, up the outside and then down its throat. */
const PIPE_RADII = [0.05, 0.085, 0.125, 0.13, 0.135, 0.1, 0];
const PIPE_HEIGHTS = [-0.05, 0.25, 0.6, 0.85, 1, 1, 0.6];
const PIPE_SHADES = [0, 0.1, 0.3, 0.55, 1, 0.7, 0];

const shade = ({ colors }: Planting, t: number): Vec3 =>
  mix(linear(colors[0]), linear(colors[1]), t);

function sponge(planting: Planting, random: Random): Mesh {
  const last = PIPE_RADII.length - 1;
  const pipes = steps(PIPES - 1).map((rank, index) => {
    const tall = planting.size * lerp(1, 0.4, rank);
    const girth = lerp(planting.size, tall, 0.6);
    const splay = horizontal(index * GOLDEN_ANGLE + random.next());
    return grid(9, last, (u, v) => {
      const ring = Math.round(v * last);
      const height = PIPE_HEIGHTS[ring];
      const spoke = horizontal(TAU * (u % 1));
      const knobs = noise(add(spoke, [index, 5 * height, 0]), 1.3);
      const bend = girth * lerp(0.1, 0.4, rank) * Math.sqrt(height + 0.06);
      const middle = along([0, tall * height * (1 + 0.08 * knobs), 0], splay, bend);
      return {
        position: along(middle, spoke, girth * PIPE_RADII[ring] * (1 + 0.4 * knobs)),
        uv: [2 * u, 3.5 * tall * height],
        color: ring === last ? [0, 0, 0] : shade(planting, PIPE_SHADES[ring]),
      };
    });
  });
  return merge(pipes);
}

/** A gorgonian: flat twigs that fork again and again in one bowed plane. */
function fan(planting: Planting, random: Random): Mesh {
  function twigs(root: Vec3, heading: number, fork: number): Mesh[] {
    const age = fork / FAN_FORKS;
    const length = planting.size * lerp(0.15, 0.115, age) * random.range(0.7, 1.3);
    const [x, y] = along(root, [Math.sin(heading), Math.cos(heading), 0], length);
    const tip: Vec3 = [x, y, 0.3 * x * x + random.range(-0.02, 0.02)];
    const across: Vec3 = [Math.cos(heading), -Math.sin(heading), 0];
    const corner = (end: Vec3, side: number, share: number) => ({
      position: along(end, across, side * lerp(0.028, 0.008, Math.sqrt(share))),
      color: shade(planting, share * share),
    });
    const base = [corner(root, -1, age), corner(root, 1, age)];
    if (fork === FAN_FORKS) return [polygon([...base, corner(tip, 0, 1)])];
    const next = age + 1 / FAN_FORKS;
    const children = [-1, 1].flatMap((side) =>
      twigs(tip, 0.86 * heading + side * random.range(0.08, 0.46), fork + 1),
    );
    return [polygon([...base, corner(tip, 1, next), corner(tip, -1, next)]), ...children];
  }
  return rotateY(merge(twigs([0, -0.05, 0], 0, 0)), FAN_HEADING);
}

/** The root, bend and tip of each of an anemone's tentacles. */
function tentacles({ size }: Planting): Vec3[][] {
  return steps(TENTACLES - 1).map((t, index) => {
    const [heading, lean] = [index * GOLDEN_ANGLE, 1.35 * Math.sqrt(t)];
    const root = scale(leaning(heading, lean), 0.15 * size);
    const bend = along(root, leaning(heading, lean), 0.6 * size);
    return [root, bend, along(bend, leaning(heading + 0.7, 0.5 * lean), 0.45 * size)];
  });
}

function anemone(planting: Planting): Mesh {
  const radius = (t: number) => (t === 1 ? 0 : 0.06 * planting.size);
  const arms = merge(tentacles(planting).map((path) => weld(tube(path, { radius, sides: 3 }))));
  return tint(arms, ({ uv }) => shade(planting, uv[1] ** 2));
}

function starfish(planting: Planting): Mesh {
  const height = curve([
    [0, 0],
    [0.5, 0.2],
    [1, 0.27],
  ]);
  return grid(20, 2, (u, v) => {
    const arm = Math.abs(Math.cos(2.5 * TAU * u)) ** 6;
    const reach = planting.size * (1 - v) * lerp(0.32, 1, arm);
    const [x, , z] = scale(horizontal(TAU * u + 1.2 * reach), reach);
    const position: Vec3 = [
      x,
      0.01 + planting.size * height(v) * lerp(0.6, 1, Math.max(arm, v)),
      z,
    ];
    return { position, uv: [5 * x, 5 * z], color: shade(planting, arm * (1 - v)) };
  });
}

function ballast(planting: Planting, random: Random): Mesh {
  const stones = steps(STONES - 1).map((t, index) => {
    const radius = random.range(0.08, 0.17);
    const lumpy = displace(
      weld(sphere(1, 7, 4)),
      ({ position }) => noise(position, 0.9, { seed: index }) * 0.35,
    );
    const crusted = mapVertices(lumpy, ({ position: [x, y, z] }) => ({
      uv: [x / 2, z / 2],
      color: scale(shade(planting, Math.max(y, 0) * t), 0.7 + 0.3 * y),
    }));
    const stone = aim(resize(crusted, [1.2 * radius, 0.7 * radius, radius]), leaning(index, 0.3));
    const offset = scale(horizontal(index * GOLDEN_ANGLE), planting.size * Math.sqrt(t));
    return translate(stone, offset);
  });
  return merge(stones);
}

export function garden(): Mesh {
  const random = createRandom(7);
  const plant = (plantings: Planting[], grow: (planting: Planting, random: Random) => Mesh) =>
    plantings.map((planting) => translate(grow(planting, random), planting.at));
  return merge([
    ...plant(SPONGES, sponge),
    ...plant(FANS, fan),
    ...plant(ANEMONES, anemone),
    ...plant(STARFISH, starfish),
    ...plant(BALLAST, ballast),
  ]);
}

/** The anemones' luminous tips, for the material of the lantern's glass. */
export function gardenLights(): Mesh {
  const beads = ANEMONES.flatMap((planting) => {
    const bead = tint(weld(sphere(0.035 * planting.size, 3, 2)), scale(shade(planting, 1), GLOW));
    return tentacles(planting).map(([, , tip]) => translate(bead, add(planting.at, tip)));
  });
  return merge(beads);
}

/** A mound in each anemone, which keeps the lens out of its tips. */
export const gardenCollider = (): Mesh =>
  merge(ANEMONES.map(({ at, size }) => translate(sphere(0.8 * size, 5, 4), at)));
