import { clamp, lerp, smoothstep, steps } from "../../kit/vector";
import { isRayed, outlineOf, ribsAt, type Rib } from "./fin";
import { line, region, within, without, type Mask } from "./masks";
import { distanceToSegment, shareAlong, type Point } from "./outline";
import { embossed, gradient, type Skin } from "./skin";
import type { Fin } from "./species";

const MEMBRANE_OPACITY = 0.45;
const BLADE_RIBS = 48;
const RIBS_PER_RAY = 6;
/** Paint runs this far past a fin's outline, which its triangles only approximate. */
const OVERSPRAY = 0.5;
const RAY_SHADOW = -0.22;
const MEMBRANE_LIGHT = 0.07;

export function maskOf(fin: Fin): Mask {
  return region(outlineOf(fin), 0, OVERSPRAY);
}

/** Finds how far a point lies across the ribs, and how far along the nearest; both 0 to 1. */
function locator(ribs: Rib[]): (point: Point) => { across: number; along: number } {
  return (point) => {
    const distances = ribs.map(([from, to]) => distanceToSegment(point, from, to));
    const nearest = distances.indexOf(Math.min(...distances));
    return {
      across: nearest / (ribs.length - 1),
      along: clamp(shareAlong(point, ...ribs[nearest])),
    };
  };
}

/** Lays down a fin's plain colour. */
export function primeFin(skin: Skin, fin: Fin): void {
  const last = fin.colours.length - 1;
  const colourAt = gradient(fin.colours.map((hex, index) => [index / last, hex]));
  const locate = locator(ribsAt(fin, steps(BLADE_RIBS)));
  skin.each(maskOf(fin), (pixel) => {
    const { across, along } = locate(pixel.point);
    pixel.colour = colourAt(isRayed(fin) ? along : across);
  });
}

/** Adds what lies over the pattern, except where `hidden`: margins, rays and translucency. */
export function detailFin(skin: Skin, fin: Fin, hidden: Mask): void {
  const exposed = without(maskOf(fin), hidden);
  fin.markings?.(skin);
  if (!isRayed(fin)) {
    skin.emboss(0.14, within(exposed, line(fin.leading, 0.8, 0.8)));
    skin.emboss(-0.14, within(exposed, line(fin.trailing, 0.8, 1)));
    return;
  }
  for (const [colour, width] of fin.margins ?? []) {
    skin.paint(colour, within(exposed, line(fin.edge, width * 2)));
  }
  const locate = locator(ribsAt(fin, steps(fin.rays * RIBS_PER_RAY)));
  skin.each(exposed, (pixel, coverage) => {
    const { across, along } = locate(pixel.point);
    const ray = (0.5 + 0.5 * Math.cos(2 * Math.PI * across * fin.rays)) ** 2;
    const thinness = smoothstep(0.05, 0.85, along) * coverage;
    const relief = lerp(MEMBRANE_LIGHT, RAY_SHADOW, ray) * smoothstep(0, 0.4, along) * coverage;
    pixel.colour = embossed(pixel.colour, relief);
    pixel.opacity = lerp(1, fin.opacity ?? MEMBRANE_OPACITY, thinness * (1 - ray / 2));
  });
}
