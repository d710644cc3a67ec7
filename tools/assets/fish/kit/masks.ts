import { noise } from "../../kit/noise";
import { smoothstep } from "../../kit/vector";
import { boundsOf, distanceToSegment, trace, type Bounds, type Path, type Point } from "./outline";

/** How much paint a point takes, 0 to 1. No edge is sharper than `texel`, a pixel's width. */
export type Mask = (point: Point, texel: number) => number;

/** Wider than any texel, so that skipping points beyond it never clips an edge. */
const SAFE_MARGIN = 0.6;

function isOutside({ x, y }: Point, { left, right, bottom, top }: Bounds): boolean {
  return x < left || x > right || y < bottom || y > top;
}

function coverage(distanceOutside: number, softness: number, texel: number): number {
  const blur = Math.max(softness, texel * 0.75);
  return smoothstep(blur, -blur, distanceOutside);
}

function distanceToPolyline(point: Point, points: Point[]): number {
  let nearest = Infinity;
  for (let index = 1; index < points.length; index++) {
    nearest = Math.min(nearest, distanceToSegment(point, points[index - 1], points[index]));
  }
  return nearest;
}

function isEnclosed({ x, y }: Point, ring: Point[]): boolean {
  let inside = false;
  for (let index = 1; index < ring.length; index++) {
    const from = ring[index - 1];
    const to = ring[index];
    if (from.y > y === to.y > y) continue;
    if (x < from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y)) inside = !inside;
  }
  return inside;
}

/** The inside of a polygon, and `growth` beyond it. */
export function region(polygon: Point[], softness = 0, growth = 0): Mask {
  const ring = [...polygon, polygon[0]];
  const bounds = boundsOf(ring, softness + growth + SAFE_MARGIN);
  return (point, texel) => {
    if (isOutside(point, bounds)) return 0;
    const distance = distanceToPolyline(point, ring) * (isEnclosed(point, ring) ? -1 : 1);
    return coverage(distance - growth, softness, texel);
  };
}

/** The inside of a path, closed by a straight line. */
export function patch(path: Path, softness = 0): Mask {
  return region(trace(path), softness);
}

export function line(path: Path, width: number, softness = 0): Mask {
  const points = trace(path);
  const bounds = boundsOf(points, width / 2 + softness + SAFE_MARGIN);
  return (point, texel) => {
    if (isOutside(point, bounds)) return 0;
    return coverage(distanceToPolyline(point, points) - width / 2, softness, texel);
  };
}

export function spot(x: number, y: number, radius: number, softness = 0): Mask {
  return (point, texel) => {
    const distance = Math.sqrt((point.x - x) ** 2 + (point.y - y) ** 2);
    return coverage(distance - radius, softness, texel);
  };
}

export const everywhere: Mask = () => 1;

export function within(limit: Mask, mask: Mask): Mask {
  return (point, texel) => {
    const covered = mask(point, texel);
    return covered > 0 ? covered * limit(point, texel) : 0;
  };
}

export function without(mask: Mask, hole: Mask): Mask {
  return within((point, texel) => 1 - hole(point, texel), mask);
}

/** Lets a shape wander by up to `amount`, as living patterns do, about once in `wavelength`. */
export function wavering(mask: Mask, amount: number, wavelength: number): Mask {
  return ({ x, y }, texel) => {
    const dx = amount * noise([x, y, 0], 1 / wavelength, { seed: 1 });
    const dy = amount * noise([x, y, 0], 1 / wavelength, { seed: 2 });
    return mask({ x: x + dx, y: y + dy }, texel);
  };
}

/** Covers what any of the masks covers. */
export function anyOf(masks: Mask[]): Mask {
  return (point, texel) => masks.reduce((most, mask) => Math.max(most, mask(point, texel)), 0);
}

export function shifted(mask: Mask, dx: number, dy: number): Mask {
  return ({ x, y }, texel) => mask({ x: x - dx, y: y - dy }, texel);
}
