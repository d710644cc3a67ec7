/** Pictures of single fronds, each with its stalk at the bottom and stretched to fill its panel. */
import { css, srgb } from "../../kit/paint";
import { curve, lerp, mix, scale, steps, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { drawn } from "./atlas";
import type { Painter } from "./atlas";
import { drawLeaf, drawLine, leafShape } from "./leaf";
import type { LeafShape } from "./leaf";

const UP = -TAU / 4;
const STALK = steps(1, 1, 0.03).map((v): Vec2 => [0.5, v]);

const PINNA: LeafShape = {
  outline: (t) => 0.075 * (1 - t ** 2.2) * (0.55 + 0.6 * Math.abs(Math.sin(26 * t))),
  veins: 0,
};
const STRAP = leafShape([0.018, 0.034, 0.03, 0.018, 0], 0);

/** Leaflets down both sides of a stalk. `sweep` is their angle from it. */
function feather(shape: LeafShape, pairs: number, sweep: number, colors: [Vec3, Vec3]): Painter {
  const reach = curve([
    [0.12, 0.3],
    [0.38, 0.47],
    [0.7, 0.34],
    [1, 0.06],
  ]);
  return drawn(mix(...colors, 0.4), (context, random) => {
    for (const [index, along] of steps(2 * pairs - 1, 0.12, 0.96).entries()) {
      const leaflet = {
        at: [0.5, 1 - along] as Vec2,
        angle: UP + (index % 2 ? 1 : -1) * (sweep + random.range(-0.05, 0.05)),
        length: reach(along) * random.range(0.88, 1.02),
        breadth: 0.38 / (reach(along) + 0.08),
      };
      drawLeaf(context, shape, leaflet, mix(...colors, 0.6 * along + 0.4 * random.next()));
    }
    drawLine(context, STALK, 0.022, scale(colors[0], 0.9));
  });
}

export const fernPainter = feather(PINNA, 19, 1.47, [srgb("#4a8a34"), srgb("#a6d456")]);
export const deadFrondPainter = feather(STRAP, 26, 1.25, [srgb("#8a6440"), srgb("#d2b078")]);

const BANANA_GREEN = srgb("#86bc48");
const PADDLE = leafShape([0.02, 0.03, 0.36, 0.45, 0.46, 0.45, 0.4, 0.3, 0], 0);

/** A ribbed paddle, torn by the wind from its edges to its midrib. */
export const bananaPainter = drawn(BANANA_GREEN, (context, random) => {
  drawLeaf(context, PADDLE, { at: [0.5, 1], angle: UP, length: 0.98 }, BANANA_GREEN);
  context.globalCompositeOperation = "source-atop";
  for (const v of steps(70, 0.03, 0.9)) {
    const rib = [0, 0.5, 1].map((u): Vec2 => [u, v - 0.1 * Math.abs(u - 0.5)]);
    context.globalAlpha = 0.3;
    drawLine(context, rib, 0.007, scale(BANANA_GREEN, random.range(0.6, 1.25)));
  }
  context.globalAlpha = 1;
  drawLine(context, STALK, 0.045, srgb("#c4dc80"));
  context.globalCompositeOperation = "destination-out";
  steps(6, 0.2, 0.72).forEach((middle, index) => {
    const [v, side] = [middle + random.range(-0.04, 0.04), index % 2 ? 1 : -1];
    context.beginPath();
    context.moveTo(0.5 + side * random.range(0.04, 0.2), v - 0.01);
    context.lineTo(0.5 + side / 2, v - 0.05);
    context.lineTo(0.5 + side / 2, v - 0.05 - random.range(0.01, 0.025));
    context.fill();
  });
});

const TARO_GREEN = srgb("#5a9c48");
/** How far down its picture a taro leaf's stalk joins it. */
export const TARO_NAVEL = 0.68;

/** A heart, with pale veins that spread from where its stalk joins it. */
export const taroPainter = drawn(TARO_GREEN, (context) => {
  for (const side of [1, -1]) {
    const x = (out: number) => 0.5 + side * out;
    const shading = context.createRadialGradient(0.5, TARO_NAVEL, 0, 0.5, TARO_NAVEL, 0.6);
    shading.addColorStop(0, css(scale(TARO_GREEN, 0.8)));
    shading.addColorStop(1, css(scale(TARO_GREEN, 1.05 + 0.06 * side)));
    context.fillStyle = shading;
    context.beginPath();
    context.moveTo(x(-0.005), 0.02);
    context.bezierCurveTo(x(0.12), 0.17, x(0.47), 0.3, x(0.47), 0.66);
    context.bezierCurveTo(x(0.47), 0.92, x(0.2), 1.1, x(-0.005), 0.78);
    context.fill();
  }
  context.globalCompositeOperation = "source-atop";
  const vein = srgb("#a8d080");
  const midrib = steps(1, 0.05, TARO_NAVEL).map((v): Vec2 => [0.5, v]);
  drawLine(context, midrib, 0.018, vein);
  for (const side of [1, -1]) {
    for (const t of steps(6)) {
      const root = Math.min(lerp(0.25, 0.88, t), TARO_NAVEL);
      const rise = lerp(-0.3, 0.42, t ** 2.5);
      const line = steps(5).map((s): Vec2 => [0.5 + side * 0.46 * s, root + rise * s ** 1.4]);
      drawLine(context, line, 0.009, mix(TARO_GREEN, vein, 0.7));
    }
  }
});

/** One keeled sword, as of a pandanus. */
export const swordPainter = drawn(srgb("#84b04c"), (context) => {
  const sword = leafShape([0.36, 0.44, 0.42, 0.36, 0.24, 0], 0);
  drawLeaf(context, sword, { at: [0.5, 1], angle: UP, length: 0.99 }, srgb("#94c054"));
});

const GRASS: [Vec3, Vec3] = [srgb("#5c9038"), srgb("#c6d470")];

/** A fan of blades. */
export const grassPainter = drawn(mix(...GRASS, 0.5), (context, random) => {
  for (const openness of steps(21)) {
    const lean = random.range(-1, 1);
    const [root, tip] = [0.5 + 0.15 * lean, 0.5 + 0.47 * lean];
    const top = 0.02 + 0.3 * lean * lean + 0.4 * random.next() ** 2;
    context.fillStyle = css(mix(...GRASS, 0.5 * openness + 0.5 * random.next()));
    context.beginPath();
    context.moveTo(root - 0.018, 1);
    context.quadraticCurveTo(root + 0.08 * lean - 0.03, top + 0.2, tip, top);
    context.quadraticCurveTo(root + 0.08 * lean + 0.03, top + 0.2, root + 0.018, 1);
    context.fill();
  }
});
