import type { MenuItem } from "../ui/menu-item";
import { asMultiplier, asPercent } from "./setting-values";

/** Horizontal degrees, on a frame 36 mm wide. */
export const LENSES = [
  { value: 122, label: "10 mm" },
  { value: 84, label: "20 mm" },
  { value: 54, label: "35 mm" },
  { value: 10, label: "200 mm" },
] as const;

/** The f-numbers that photo mode steps through, from the widest. */
export const APERTURES = [1.4, 2.8, 8, 22];

export function asStop(aperture: number): string {
  return `f/${Number(aperture.toFixed(1))}`;
}

/** The part of the table in `settings.ts` that says how the scene is pictured. */
export const VIEW_SETTINGS = {
  quality: {
    kind: "choice",
    page: "Picture",
    label: "Quality",
    default: "auto",
    options: [
      { value: "auto", label: "Auto" },
      { value: "low", label: "Low" },
      { value: "medium", label: "Medium" },
      { value: "high", label: "High" },
      { value: "ultra", label: "Ultra" },
    ],
  },
  resolution: {
    kind: "number",
    page: "Picture",
    label: "Resolution",
    default: "auto",
    min: 0.25,
    max: 1,
    step: 0.05,
    format: asPercent,
  },
  detail: { kind: "switch", page: "Picture", label: "Surface detail", default: true },
  hud: { kind: "switch", page: "Picture", label: "Gauges and prompts", default: true },
  coordinates: {
    kind: "switch",
    page: "Picture",
    label: "Position and terrain cell",
    default: false,
  },

  view: {
    kind: "choice",
    page: "View",
    label: "Layout",
    default: "single",
    options: [
      { value: "single", label: "Single" },
      { value: "survey", label: "Survey" },
    ],
  },
  projection: {
    kind: "choice",
    page: "View",
    label: "Projection",
    default: "perspective",
    options: [
      { value: "perspective", label: "Perspective" },
      { value: "orthographic", label: "Orthographic" },
      { value: "isometric", label: "Isometric" },
    ],
  },
  fov: {
    kind: "number",
    page: "View",
    label: "Field of view",
    default: 84,
    min: 10,
    max: 122,
    step: 1,
    format: (degrees) => `${Math.round(degrees)}°`,
    presets: LENSES,
  },
  shiftX: {
    kind: "number",
    page: "View",
    label: "Lens shift, right",
    default: 0,
    min: -1,
    max: 1,
    step: 0.05,
    format: asPercent,
  },
  shiftY: {
    kind: "number",
    page: "View",
    label: "Lens shift, up",
    default: 0,
    min: -1,
    max: 1,
    step: 0.05,
    format: asPercent,
  },
  zoom: {
    kind: "number",
    page: "View",
    label: "Zoom of parallel views",
    default: 1,
    min: 0.25,
    max: 8,
    step: 0.25,
    format: asMultiplier,
  },
  levelHorizon: { kind: "switch", page: "View", label: "Keep the horizon level", default: false },
  aperture: {
    kind: "number",
    page: "View",
    label: "Aperture for photos",
    default: 2.8,
    min: 1,
    max: 22,
    step: 0.1,
    format: asStop,
    presets: APERTURES.map((value) => ({ value, label: asStop(value) })),
  },
  focus: {
    kind: "number",
    page: "View",
    label: "Focus for photos",
    default: "auto",
    min: 0.3,
    max: 30,
    step: 0.1,
    format: (metres) => `${metres.toFixed(1)} m`,
  },
} as const satisfies Record<string, MenuItem>;
