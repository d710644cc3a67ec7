import type { SKRSContext2D } from "@napi-rs/canvas";
import { css, srgb } from "../../kit/paint";
import { curve, mix, scale, steps, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";

export interface LeafShape {
  /** Half its width from stalk to tip, both as shares of its length. */
  outline: (t: number) => number;
  /** Pairs of side veins. */
  veins: number;
}

/** Half widths at even steps from stalk to tip. */
export function leafShape(halfWidths: number[], veins: number): LeafShape {
  const last = halfWidths.length - 1;
  return { outline: curve(halfWidths.map((half, index) => [index / last, half])), veins };
}

/** Broadest near the stalk, with a drip tip, as a fig's. */
export const OVATE = leafShape([0, 0.2, 0.27, 0.26, 0.19, 0.07, 0], 0);
/** Broadest near its round tip, as a sea almond's. */
export const OBOVATE = leafShape([0.01, 0.06, 0.13, 0.2, 0.25, 0.26, 0.21, 0], 4);
export const LANCE = leafShape([0.06, 0.15, 0.15, 0.1, 0], 0);

const VEIN = srgb("#e2eea0");
const SHADOW = "#0c281848";
const OUTLINE_POINTS = 28;

export function drawLine(context: SKRSContext2D, points: Vec2[], width: number, color: Vec3): void {
  context.strokeStyle = css(color);
  context.lineWidth = width;
  context.beginPath();
  for (const point of points) context.lineTo(...point);
  context.stroke();
}

export interface LeafPlace {
  at: Vec2;
  /** Radians clockwise from pointing right. */
  angle: number;
  length: number;
  /** Under 1 for a leaf that is turned partly edge on. */
  breadth?: number;
}

/** A leaf folded along its midrib, so that one half is lighter, and darker toward its stalk. */
export function drawLeaf(
  context: SKRSContext2D,
  { outline, veins }: LeafShape,
  { at, angle, length, breadth = 1 }: LeafPlace,
  color: Vec3,
): void {
  context.save();
  context.translate(...at);
  context.rotate(angle);
  context.scale(length, length * breadth);
  for (const side of [1, -1]) {
    const shading = context.createLinearGradient(0, 0, 0.8, 0);
    shading.addColorStop(0, css(scale(color, 0.76 + 0.05 * side)));
    shading.addColorStop(1, css(scale(color, 1 + 0.07 * side)));
    context.fillStyle = shading;
    context.beginPath();
    context.moveTo(0, -0.01 * side);
    for (const t of steps(OUTLINE_POINTS)) context.lineTo(t, side * outline(t));
    context.fill();
    for (let vein = 0; vein < veins; vein++) {
      const root = (0.8 * (vein + 0.6)) / veins;
      const end: Vec2 = [root + 0.12, 0.85 * side * outline(root + 0.12)];
      drawLine(context, [[root, 0], end], 0.06 / veins, mix(color, VEIN, 0.25));
    }
  }
  const midrib = steps(1, 0, 0.88).map((t): Vec2 => [t, 0]);
  drawLine(context, midrib, veins > 4 ? 0.012 : 0.026, mix(color, VEIN, 0.45));
  context.restore();
}

/** Darkens what is already drawn round a leaf that is about to cover it, so that the two read apart. */
export function drawLeafShadow(
  context: SKRSContext2D,
  { outline }: LeafShape,
  { at, angle, length, breadth = 1 }: LeafPlace,
): void {
  context.save();
  context.translate(...at);
  context.rotate(angle);
  context.scale(length, length * breadth);
  context.globalCompositeOperation = "source-atop";
  context.strokeStyle = SHADOW;
  context.lineWidth = 0.2;
  context.lineJoin = "round";
  for (const side of [1, -1]) {
    context.beginPath();
    for (const t of steps(OUTLINE_POINTS, 0.2, 1)) context.lineTo(t, side * outline(t));
    context.stroke();
  }
  context.restore();
}

/** A flower of five petals, seen from the front. */
export function drawFlower(context: SKRSContext2D, at: Vec2, radius: number, color: Vec3): void {
  const shading = context.createRadialGradient(...at, 0, ...at, radius);
  shading.addColorStop(0.1, css(scale(color, 0.55)));
  shading.addColorStop(0.55, css(color));
  context.fillStyle = shading;
  context.beginPath();
  for (const angle of steps(40, 0, TAU)) {
    const reach = radius * (0.75 + 0.25 * Math.abs(Math.sin(2.5 * angle)));
    context.lineTo(...toward(at, angle, reach));
  }
  context.fill();
}

export function toward([x, y]: Vec2, angle: number, distance: number): Vec2 {
  return [x + distance * Math.cos(angle), y + distance * Math.sin(angle)];
}
