import { clamp, curve, steps } from "../../kit/vector";

/**
 * Curves on a drawing of a fish seen from the side. The unit is a hundredth of its length:
 * x runs from 0 at the snout to 100 at the tail tip, and y runs up from the spine.
 */
export interface Point {
  x: number;
  y: number;
}

/** Points written as "x,y x,y ...". A smooth curve joins them, with a corner at any marked "x,y!". */
export type Path = string;

/** Gives the point at a share, 0 to 1, of the way along a curve. */
export type Curve = (share: number) => Point;

export interface Bounds {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

const STEPS_PER_SPAN = 6;

export function knotsOf(path: Path): (Point & { corner: boolean })[] {
  return path.split(" ").map((word) => {
    const [x, y] = word.replace("!", "").split(",").map(Number);
    if (!Number.isFinite(x + y)) throw new Error(`"${word}" in "${path}" is not a point.`);
    return { x, y, corner: word.endsWith("!") };
  });
}

export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

export function gap(from: Point, to: Point): number {
  return Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
}

/** Positive when the corners run counter-clockwise. */
export function signedArea(a: Point, b: Point, c: Point): number {
  return ((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) / 2;
}

/** How far the foot of a point's perpendicular lies along the line from `from` (0) to `to` (1). */
export function shareAlong(point: Point, from: Point, to: Point): number {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  return ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
}

export function distanceToSegment(point: Point, from: Point, to: Point): number {
  const share = clamp(shareAlong(point, from, to));
  const dx = from.x + (to.x - from.x) * share - point.x;
  const dy = from.y + (to.y - from.y) * share - point.y;
  return Math.sqrt(dx * dx + dy * dy);
}

export function boundsOf(points: Point[], margin: number): Bounds {
  const xs = points.map((point) => point.x);
  const ys = points.map((point) => point.y);
  return {
    left: Math.min(...xs) - margin,
    right: Math.max(...xs) + margin,
    bottom: Math.min(...ys) - margin,
    top: Math.max(...ys) + margin,
  };
}

function hermite(from: number, to: number, leaving: number, arriving: number, t: number): number {
  const eased = t * t * (3 - 2 * t);
  return from + (to - from) * eased + t * (1 - t) * (leaving * (1 - t) - arriving * t);
}

/** A spline through a path's points. Every span takes an equal share, whatever its length. */
export function curveOf(path: Path): Curve {
  const knots = knotsOf(path);
  const spans = knots.length - 1;
  const tangent = (at: number, span: number): Point => {
    const smooth = at > 0 && at < spans && !knots[at].corner;
    const from = knots[smooth ? at - 1 : span];
    const to = knots[smooth ? at + 1 : span + 1];
    const scale = gap(knots[span], knots[span + 1]) / (gap(from, knots[at]) + gap(knots[at], to));
    return { x: (to.x - from.x) * scale, y: (to.y - from.y) * scale };
  };
  return (share) => {
    const span = Math.min(spans - 1, Math.floor(share * spans));
    const t = share * spans - span;
    const leaving = tangent(span, span);
    const arriving = tangent(span + 1, span);
    return {
      x: hermite(knots[span].x, knots[span + 1].x, leaving.x, arriving.x, t),
      y: hermite(knots[span].y, knots[span + 1].y, leaving.y, arriving.y, t),
    };
  };
}

/** A path as a fine polyline. */
export function trace(path: Path): Point[] {
  return steps((knotsOf(path).length - 1) * STEPS_PER_SPAN).map(curveOf(path));
}

/** A path as y for any x. Interpolating over the root of x rounds the snout as a parabola. */
export function profileOf(path: Path): (x: number) => number {
  const overRoot = curve(knotsOf(path).map(({ x, y }) => [Math.sqrt(x), y]));
  return (x) => overRoot(Math.sqrt(Math.max(0, x)));
}
