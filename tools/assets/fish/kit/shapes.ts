import { bothSides, loft, mapVertices, merge, meshOf } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { along, normalize, steps, TAU, type Vec3 } from "../../kit/vector";
import type { Body } from "./body";
import { hingeOf, isRayed, ribsOf } from "./fin";
import { between, gap, shareAlong, signedArea, type Point } from "./outline";
import { counterClockwise, triangulate } from "./polygon";
import { uvOf, type Panel } from "./skin";
import type { Eye, Fin, PairedFin } from "./species";

/** Model units in one unit of the drawing. */
const SCALE = 0.01;
/** The flank's texture stops just short of back and belly, where it would smear. */
const TEXTURE_REACH = 0.975;
/** Half the thickness of a rayed fin at its root. */
const ROOT_THICKNESS = 0.3;
/** Half the thickness of a blade, as a share of its chord. */
const BLADE_THICKNESS = 0.06;
/** A fin whose ribs reach further than this along the fish gets a middle row, to bend with. */
const LONG_RIB = 11;
/** Fins are shaded as if they leaned to the sky, or a high sun would only graze them. */
const SKYWARD_LEAN = 0.35;
/** One with this many ribs runs along the back or belly, and bends with them instead. */
const MANY_RIBS = 18;
/** A blade narrower than this has no thickness. */
const FINLET_CHORD = 3;
const SLIVER_AREA = 1e-4;
const EYE_SIDES = 10;
/** Rings of the eyeball as radius and height above the skin, both in eye radii. */
const EYE_RINGS = [
  [1.06, -0.16],
  [0.72, 0.2],
  [0, 0.34],
];

/** Turns a point of the drawing, and its distance to port of a fin's midplane, into a position. */
export type Placement = (point: Point, out: number) => Vec3;

export const upright: Placement = ({ x, y }, out) => [out * SCALE, y * SCALE, 0.5 - x * SCALE];

/** Places the port one of a pair of fins, hinged on the flank. */
export function hinged(fin: PairedFin, body: Body): Placement {
  const [first, last] = hingeOf(fin);
  const seat = Math.min(body.flankAt(first), body.flankAt(last)) - ROOT_THICKNESS;
  const [cosine, sine] = [Math.cos(fin.spread), Math.sin(fin.spread)];
  return (point, out) => {
    const foot = between(first, last, shareAlong(point, first, last));
    const reach = Math.max(gap(point, foot), 1e-9);
    const swung = between(foot, point, cosine - (out * sine) / reach);
    return upright(swung, seat + reach * sine + out * cosine);
  };
}

/** The body, with `facets` faces from belly to back on each flank. */
export function bodyMesh(body: Body, panel: Panel, rings: number, facets: number): Mesh {
  const stations = body.stations(rings);
  const rows = steps(2 * facets, 0, TAU).map((angle) =>
    stations.map((x) => {
      const point = body.pointAt(x, -Math.cos(angle));
      const out = body.flankAt(point) * Math.sign(Math.sin(angle));
      const painted = body.pointAt(x, -Math.cos(angle) * TEXTURE_REACH);
      return { position: upright(point, out), uv: uvOf(panel, painted) };
    }),
  );
  return loft(rows);
}

/** `flankAt` gives how far the skin that they are set in stands from the midplane. */
export function eyesMesh(eye: Eye, flankAt: (point: Point) => number, panel: Panel): Mesh {
  const rows = EYE_RINGS.map(([reach, height]) =>
    steps(EYE_SIDES, 0, TAU).map((angle) => {
      const radius = reach * eye.radius;
      const point = { x: eye.x + radius * Math.cos(angle), y: eye.y + radius * Math.sin(angle) };
      const out = flankAt(point) + height * eye.radius;
      return { position: upright(point, out), uv: uvOf(panel, point) };
    }),
  );
  return bothSides(loft(rows));
}

function leanSkyward(mesh: Mesh): Mesh {
  return mapVertices(mesh, ({ normal }) => ({
    normal: normalize(along(normal, [0, 1, 0], SKYWARD_LEAN)),
  }));
}

/** Bends the normals of a flat-sided body, so that it takes the light as the full one does. */
export function shadedRound(mesh: Mesh): Mesh {
  const tallest = Math.max(...mesh.vertices.map(({ position }) => Math.abs(position[1])));
  return mapVertices(mesh, ({ position, normal }) => ({
    normal: normalize([normal[0], position[1] / tallest, normal[2]]),
  }));
}

/** A point of a fin, and half the fin's thickness there. */
export interface Knot {
  point: Point;
  out: number;
}

/** Both faces of a fin, from triangles in either winding. They share no vertices, nor normals. */
export function twoFaced(triangles: Knot[][], place: Placement, panel: Panel): Mesh {
  const areaOf = ([a, b, c]: Knot[]) => signedArea(a.point, b.point, c.point);
  const solid = triangles.filter((corners) => Math.abs(areaOf(corners)) > SLIVER_AREA);
  const knots = [...new Set(solid.flat())];
  const faces = [1, -1].map((side) => {
    const wound = solid.flatMap((each) => (areaOf(each) * side > 0 ? each : each.toReversed()));
    return meshOf(
      knots.map(({ point, out }) => ({
        position: place(point, out * side),
        uv: uvOf(panel, point),
      })),
      wound.map((knot) => knots.indexOf(knot)),
    );
  });
  return leanSkyward(merge(faces));
}

/** A fin in full, thick at the root or along the middle and sharp at the edge. */
export function finMesh(fin: Fin, spacing: number, place: Placement, panel: Panel): Mesh {
  const ribs = ribsOf(fin, spacing);
  const isLong = ribs.some(([from, to]) => Math.abs(to.x - from.x) > LONG_RIB);
  const isStout = !isRayed(fin) && gap(...ribs[0]) > FINLET_CHORD;
  const shares = isStout ? [0, 0.35, 1] : steps(isLong && ribs.length < MANY_RIBS ? 2 : 1);
  const rows = ribs.map(([from, to], index) =>
    shares.map((share) => {
      const isRim = share === 1 || (isRayed(fin) ? index % (ribs.length - 1) === 0 : share === 0);
      const out = isRayed(fin) ? ROOT_THICKNESS * (1 - share) : BLADE_THICKNESS * gap(from, to);
      return { point: between(from, to, share), out: isRim ? 0 : out };
    }),
  );
  const triangles = rows.slice(1).flatMap((row, before) =>
    row.slice(1).flatMap((knot, inner) => [
      [rows[before][inner], row[inner], knot],
      [rows[before][inner], knot, rows[before][inner + 1]],
    ]),
  );
  return twoFaced(triangles, place, panel);
}

/** A fin as a flat polygon. */
export function plateMesh(polygon: Point[], place: Placement, panel: Panel): Mesh {
  const knots = polygon.map((point) => ({ point, out: 0 }));
  const triangles = triangulate(polygon).map((corners) =>
    corners.map((point) => knots[polygon.indexOf(point)]),
  );
  return twoFaced(triangles, place, panel);
}

/** A closed shape: a polygon with a low pyramid on each face, peaking at `peak`. */
export function lensMesh(polygon: Point[], peak: Knot, place: Placement, panel: Panel): Mesh {
  const rim = counterClockwise(polygon).map((point) => ({ point, out: 0 }));
  const fan = rim.map((knot, index) => [peak, knot, rim[(index + 1) % rim.length]]);
  return twoFaced(fan, place, panel);
}
