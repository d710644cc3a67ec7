import type { ResumePoint } from "../sim/report";

export const SAVE_VERSION = 1;

export interface Save {
  seed: number;
  /** Only those that the player changed. The app checks them against its table. */
  settings: Record<string, unknown>;
  /** Null if the player has changed settings but not yet dived. */
  resume: ResumePoint | null;
}

export function encodeSave(save: Save): string {
  return JSON.stringify({ version: SAVE_VERSION, ...save });
}

/** Throws if the text is not a save. The message completes "The save cannot be read: ...". */
export function decodeSave(text: string): Save {
  const data = parseJson(text);
  if (!isRecord(data) || !Number.isInteger(data.version) || Number(data.version) < 1) {
    throw new Error("it has no version");
  }
  if (data.version !== SAVE_VERSION) {
    throw new Error(
      `it is from a newer release (version ${data.version}; this reads ${SAVE_VERSION})`,
    );
  }
  const { seed, settings, resume } = data;
  if (!isNumber(seed) || !Number.isInteger(seed)) throw new Error("its seed is damaged");
  if (!isRecord(settings)) throw new Error("its settings are damaged");
  if (resume !== null && !isResumePoint(resume)) throw new Error("its position is damaged");
  return { seed, settings, resume };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Error("it is not valid JSON");
  }
}

function isResumePoint(value: unknown): value is ResumePoint {
  if (!isRecord(value)) return false;
  const { mode, diver, boat } = value;
  return (
    (mode === "swim" || mode === "helm") &&
    isRecord(diver) &&
    isRecord(boat) &&
    Array.isArray(diver.position) &&
    diver.position.length === 3 &&
    [...diver.position, diver.yaw, diver.pitch, boat.x, boat.z, boat.yaw].every(isNumber)
  );
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isNumber(value: unknown): value is number {
  return Number.isFinite(value);
}
