import type { SKRSContext2D } from "@napi-rs/canvas";
import { createRandom } from "../kit/noise";
import type { Random } from "../kit/noise";
import { css, draw, paint, sample } from "../kit/paint";
import type { Picture, Size } from "../kit/paint";
import { clamp, GOLDEN_ANGLE, lerp, mix, scale, smoothstep, TAU } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";

/** How one kind of crown is painted. Colours are sRGB, and lengths are shares of its picture. */
export interface Leafage {
  /** A leaf under a bough, in its middle, and on its top. */
  greens: [Vec3, Vec3, Vec3];
  boughs: number;
  /** Half the width and half the height of a bough. */
  bough: Vec2;
  /** The length and the width of a leaf. */
  leaf: Vec2;
  /** How many leaves spread from the end of a twig. */
  whorl: number;
}

/** Pixels along the side of one crown's picture. */
const CELL = 256;
/** Half the width and half the height of the oval that a crown fills, clear of its card's edges. */
const SPREAD: Vec2 = [0.5, 0.5];
/** How many times over the leaves cover a bough. */
const LEAF_COVER = 3.2;
/** What is left of a leaf's brightness at the foot of the crown. */
const FOOT_SHADE = 0.62;
/** Steps of opacity. The edge is cut anyway, and WebP stores few steps in far fewer bytes. */
const OPACITY_STEPS = 3;
/** Not quite clear, or the encoder would drop the colour that the cut edges blend with. */
const LEAST_OPACITY = 0.02;

/** Leaves drawn on a clear ground, whose colour is `backing` so that their edges get no halo. */
export function cutOut(
  size: Size,
  backing: Vec3,
  strokes: (context: SKRSContext2D) => void,
): Picture {
  const drawn = draw(size, strokes);
  const picture = paint(size, (u, v) => {
    const [red, green, blue, opacity] = sample(drawn, u, v);
    const stepped = Math.round(opacity * OPACITY_STEPS) / OPACITY_STEPS;
    return [...mix(backing, [red, green, blue], opacity), Math.max(stepped, LEAST_OPACITY)];
  });
  return { ...picture, quality: 70 };
}

function drawWhorl(context: SKRSContext2D, kind: Leafage, color: Vec3, random: Random): void {
  const [length, width] = kind.leaf;
  context.rotate(random.range(0, TAU));
  for (let leaf = 0; leaf < kind.whorl; leaf++) {
    const reach = length * random.range(0.7, 1.15);
    context.rotate(GOLDEN_ANGLE);
    context.fillStyle = css(scale(color, random.range(0.8, 1.18)));
    context.beginPath();
    context.moveTo(0, 0);
    context.quadraticCurveTo(0.6 * reach, width, reach, 0);
    context.quadraticCurveTo(0.6 * reach, -width, 0, 0);
    context.fill();
  }
}

/** A cushion of leaves. The hidden, dark ones are drawn first, and the ones in the open last. */
function drawBough(context: SKRSContext2D, kind: Leafage, [x, y]: Vec2, random: Random): void {
  const { greens, leaf, whorl } = kind;
  const [halfWidth, halfHeight] = kind.bough;
  const whorlArea = 0.6 * whorl * leaf[0] * leaf[1];
  const twigs = Math.ceil((LEAF_COVER * Math.PI * halfWidth * halfHeight) / whorlArea);
  const vigour = random.range(-0.2, 0.2);
  for (let twig = 0; twig < twigs; twig++) {
    const openness = twig / twigs;
    const [angle, spread] = [random.range(0, TAU), Math.sqrt(random.next())];
    const rise = lerp(spread * Math.sin(angle), 0.6, 0.3 * openness);
    const [across, down] = [x + halfWidth * spread * Math.cos(angle), y - halfHeight * rise];
    const light = clamp(0.24 + 0.58 * rise + 0.32 * openness + vigour + random.range(-0.2, 0.2));
    const green = mix(mix(greens[0], greens[1], clamp(2 * light)), greens[2], clamp(2 * light - 1));
    context.save();
    context.translate(across, down);
    drawWhorl(context, kind, scale(green, lerp(1, FOOT_SHADE, smoothstep(0.4, 1, down))), random);
    context.restore();
  }
}

function drawCrown(context: SKRSContext2D, kind: Leafage, random: Random): void {
  const [reachX, reachY] = SPREAD.map((half, axis) => half - kind.bough[axis] - 0.8 * kind.leaf[0]);
  const depths = kind.greens[0];
  const heart: Leafage = {
    ...kind,
    greens: [scale(depths, 0.7), depths, scale(depths, 1.25)],
    bough: [reachX, reachY],
  };
  drawBough(context, heart, [0.5, 0.56], random);

  const places = Array.from({ length: kind.boughs }, (_, index): Vec2 => {
    const spread = Math.sqrt((index + 1) / kind.boughs) * random.range(0.92, 1);
    const angle = index * GOLDEN_ANGLE + random.range(-0.25, 0.25);
    return [0.5 + reachX * spread * Math.cos(angle), 0.5 + reachY * spread * Math.sin(angle)];
  });
  // From the top down, so that the bright top of each bough stands against the shade of the last.
  for (const place of places.sort((a, b) => a[1] - b[1])) {
    const size = random.range(0.6, 1.2);
    const bough: Vec2 = [size * kind.bough[0], size * kind.bough[1]];
    drawBough(context, { ...kind, bough }, place, random);
  }
}

/** A row of square pictures, each of one kind of crown from the side. */
export function paintCrowns(kinds: Leafage[]): Picture {
  return cutOut([CELL * kinds.length, CELL], kinds[0].greens[1], (context) => {
    kinds.forEach((kind, index) => {
      context.setTransform(CELL, 0, 0, CELL, index * CELL, 0);
      drawCrown(context, kind, createRandom(index + 1));
    });
  });
}
