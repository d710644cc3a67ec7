import type { Lightings } from "./materials/model-kit";
import type { Quality } from "./settings";

/** What each quality spends. Shaders make their own choices by `level`, as QUALITY. */
export interface Budget {
  level: 0 | 1 | 2 | 3;
  /** A card that has fewer gives as many as it has. */
  samples: 1 | 4 | 8;
  /** For the ground and the sea, which are seen at a slant. */
  anisotropy: number;
  /** Whose textures use their mips. The rest are always read at full size: sharp, but grainy far off. */
  usesMips: { ground: boolean; models: boolean };
  /** Cells along the side of one patch of the sea, and the same for a lens that is in it. Even. */
  waterCells: number;
  grazingWaterCells: number;
  /** Metres and cells along the side of the wake's patch; both powers of two. */
  wakeSide: number;
  wakeCells: number;
  /** Pixels along a side. */
  rippleMapSize: number;
  windowMapSize: number;
  causticMapSize: number;
  shadowMapSize: number;
  /** Rays along a side of the caustics' tile. */
  causticRays: number;
  cascades: number;
  /** Metres from the eye. */
  shadowReach: number;
  fishShadowReach: number;
  /** Metres within which corals and small plants cast. */
  growthShadowReach: number;
  /** The share of the range of sight beyond which the seabed has no texture. */
  groundDetailShare: number;
  /** Multiplies the distances at which models change to a simpler level of detail. */
  detail: number;
  lightings: Lightings;
  /** Shares of the scene's width, for the sea's surface, the mirror, the shafts and ambient occlusion. */
  seaScale: number;
  mirrorScale: number;
  shaftScale: number;
  occlusionScale: number;
}

/** A shadow mask on the screen can be read only by a pixel. */
export const UNDER_MASK: Lightings = {
  exact: "pixel",
  near: "pixel",
  rock: "pixel",
  plain: "pixel",
  large: "pixel",
  small: "dappled",
  far: "dappled",
};

const HIGH: Budget = {
  level: 2,
  samples: 4,
  anisotropy: 4,
  usesMips: { ground: true, models: true },
  waterCells: 16,
  grazingWaterCells: 8,
  wakeSide: 128,
  wakeCells: 512,
  rippleMapSize: 384,
  windowMapSize: 384,
  causticMapSize: 768,
  shadowMapSize: 2048,
  causticRays: 220,
  cascades: 3,
  shadowReach: 60,
  fishShadowReach: 10,
  growthShadowReach: 32,
  groundDetailShare: 0.7,
  detail: 1.2,
  lightings: {
    exact: "pixel",
    near: "pixel",
    rock: "pixel",
    plain: "pixel",
    large: "pixel",
    small: "dappled",
    far: "vertex",
  },
  seaScale: 1,
  mirrorScale: 0.6,
  shaftScale: 0.4,
  occlusionScale: 0.5,
};

export const BUDGETS: Record<Quality, Budget> = {
  low: {
    level: 0,
    samples: 1,
    anisotropy: 1,
    usesMips: { ground: false, models: false },
    waterCells: 8,
    grazingWaterCells: 4,
    wakeSide: 64,
    wakeCells: 128,
    rippleMapSize: 128,
    windowMapSize: 128,
    causticMapSize: 256,
    shadowMapSize: 512,
    causticRays: 80,
    cascades: 2,
    shadowReach: 32,
    fishShadowReach: 0,
    growthShadowReach: 6,
    groundDetailShare: 0.28,
    detail: 0.4,
    lightings: {
      exact: "pixel",
      near: "dappled",
      rock: "dappled",
      plain: "vertex",
      large: "dappled",
      small: "vertex",
      far: "vertex",
    },
    seaScale: 0.5,
    mirrorScale: 0.25,
    shaftScale: 0.125,
    occlusionScale: 0,
  },
  medium: {
    level: 1,
    samples: 1,
    anisotropy: 1,
    usesMips: { ground: true, models: true },
    waterCells: 12,
    grazingWaterCells: 6,
    wakeSide: 64,
    wakeCells: 256,
    rippleMapSize: 192,
    windowMapSize: 192,
    causticMapSize: 384,
    shadowMapSize: 1024,
    causticRays: 128,
    cascades: 2,
    shadowReach: 42,
    fishShadowReach: 4,
    growthShadowReach: 10,
    groundDetailShare: 0.45,
    detail: 0.7,
    lightings: {
      exact: "pixel",
      near: "pixel",
      rock: "dappled",
      plain: "vertex",
      large: "dappled",
      small: "vertex",
      far: "vertex",
    },
    seaScale: 0.7,
    mirrorScale: 0.35,
    shaftScale: 0.25,
    occlusionScale: 0.3,
  },
  high: HIGH,
  // It lists and draws the same things as `high`, so all that it adds falls on the GPU.
  ultra: {
    ...HIGH,
    level: 3,
    samples: 8,
    anisotropy: 16,
    waterCells: 24,
    grazingWaterCells: 16,
    rippleMapSize: 512,
    windowMapSize: 512,
    causticMapSize: 1024,
    shadowMapSize: 4096,
    causticRays: 320,
    groundDetailShare: 1,
    lightings: { ...HIGH.lightings, small: "pixel", far: "dappled" },
    mirrorScale: 1,
    shaftScale: 0.5,
    occlusionScale: 1,
  },
};
