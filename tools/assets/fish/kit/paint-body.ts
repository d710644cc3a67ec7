import { hash, noise } from "../../kit/noise";
import { srgb } from "../../kit/paint";
import { clamp, lerp, mix, multiply, smoothstep } from "../../kit/vector";
import type { Body } from "./body";
import { everywhere, line, region, shifted, spot, within, without, type Mask } from "./masks";
import { between, gap, knotsOf, trace, type Path, type Point } from "./outline";
import { embossed, gradient, type Skin } from "./skin";
import type { Eye, Scales, Species } from "./species";

/** The body's colour gives way to the tail's over this length. */
const TAIL_BLEND = 6;
/** Paint runs this far past back and belly, so that fin colours stay off them. */
const OVERSPRAY = 0.3;
/** In scale widths: the distance between columns of scales, and the radius of their rear edge. */
const SCALE_PITCH = 0.55;
const SCALE_RADIUS = 0.68;
/** How far the cheek's crease lies from the gill cover's edge toward the eye. */
const CHEEK_SHARE = 0.38;
const PUPIL = "#06080e";

export function bodyMask(body: Body): Mask {
  return ({ x, y }, texel) => {
    const outside = Math.max(y - body.back(x), body.belly(x) - y) - OVERSPRAY;
    return smoothstep(texel, -texel, outside) * smoothstep(0, TAIL_BLEND, body.length - x);
  };
}

export function countershade(skin: Skin, body: Body, species: Species): void {
  const colourAt = gradient(species.shading.toReversed());
  skin.each(skin.body, (pixel, coverage) => {
    pixel.colour = mix(pixel.colour, colourAt(body.heightOf(pixel.point)), coverage);
  });
}

/** The scale on top at a place, and how far the place is from the edge of the scale before it. */
function scaleAt(along: number, round: number): { id: number; clear: number; rim: number } {
  let clear = Infinity;
  for (let column = Math.floor((along - SCALE_RADIUS) / SCALE_PITCH) - 1; ; column++) {
    const stagger = (column & 1) / 2;
    const row = Math.round(round - stagger);
    const reach = Math.hypot(along - column * SCALE_PITCH, round - row - stagger) - SCALE_RADIUS;
    if (reach < 0) return { id: hash(column, row), clear, rim: -reach };
    clear = Math.min(clear, reach);
  }
}

function paintScales(skin: Skin, body: Body, scales: Scales, scaled: Mask): void {
  const seam = scales.seam && srgb(scales.seam);
  const deepest = body.length * 0.4;
  const girth = (body.back(deepest) - body.belly(deepest)) / 2;
  skin.each(scaled, (pixel, coverage) => {
    const height = clamp(body.heightOf(pixel.point), -1, 1);
    const round = lerp(pixel.point.y, Math.asin(height * 0.95) * girth, 0.45);
    const { id, clear, rim } = scaleAt(pixel.point.x / scales.size, round / scales.size);
    const strength = scales.relief * coverage * smoothstep(1, 0.85, Math.abs(height));
    const pocket = smoothstep(0.24, 0.04, clear);
    if (seam) pixel.colour = mix(pixel.colour, seam, pocket * strength * 0.85);
    const light = 0.2 * smoothstep(0.3, 0, rim) + 0.24 * (id - 0.5) - (seam ? 0.08 : 0.3) * pocket;
    pixel.colour = embossed(pixel.colour, light * strength);
  });
}

/** A fold of skin: a dark line with a shadow on the side that it overhangs, and a lit lip. */
function crease(skin: Skin, path: Path, depth: number, toward: Point): void {
  const fold = (width: number, softness: number, by: number) =>
    within(skin.body, shifted(line(path, width, softness), toward.x * by, toward.y * by));
  skin.emboss(-0.16 * depth, fold(1, 1, 0.7));
  skin.emboss(0.26 * depth, fold(0.6, 0.5, -0.55));
  skin.emboss(-0.32 * depth, fold(0.26, 0, 0));
}

function pathThrough(points: Point[]): Path {
  return points.map(({ x, y }) => `${x},${y}`).join(" ");
}

