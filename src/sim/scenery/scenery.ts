import type { Vec3 } from "../math";

export interface Prop {
  model: string;
  position: Vec3;
  yaw: number;
  pitch: number;
  roll: number;
  scale: number;
  /** A linear multiplier near 1. */
  tint: Vec3;
}

export const SCENERY_MODELS: string[] = [
  "wreck",
  "rock-boulder",
  "rock-slab",
  "rock-bommie",
  "rock-pinnacle",
  "coral-staghorn",
  "coral-table",
  "coral-brain",
  "coral-cauliflower",
  "coral-plate",
  "sea-fan",
  "sponge-tube",
  "sponge-barrel",
  "seagrass",
  "palm",
  "bush",
];
