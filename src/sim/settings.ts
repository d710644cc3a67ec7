export type WaveKind = "ocean" | "straight" | "circular" | "frozen";
export type WeatherKind = "clear" | "overcast" | "rain" | "storm";

export const MAX_FISH = 100_000;
export const HIGHEST_SEA_STATE = 5;

/** The settings that the simulation reads. The table in `app/settings.ts` defines them. */
export interface SimSettings {
  waves: WaveKind;
  /** WMO sea state, 0 to 5; fractions lie between the states. */
  sea: number;
  /** Metres above mean sea level. */
  tide: number;
  weather: WeatherKind;
  hour: number;
  dayCycle: boolean;
  fish: number;
  bubbles: boolean;
  /** Air never runs out. */
  relaxed: boolean;
  /** Multiply the three rules of schooling. */
  separation: number;
  alignment: number;
  cohesion: number;
  /** The one wave of the table that is left running, counted from 1; or 0 for all. */
  wave: number;
}
