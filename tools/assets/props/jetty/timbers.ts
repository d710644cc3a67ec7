import {
  closedLoft,
  grid,
  keepTriangles,
  mapVertices,
  merge,
  rotateY,
  smoothNormals,
} from "../../kit/mesh";
import { tint, translate, weld } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { createRandom, hash, noise } from "../../kit/noise";
import type { Random } from "../../kit/noise";
import { linear } from "../../kit/paint";
import { box, rod } from "../../kit/shapes";
import { tube } from "../../kit/tube";
import { lerp, mix, normalize, smoothstep, steps, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { board, GRAIN_LENGTH, grained, plain, PLAIN_V, PLANK_STRIPS, strip } from "../wood";
import { BRACES, CRATES, DECK_Y, EAVES_Y, HALF_WIDTH, LENGTH, LOWEST_STEP_Y } from "./plan";
import { PILE_FOOT_Y, PILE_RADIUS, PILE_X, PILE_ZS, PILES, SHELTER_ZS, STAIR_RUN } from "./plan";
import type { Detail, Pile } from "./plan";

const DECK_PLANKS = 120;
const PLANK_PITCH = LENGTH / DECK_PLANKS;
const PLANK_THICKNESS = 0.06;
const TREADS = 5;
const LADDER_Z = 31.4;
/** Metres above mean sea level below which wood is dark and weedy. */
const WEED_Y = 0.4;
const PLANK_TINTS = ["#ffffff", "#f4ece0", "#e6e4e0", "#f2e2cc", "#d9d2c8"].map(linear);
const [WEED, SLIME] = [linear("#879668"), linear("#b0bc88")];

/** Shaded round, which takes a third of the vertices. */
const worn = (mesh: Mesh): Mesh => smoothNormals(weld(mesh));
const across = (half: number, y: number, z: number): Vec3[] => [-half, half].map((x) => [x, y, z]);

/** Eight vertices, whose upper normals are turned to the sky so that the top looks flat. */
function deckPlank(index: number, random: Random): Mesh {
  const [band, slide] = [strip(Math.floor(random.range(0, PLANK_STRIPS))), random.next()];
  const rings = [-1, 1].map((side) => {
    const x = side * (HALF_WIDTH + random.range(-0.045, 0.045));
    const y = DECK_Y + random.range(-0.012, 0.012);
    const middle = (index + 0.5) * PLANK_PITCH + random.range(-0.01, 0.01);
    const corner = (edge: number, depth: number) => {
      const position: Vec3 = [x, y - depth, middle + (edge - 0.5) * (PLANK_PITCH - 0.022)];
      const uv: Vec2 = [slide + x / GRAIN_LENGTH, lerp(...band, Math.abs(edge - 3 * depth))];
      return { position, uv };
    };
    return [corner(0, 0), corner(1, 0), corner(1, PLANK_THICKNESS), corner(0, PLANK_THICKNESS)];
  });
  const plank = weld(closedLoft(rings));
  const shaded = mapVertices(plank, ({ normal }) => ({
    normal: normalize([0, normal[1], 0.08 * normal[2]]),
  }));
  return tint(shaded, random.pick(PLANK_TINTS));
}

function deck(detail: Detail): Mesh {
  if (detail === "near") {
    const random = createRandom(1);
    return merge(Array.from({ length: DECK_PLANKS }, (_, index) => deckPlank(index, random)));
  }
  const bays = DECK_PLANKS / PLANK_STRIPS;
  const tops = steps(bays - 1, 0, bays - 1).map((bay) =>
    grid(1, 1, (u, v) => ({
      position: [lerp(HALF_WIDTH, -HALF_WIDTH, u), DECK_Y, (LENGTH * (bay + v)) / bays],
      uv: [hash(bay) + u, v * PLAIN_V],
    })),
  );
  const slab = box([-HALF_WIDTH, DECK_Y - 0.08, 0], [HALF_WIDTH, DECK_Y - 0.03, LENGTH]);
  return tint(merge([...tops, plain(slab, "#c8c0b4")]), PLANK_TINTS[1]);
}

function pile({ x, z, top }: Pile, detail: Detail): Mesh {
  const isNear = detail === "near";
  const heights = isNear ? [PILE_FOOT_Y, -1.5, WEED_Y - 0.15, 0.8, top] : [PILE_FOOT_Y, 0.3, top];
  const path = heights.map((y): Vec3 => [x + 0.03 * noise([x, y, z], 0.7), y, z]);
  const radius = (t: number) => PILE_RADIUS * lerp(1.2, top > EAVES_Y ? 0.62 : 0.92, t);
  const log = tube(path, { radius, sides: isNear ? 8 : 4, caps: true });
  const footless = keepTriangles(log, (corners) =>
    corners.some((index) => log.vertices[index].position[1] > PILE_FOOT_Y + 1),
  );
  return tint(
    grained(footless, 3, ([, y]) => y + z),
    linear("#f0e4d4"),
  );
}

function frame(detail: Detail): Mesh {
  const stringers = [-0.88, 0.88].map((x) => {
    const zs = detail === "near" ? steps(8, 0.05, LENGTH - 0.05) : [0.05, LENGTH - 0.05];
    const path = zs.map((z): Vec3 => [x, DECK_Y - 0.18, z]);
    return board(path, 0.12, 0.22);
  });
  if (detail === "far") {
    const sticks = BRACES.map((ends) => tube(ends, { radius: 0.08, sides: 3 }));
    return merge([...stringers, plain(merge(sticks), "#c8c0b4")]);
  }
  const bearers = PILE_ZS.map((z) =>
    board(across(PILE_X + 0.3, DECK_Y - 0.38, z + 0.17), 0.1, 0.2),
  );
  const braces = BRACES.map(([from, to]) => board([from, mix(from, to, 0.36), to], 0.06, 0.17));
  const plates = [-PILE_X, PILE_X].map((x) => {
    const path = [SHELTER_ZS[0] - 0.3, SHELTER_ZS[1] + 0.3].map((z): Vec3 => [x, EAVES_Y + 0.2, z]);
    return board(path, 0.1, 0.14);
  });
  const ties = SHELTER_ZS.map((z) => board(across(PILE_X + 0.2, EAVES_Y + 0.1, z), 0.1, 0.12));
  const rounded = [...bearers, ...braces, ...plates, ...ties].map(worn);
  return tint(merge([...stringers, ...rounded]), linear("#f0e4d4"));
}

function stairs(): Mesh {
  const treads = steps(TREADS - 1, 1 / TREADS, 1).map((t) => {
    const y = lerp(DECK_Y, LOWEST_STEP_Y, t) - PLANK_THICKNESS / 2;
    return board(across(HALF_WIDTH - 0.05, y, 0.17 - STAIR_RUN * t), 0.34, PLANK_THICKNESS);
  });
  const strings = [-0.88, 0.88].map((x) => {
    const foot: Vec3 = [x, LOWEST_STEP_Y - 0.45, -STAIR_RUN];
    return board([[x, DECK_Y - 0.25, 0.2], foot], 0.1, 0.24);
  });
  return merge([...treads, ...strings]);
}

function ladder(): Mesh {
  const x = -HALF_WIDTH - 0.1;
  const zs = [LADDER_Z - 0.27, LADDER_Z + 0.27];
  const rails = zs.map((z) => {
    const path = [-1.3, 0.2, 0.8, DECK_Y + 0.75].map((y): Vec3 => [x, y, z]);
    return worn(board(path, 0.06, 0.1, [1, 0, 0]));
  });
  const rungs = steps(8, -1.1, DECK_Y - 0.1).map((y) =>
    plain(worn(rod([x, y, zs[0]], [x, y, zs[1]], 0.03, 4)), "#e0d4c0"),
  );
  return merge([...rails, ...rungs]);
}

function crate({ x, z, size, heading }: (typeof CRATES)[number], detail: Detail): Mesh {
  const half = size / 2;
  const core = mapVertices(box([-half, 0, -half], [half, size, half]), ({ position, normal }) => ({
    uv: [
      (position[0] + (normal[1] > 0.5 ? 0 : position[2])) / GRAIN_LENGTH,
      (normal[1] > 0.5 ? position[2] + half : position[1]) / size / 2,
    ],
  }));
  const corners = [-half, half].map((side): Vec3 => [side, half + 0.8 * side, half]);
  const upright = steps(1, 0, size).map((y): Vec3 => [half - 0.025, y, half - 0.025]);
  const rails = [0.04, size - 0.03].map((y) => board(across(half, y, half), 0.035, 0.08));
  const post = board(upright, 0.09, 0.09, [0, 0, 1]);
  const side = merge([...rails, post, board(corners, 0.025, 0.08)].map(worn));
  const battens =
    detail === "near" ? [0, 1, 2, 3].map((turn) => rotateY(side, (turn * TAU) / 4)) : [];
  const whole = merge([tint(core, linear("#e0b888")), tint(merge(battens), linear("#ffe4bc"))]);
  return translate(rotateY(whole, heading), [x, DECK_Y, z]);
}

function tideStained(mesh: Mesh): Mesh {
  return tint(mesh, ({ position }) => {
    const growth = mix(WEED, SLIME, smoothstep(0, -3, position[1] + noise(position, 2)));
    const isAshore = position[2] < 0.3;
    const wetness = smoothstep(WEED_Y + 0.4, WEED_Y - 0.1, position[1]) * (isAshore ? 0.4 : 1);
    return mix([1, 1, 1], growth, wetness);
  });
}

export function timbers(detail: Detail): Mesh {
  const piles = PILES.map((each) => pile(each, detail));
  const crates = CRATES.map((each) => crate(each, detail));
  const small = detail === "near" ? [ladder()] : [];
  return tideStained(merge([deck(detail), ...piles, frame(detail), stairs(), ...crates, ...small]));
}
