import { beam } from "../../kit/beam";
import { bothSides, flip, loft, mapVertices, merge, tint } from "../../kit/mesh";
import type { Mesh, Point } from "../../kit/mesh";
import { hash } from "../../kit/noise";
import { grey, linear } from "../../kit/paint";
import { scale, smoothstep, steps } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { hull, PLANK_THICKNESS, stations, STRAKES, TRANSOM_Z } from "./lines";
import { sideUv, TEAL, transomUv } from "./materials";

const SEGMENTS = 18;
/** Metres by which each strake's lower edge stands proud of the strake below. */
const LAP = 0.017;
/** The share of each strake, under the lap above it, that is darkened to draw the line. */
const GRIME = 0.2;
export const TRANSOM_THICKNESS = 0.04;
const INSIDE_COLOR = linear("#f3ecd6");
const BILGE_COLOR = linear("#7fb8b4");
const BILGE_STRAKES = 4;

/** The laps are planed away toward the stem, so that the strakes end flush. */
const lapAt = (station: number): number => LAP * (0.15 + 0.85 * smoothstep(1, 0.93, station));

/** One long edge of a strake: `lap` is 1 where it stands proud and 0 where it lies on the form. */
function edge(strake: number, lap: number, inset: number, shade: number, v = 0): Point[] {
  return stations(SEGMENTS).map((station) => {
    const position = hull.at(station, strake / STRAKES, lap * lapAt(station) - inset);
    position[2] = station === 0 ? TRANSOM_Z : position[2];
    return {
      position,
      color: grey(shade),
      uv: [position[2] / 1.5 + hash(strake - v), v],
    };
  });
}

const strakeNumbers = Array.from({ length: STRAKES }, (_, strake) => strake);

function outerStrake(strake: number): Mesh {
  const shadowLine = [edge(strake + 1, 0, 0, 0.3), edge(strake + 1 - GRIME, GRIME, 0, 0.9)];
  const face = loft([...shadowLine, edge(strake, 1, 0, 1)]);
  const underside = loft([edge(strake, 1, 0, 0.5), edge(strake, 0, 0, 0.3)]);
  return tint(merge([face, underside]), strake === STRAKES - 1 ? linear(TEAL) : [1, 1, 1]);
}

function innerStrake(strake: number): Mesh {
  const foot = edge(strake, 0.8, PLANK_THICKNESS, 0.68);
  const face = loft([foot, edge(strake + 1, 0, PLANK_THICKNESS, 1, 1)]);
  const ledge = loft([
    edge(strake, 0, PLANK_THICKNESS, 1),
    edge(strake, 0.8, PLANK_THICKNESS, 0.5),
  ]);
  return tint(merge([face, ledge]), strake < BILGE_STRAKES ? BILGE_COLOR : INSIDE_COLOR);
}

/** The transom as seen from astern, its outline stepped like the planking. */
function transom(z: number, lap: number): Mesh {
  const outline = strakeNumbers.flatMap((strake) => [
    hull.at(0, strake / STRAKES, lap),
    hull.at(0, (strake + 1 - GRIME) / STRAKES, GRIME * lap),
    hull.at(0, (strake + 1) / STRAKES),
  ]);
  const top = outline[outline.length - 1][1];
  const rim = outline.map(([x, y]): Vec3 => [x, y, z]);
  rim.unshift([0, rim[0][1], z]);
  const half = loft([rim.map((): Vec3 => [0, top, z]), rim]);
  return bothSides(mapVertices(half, () => ({ normal: [0, 0, -1] })));
}

function keelAndStem(): Mesh {
  const keel = steps(4, 0.002, 0.92).map((station) => hull.at(station, 0));
  const stem = [0, 0.03, 0.07, 0.13, 0.22, 0.35, 0.5, 0.75, 1].map((girth) => hull.at(1, girth));
  const path = [...keel, ...stem].map(([, y, z]): Vec3 => [0, y, z]);
  return beam(path, { width: 0.06, depth: 0.05, up: [1, 0, 0], bevel: 0.01 });
}

/** Everything that wears the topsides picture. */
export function outerPlanking(): Mesh {
  const sides = merge([bothSides(merge(strakeNumbers.map(outerStrake))), keelAndStem()]);
  return merge([
    mapVertices(sides, ({ position }) => ({ uv: sideUv(position) })),
    mapVertices(transom(TRANSOM_Z, LAP), ({ position }) => ({ uv: transomUv(position) })),
  ]);
}

export function innerPlanking(): Mesh {
  const transomInside = mapVertices(
    flip(transom(TRANSOM_Z + TRANSOM_THICKNESS, 0)),
    ({ position }) => ({
      uv: [position[0], 5 * position[1]],
      color: scale(INSIDE_COLOR, 0.9),
    }),
  );
  return merge([bothSides(merge(strakeNumbers.map(innerStrake))), transomInside]);
}
