import { parseArgs } from "node:util";
import { PLACE_NAMES } from "../../src/app/content";
import { SETTINGS } from "../../src/app/settings";

/** What each part measures, in the order that they run. */
const PARTS = {
  ticks: "the tick, beside Yuka's",
  "main-thread": "processor time for a tick and a frame, at places and random poses",
  motion: "the same while swimming and driving, and the garbage made",
  shadows: "the same in each shadow mode",
  switching: "the longest frame while quality and shadow mode change",
  software: "whole frames drawn in software, as a guard for weak GPUs",
  loading: "the time until a first visit is playable",
  heap: "memory on high",
};

export type Part = keyof typeof PARTS;

const PART_NAMES = Object.keys(PARTS) as Part[];
export const QUALITIES = ["low", "medium", "high", "ultra"];
const SHADOW_MODES = SETTINGS.shadows.options.map(({ value }) => value);

export interface BenchOptions {
  /** The URL of the page to compare with. */
  baseline?: string;
  parts: Part[];
  /** Where these two are not given, each part makes its own choice. */
  places?: string[];
  qualities?: string[];
  shadows: string[];
  poses: number;
  seed: number;
  gpu: boolean;
}

export const USAGE = `Usage: npm run bench -- [URL] [options]

  URL             another WebGL page, timed in turn with the game. Without it, no ratio is judged
  --only LIST     parts to run, with commas. "frames" is all but ticks
${PART_NAMES.map((name) => `    ${name.padEnd(14)}${PARTS[name]}`).join("\n")}
  --places LIST   places for main-thread (default: all), and for software besides baitball, or "all"
  --poses N       random poses for main-thread (default: 6)
  --seed N        the seed of those poses (default: 1)
  --shadows LIST  modes for shadows and switching, or "all" (the default)
  --quality LIST  of ${QUALITIES.join(",")}
  --gpu           draw with the graphics card, and leave out the software part`;

export function readOptions(): BenchOptions {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: "string", default: "all" },
      places: { type: "string" },
      poses: { type: "string", default: "6" },
      seed: { type: "string", default: "1" },
      quality: { type: "string" },
      shadows: { type: "string" },
      gpu: { type: "boolean", default: false },
      help: { type: "boolean" },
    },
  });
  if (values.help) {
    console.log(USAGE);
    process.exit(0);
  }
  const [baseline, ...others] = positionals;
  if (others.length > 0 || (baseline !== undefined && !URL.canParse(baseline))) {
    throw new Error(`"${positionals.join(" ")}" is not the URL of one page.`);
  }

  const { places, quality, shadows, gpu } = values;
  const named = choose("only", values.only, [...PART_NAMES, "frames"]);
  if (named.includes("frames")) named.push(...PART_NAMES.filter((part) => part !== "ticks"));
  if (shadows && named.includes("main-thread")) named.push("shadows");
  return {
    baseline,
    parts: PART_NAMES.filter((part) => named.includes(part) && !(gpu && part === "software")),
    places: places === undefined ? undefined : choose("places", places, PLACE_NAMES),
    qualities: quality === undefined ? undefined : choose("quality", quality, QUALITIES),
    shadows: choose("shadows", shadows ?? "all", SHADOW_MODES),
    poses: wholeNumber("poses", values.poses),
    seed: wholeNumber("seed", values.seed),
    gpu,
  };
}

function choose(option: string, given: string, known: string[]): string[] {
  const chosen = given === "all" ? [...known] : given.split(",");
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown === undefined) return chosen;
  throw new Error(`--${option} cannot be "${unknown}": it takes ${known.join(", ")}.`);
}

function wholeNumber(option: string, given: string): number {
  if (/^\d+$/.test(given)) return Number(given);
  throw new Error(`--${option} cannot be "${given}": it takes a whole number.`);
}