/** What a bony fish has and a shark lacks: gill cover, cheek plate, upper lip and nostril. */
function paintBonyPlates(skin: Skin, { eye, mouth }: Species, gillCover: Path): void {
  const cheek = knotsOf(gillCover).map((knot) => between(knot, eye, CHEEK_SHARE));
  crease(skin, gillCover, 1, { x: 1, y: 0 });
  crease(skin, pathThrough(cheek.slice(1)), 0.45, { x: 1, y: 0 });

  const gape = knotsOf(mouth);
  const corner = gape[gape.length - 1];
  const lipWidth = Math.min(1.1, corner.x / 4);
  const lip = gape.map(({ x, y }) => ({ x: x * 1.05, y: y + lipWidth }));
  crease(skin, pathThrough([...lip, corner]), 0.5, { x: 0, y: 0.5 });
  skin.emboss(-0.4, spot(eye.x - eye.radius * 1.6, eye.y - eye.radius * 0.3, 0.2));
}

function paintFace(skin: Skin, species: Species): void {
  const { eye, mouth, gillCover } = species;
  if (gillCover) paintBonyPlates(skin, species, gillCover);
  crease(skin, mouth, 1, { x: 0, y: -0.6 });
  skin.paint("#30242c", line(mouth, 0.26), 0.7);
  skin.emboss(0.1, spot(eye.x, eye.y, eye.radius * 1.4, 0.5));
  skin.emboss(-0.35, spot(eye.x, eye.y, eye.radius * 1.08, 0.3));
}

export function paintEye(skin: Skin, eye: Eye): void {
  const { x, y, radius } = eye;
  const iris = srgb(eye.iris);
  skin.each(spot(x, y, radius * 1.02), (pixel, coverage) => {
    const angle = Math.atan2(pixel.point.y - y, pixel.point.x - x);
    const reach = gap(pixel.point, eye) / radius;
    const fibres = 0.12 * noise([Math.cos(angle), Math.sin(angle), reach / 3], 7);
    const lid = 0.35 * smoothstep(0.3, 1, Math.sin(angle));
    const ring = 0.35 * smoothstep(0.76, 0.62, reach) - 0.5 * smoothstep(0.82, 1, reach);
    pixel.colour = mix(pixel.colour, embossed(iris, fibres + ring - lid), coverage);
  });
  const slit = line(`${x},${y - radius * 0.45} ${x},${y + radius * 0.45}`, radius * 0.45);
  skin.paint(PUPIL, eye.slit ? slit : spot(x, y, radius * 0.62));
  skin.paint(
    "#3c6c90",
    spot(x + radius * 0.1, y - radius * 0.35, radius * 0.14, radius * 0.2),
    0.4,
  );
  skin.paint("#ffffff", spot(x - radius * 0.2, y + radius * 0.32, radius * 0.1), 0.8);
}

/** Adds what lies over the pattern: scales, mottling, mother-of-pearl, lateral line and face. */
export function detailBody(skin: Skin, body: Body, species: Species): void {
  const { scales, gillCover, lateralLine, sheen } = species;
  if (scales && gillCover) {
    const gill = trace(gillCover);
    const head = region([{ x: -9, y: 50 }, ...gill, { x: -9, y: -50 }], 0.6);
    paintScales(skin, body, scales, without(skin.body, head));
  }
  skin.each(everywhere, (pixel) => {
    const { x, y } = pixel.point;
    const mottle = 0.045 * noise([x / 2, y, 0], 0.4, { octaves: 3 }) + 0.02 * noise([x, y, 0], 2.5);
    const blotch = 0.06 * sheen * noise([x / 3, y, 5], 0.9, { octaves: 2 });
    const pearl = 0.06 * sheen * noise([x / 2, y, 9], 0.3, { octaves: 2 });
    const shimmering = multiply(pixel.colour, [1 + pearl, 1 - pearl / 2, 1 + pearl / 4]);
    pixel.colour = embossed(shimmering, mottle + blotch);
  });
  if (lateralLine) {
    skin.emboss(-0.13, line(lateralLine, 0.25));
    skin.emboss(0.12, shifted(line(lateralLine, 0.25), 0, 0.35));
  }
  paintFace(skin, species);
  paintEye(skin, species.eye);
}
