import table from "../../../assets/looks.json";

/** How a model is drawn, beyond what its file says. */
export interface Look {
  /** 0 to 1: how much it darkens the ground under it, and how much rubble lies round it. */
  shade: number;
  rubble: number;
  /** Metres that a point one metre up moves in the surge. */
  sway: number;
  /** Multiplies the distances at which it changes to a simpler level of detail. */
  detail: number;
}

const USUAL: Look = { shade: 0.5, rubble: 0.4, sway: 0, detail: 1 };

export function lookOf(model: string): Look {
  return { ...USUAL, ...(table as Record<string, Partial<Look>>)[model] };
}
