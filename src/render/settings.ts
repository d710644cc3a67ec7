import type { WaveKind } from "../sim/settings";

export type ShadowMode = "maps" | "off" | "projected" | "volumetric" | "show-volumes";
export type FogMode = "physical" | "exp2" | "exp" | "linear" | "off";
export type Projection = "perspective" | "orthographic" | "isometric";
export type Inspection =
  "none" | "shadow-map" | "stencil" | "caustic-rays" | "colliders" | "sea-mesh" | "alarm";
export type Quality = "low" | "medium" | "high" | "ultra";

/** The settings that the picture depends on, with every `auto` already decided. */
export interface RenderSettings {
  waves: WaveKind;
  shadows: ShadowMode;
  /** The mode to the right of a wipe, and the share of the canvas that lies to its left. */
  compare: ShadowMode | "none";
  wipe: number;
  inspect: Inspection;
  fish: number;
  bubbles: boolean;
  caustics: boolean;
  causticSize: number;
  causticSpeed: number;
  shafts: boolean;
  reflections: boolean;
  land: boolean;
  water: boolean;
  gyroscopes: boolean;
  detail: boolean;
  fog: FogMode;
  fogDensity: number;
  /** `#rrggbb` */
  fogColor: string;
  quality: Quality;
  /** The scene's pixels along one side over the canvas's. The GUI always has them all. */
  resolution: number;
  /** Horizontal, in degrees. */
  fov: number;
  projection: Projection;
  /** How far the lens is slid right and up, in halves of the picture's width and height. */
  shiftX: number;
  shiftY: number;
  view: "single" | "survey";
  /** Magnifies the orthographic and isometric views. */
  zoom: number;
  levelHorizon: boolean;
  /** For photo mode: the lens's f-number, and the metres ahead at which it is focused. */
  aperture: number;
  focus: number | "auto";
}
