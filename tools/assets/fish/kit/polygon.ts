import { distanceToSegment, signedArea, type Point } from "./outline";

/** Dropping a corner costs this much area per square of the length of the edge left behind. */
const BENDING_COST = 0.02;
/** And this much per square of how far it stuck out, which spares sickles and streamers. */
const TIP_COST = 0.6;

type Triangle = [Point, Point, Point];

function cornerAt(polygon: Point[], index: number): Triangle {
  const count = polygon.length;
  return [polygon[(index + count - 1) % count], polygon[index], polygon[(index + 1) % count]];
}

export function areaOf(polygon: Point[]): number {
  return polygon.reduce((sum, point, index) => {
    return sum + signedArea(polygon[0], point, polygon[(index + 1) % polygon.length]);
  }, 0);
}

export function counterClockwise(polygon: Point[]): Point[] {
  return areaOf(polygon) > 0 ? polygon : polygon.toReversed();
}

/**
 * Drops the corners that matter least until the polygons need only so many triangles in all.
 * A polygon stands for `copies` fins, and vanishes when its last triangle is the cheapest loss.
 */
export function thinOut(polygons: Point[][], copies: number[], triangles: number): Point[][] {
  const kept = polygons.map((polygon) => [...polygon]);
  const total = () =>
    kept.reduce((sum, polygon, at) => sum + Math.max(0, polygon.length - 2) * copies[at], 0);
  while (total() > triangles) {
    let cheapest = { polygon: kept[0], index: 0, cost: Infinity };
    for (const polygon of kept.filter(({ length }) => length > 2)) {
      polygon.forEach((_, index) => {
        const [before, corner, after] = cornerAt(polygon, index);
        const area = Math.abs(signedArea(before, corner, after));
        const tip = TIP_COST * distanceToSegment(corner, before, after) ** 2;
        const cost = area + tip + BENDING_COST * (after.x - before.x) ** 2;
        if (cost < cheapest.cost) cheapest = { polygon, index, cost };
      });
    }
    cheapest.polygon.splice(cheapest.index, 1);
  }
  return kept;
}

function contains([a, b, c]: Triangle, point: Point): boolean {
  return Math.min(signedArea(a, b, point), signedArea(b, c, point), signedArea(c, a, point)) > 0;
}

/** Clips ears, those shortest along the fish first, so that the triangles follow a bend. */
export function triangulate(polygon: Point[]): Triangle[] {
  let left = counterClockwise(polygon);
  const triangles: Triangle[] = [];
  while (left.length > 2) {
    const corners = left.map((_, index) => cornerAt(left, index));
    corners.sort((a, b) => Math.abs(a[2].x - a[0].x) - Math.abs(b[2].x - b[0].x));
    const ear = corners.find(
      (corner) => signedArea(...corner) > 0 && !left.some((point) => contains(corner, point)),
    );
    if (!ear) break;
    triangles.push(ear);
    left = left.filter((point) => point !== ear[1]);
  }
  return triangles;
}
