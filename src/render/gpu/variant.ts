import { BUDGETS, type Budget } from "../quality";
import type { RenderSettings } from "../settings";
import { FOG_MODES } from "../water/optics";

/** The values of the names that shaders test with `#if`. */
export type Defines = Record<string, boolean | number>;

/** The settings that choose between shaders. Every other setting is a uniform, and shows at once. */
export const SHADER_SETTINGS = ["quality", "shadows", "compare", "fog"] as const;
export type ShaderSettings = Pick<RenderSettings, (typeof SHADER_SETTINGS)[number]>;

/** One set of shaders. Equal settings give the same object. */
export interface Variant extends Omit<ShaderSettings, "compare"> {
  budget: Budget;
  /** Whether shadows come as a mask on the screen, and whether stencil volumes draw that. */
  hasMask: boolean;
  hasVolumes: boolean;
  hasLampShadows: boolean;
  defines: Defines;
}

const variants: Variant[] = [];

export function variantOf({ quality, shadows, fog }: Omit<ShaderSettings, "compare">): Variant {
  for (const known of variants) {
    if (known.quality === quality && known.shadows === shadows && known.fog === fog) return known;
  }
  const budget = BUDGETS[quality];
  const hasVolumes = shadows === "volumetric" || shadows === "show-volumes";
  const hasMask = hasVolumes || shadows === "projected";
  const hasLampShadows = shadows === "maps" && budget.level > 1;
  const defines = {
    QUALITY: budget.level,
    FOG: FOG_MODES.indexOf(fog),
    SHADOW_MAPS: shadows === "maps",
    SHADOW_MASK: hasMask,
    LAMP_SHADOWS: hasLampShadows,
  };
  const variant = { quality, shadows, fog, budget, hasMask, hasVolumes, hasLampShadows, defines };
  variants.push(variant);
  return variant;
}
