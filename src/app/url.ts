import type { Mooring } from "../sim/boat/boat";
import type { Pose, Vec3 } from "../sim/math";
import type { Moment } from "../sim/moment";
import { PLACE_NAMES } from "./content";
import { readDecimal, readSwitch } from "./setting-values";
import { isSettingName, parseSetting, type Settings } from "./settings";

/** What the address asks for. */
export interface Launch {
  settings: Partial<Settings>;
  seed?: number;
  start?: string | Pose;
  /** These apply if `start` is a pose. */
  moment: Partial<Omit<Moment, "eye">>;
  paused: boolean;
  bench: boolean;
  /** A sentence for each parameter that was left out, and why. */
  problems: string[];
}

const MAX_SEED = 2 ** 32 - 1;
/** Seconds: over a hundred days. */
const MAX_WAVE_TIME = 1e7;
/** Metres and radians from level. */
const MAX_TRIM = { y: 100, tilt: Math.PI / 2 };
/** The parameters that make an address a link to a view. */
export const LINK_PARAMETERS = [
  "place",
  "pose",
  "boat",
  "trim",
  "waveTime",
  "helm",
  "lamp",
  "bench",
];
/** Characters of a name or value that a notice repeats. */
const MAX_ECHO = 40;
/** Added to links by the sites that pass them on, so not the player's mistake. */
const TRACKING_PARAMETER = /^(utm_\w+|\w+clid|ref)$/;

export function parseLaunch(search: string): Launch {
  const launch: Launch = { settings: {}, moment: {}, paused: false, bench: false, problems: [] };
  for (const [name, text] of new URLSearchParams(search)) {
    if (TRACKING_PARAMETER.test(name)) continue;
    try {
      readParameter(launch, name, text);
    } catch (error) {
      const reason = (error as Error).message.replace(`"${text}"`, () => `"${shorten(text)}"`);
      launch.problems.push(reason);
    }
  }
  return launch;
}

function readParameter(launch: Launch, name: string, text: string): void {
  const refuse = (accepted: string): never => {
    throw new Error(`${name} cannot be "${text}": it takes ${accepted}.`);
  };
  if (name === "paused" || name === "bench") {
    launch[name] = readSwitch(text) ?? refuse("1 or 0");
  } else if (name === "seed") {
    launch.seed = readSeed(text) ?? refuse(`a whole number from 0 to ${MAX_SEED}`);
  } else if (name === "place") {
    launch.start = PLACE_NAMES.includes(text) ? text : refuse(`one of ${PLACE_NAMES.join(", ")}`);
  } else if (name === "pose") {
    launch.start = readPose(text) ?? refuse("five numbers, x,y,z,yaw,pitch");
  } else if (name === "boat") {
    launch.moment.boat = readMooring(text) ?? refuse("three numbers, x,z,yaw");
  } else if (name === "trim") {
    launch.moment.trim =
      readTrim(text) ?? refuse("the boat's y, pitch and roll, as it might float");
  } else if (name === "waveTime") {
    launch.moment.waveTime = readWaveTime(text) ?? refuse(`seconds from 0 to ${MAX_WAVE_TIME}`);
  } else if (name === "helm") {
    launch.moment.helm = text === "seat" || text === "chase" ? text : refuse("seat or chase");
  } else if (name === "lamp") {
    launch.moment.lampOn = readSwitch(text) ?? refuse("1 or 0");
  } else if (isSettingName(name)) {
    Object.assign(launch.settings, parseSetting(name, text));
  } else {
    throw new Error(`There is no setting "${shorten(name)}".`);
  }
}

function readSeed(text: string): number | undefined {
  const seed = readDecimal(text) ?? NaN;
  return Number.isInteger(seed) && seed >= 0 && seed <= MAX_SEED ? seed : undefined;
}

export function readPose(text: string): Pose | undefined {
  const numbers = readNumbers(text, 5);
  if (!numbers) return undefined;
  const [x, y, z, yaw, pitch] = numbers;
  return { position: [x, y, z], yaw, pitch };
}

function readMooring(text: string): Mooring | undefined {
  const numbers = readNumbers(text, 3);
  return numbers && { x: numbers[0], z: numbers[1], yaw: numbers[2] };
}

function readTrim(text: string): Vec3 | undefined {
  const [y, pitch, roll] = readNumbers(text, 3) ?? [NaN, NaN, NaN];
  const isUpright = Math.max(Math.abs(pitch), Math.abs(roll)) <= MAX_TRIM.tilt;
  return Math.abs(y) <= MAX_TRIM.y && isUpright ? [y, pitch, roll] : undefined;
}

function readWaveTime(text: string): number | undefined {
  const seconds = readDecimal(text) ?? NaN;
  return seconds >= 0 && seconds <= MAX_WAVE_TIME ? seconds : undefined;
}

function readNumbers(text: string, count: number): number[] | undefined {
  const numbers = text.split(",").map(readDecimal);
  const isSound = numbers.every((value) => value !== undefined);
  return isSound && numbers.length === count ? numbers : undefined;
}

function shorten(text: string): string {
  return text.length > MAX_ECHO ? `${text.slice(0, MAX_ECHO)}…` : text;
}
