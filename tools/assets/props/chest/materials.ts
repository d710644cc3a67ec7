import type { SKRSContext2D } from "@napi-rs/canvas";
import type { Material } from "../../kit/glb";
import { createRandom } from "../../kit/noise";
import { draw, linear, normalMap, paint, srgb } from "../../kit/paint";
import type { Picture } from "../../kit/paint";
import { lerp, mix, scale, TAU } from "../../kit/vector";
import type { Vec2 } from "../../kit/vector";
import { barnacles, fouled } from "../fouling";
import { PLAIN_V, relief } from "../wood";

/** The gold picture is a bed of coins, with one large coin and a blank patch at its right. */
const GOLD_SIZE: Vec2 = [512, 256];
const HEAP_PIXELS = 400;
const PIXELS_PER_METRE = 360;
const COIN_CENTRE: Vec2 = [464, 48];
const COIN_PIXELS = 44;
const BEDDED_COINS = 900;

const SODDEN_OAK = srgb("#b08c64");
/** How much of the wreck's turf and crusts has crept over it, in the shelter of the hold. */
const OVERGROWTH = 0.5;

export const POLISHED_UV: Vec2 = [0.92, 0.75];

const toUv = (x: number, y: number): Vec2 => [x / GOLD_SIZE[0], y / GOLD_SIZE[1]];

/** From metres about the middle of a mound. */
export const heapUv = (x: number, z: number): Vec2 =>
  toUv(HEAP_PIXELS / 2 + x * PIXELS_PER_METRE, GOLD_SIZE[1] / 2 + z * PIXELS_PER_METRE);

/** From a point on the unit circle. */
export const coinUv = (x: number, y: number): Vec2 =>
  toUv(COIN_CENTRE[0] + x * COIN_PIXELS, COIN_CENTRE[1] + y * COIN_PIXELS);

/** A doubloon of radius 1 about the origin, struck with a cross. */
function strikeCoin(context: SKRSContext2D, brightness: number): void {
  const ink = (share: number) => {
    const level = 255 * share * brightness;
    return `rgb(${level}, ${level * lerp(0.7, 1, share * brightness)}, ${level * share})`;
  };
  const discs = [
    { radius: 1.06, share: 0.55 },
    { radius: 0.9, share: 1 },
    { radius: 0.74, share: 0.74 },
    { radius: 0.65, share: 0.9 },
  ];
  for (const { radius, share } of discs) {
    context.fillStyle = ink(share);
    context.beginPath();
    context.arc(0, 0, radius, 0, TAU);
    context.fill();
  }
  context.fillStyle = ink(0.7);
  context.fillRect(-0.45, -0.09, 0.9, 0.18);
  context.fillRect(-0.09, -0.45, 0.18, 0.9);
}

function goldPicture(): Picture {
  const random = createRandom(1);
  const picture = draw(GOLD_SIZE, (context) => {
    context.fillStyle = "#70502a";
    context.fillRect(0, 0, ...GOLD_SIZE);
    for (let count = 0; count < BEDDED_COINS; count++) {
      context.resetTransform();
      context.translate(random.range(0, HEAP_PIXELS), random.range(0, GOLD_SIZE[1]));
      context.rotate(random.range(0, TAU));
      context.scale(11.5, random.range(7, 11.5));
      strikeCoin(context, lerp(0.55, 1, count / BEDDED_COINS));
    }
    context.resetTransform();
    context.fillStyle = "#f4f0e8";
    context.fillRect(HEAP_PIXELS + 12, 100, 100, 156);
    context.setTransform(COIN_PIXELS, 0, 0, COIN_PIXELS, ...COIN_CENTRE);
    strikeCoin(context, 1);
  });
  return { ...picture, quality: 45 };
}

export function createMaterials(): Record<"oak" | "gold" | "jewel", Material> {
  const grain = paint(512, (u, v) => {
    const bare = scale(v < PLAIN_V ? SODDEN_OAK : [1, 1, 1], lerp(0.2, 1.1, relief(u, v)));
    return mix(bare, fouled(bare, [u, v]), OVERGROWTH);
  });
  return {
    oak: {
      name: "iron-bound oak",
      texture: { ...grain, quality: 50 },
      normalTexture: {
        ...normalMap(256, (u, v) => 0.008 * (relief(u, v) + barnacles(u, v))),
        quality: 50,
      },
      roughness: 0.9,
    },
    gold: {
      name: "gold",
      color: linear("#ffd24e"),
      texture: goldPicture(),
      metallic: 0.8,
      roughness: 0.3,
      emissive: [0.3, 0.19, 0.03],
    },
    jewel: { name: "jewels", roughness: 0.12, metallic: 0.2, emissive: [0.03, 0.025, 0.025] },
  };
}
