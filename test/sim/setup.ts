import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { deserialize, serialize } from "node:v8";
import { CONTENT } from "../../src/app/content";
import { applySettings } from "../../src/sim/commands";
import { TICK } from "../../src/sim/constants";
import { checkContent } from "../../src/sim/data/check";
import { IDLE, type Intent } from "../../src/sim/intent";
import { createLand, type Land } from "../../src/sim/land";
import type { SimSettings } from "../../src/sim/settings";
import { tickWorld } from "../../src/sim/systems";
import { createWorld, DEFAULT_SEED, type World } from "../../src/sim/world";
import { readColliders } from "./read-collider";

/** Milliseconds. Building a world is real work, and a busy machine must not fail a test. */
jest.setTimeout(120_000);

const MODELS = path.join(__dirname, "../../assets/models");

/** The game's defaults, but with no fish, so that a test pays only for what it asks for. */
export const SETTINGS: SimSettings = {
  waves: "ocean",
  sea: 2,
  tide: 0,
  weather: "clear",
  hour: 11,
  dayCycle: false,
  fish: 0,
  bubbles: true,
  relaxed: false,
  separation: 1,
  alignment: 1,
  cohesion: 1,
  wave: 0,
};

export const SOLIDS = readColliders(MODELS);

let lastLand: Land | undefined;

/** Laying out the map takes seconds, so the test files of one run share it through a folder. */
function sharedLand(seed: number): Land {
  const file = path.join(process.env.LANDS_FOLDER, String(seed));
  if (existsSync(file)) return deserialize(readFileSync(file));
  const land = createLand(seed, CONTENT, SOLIDS);
  writeFileSync(`${file}-${process.pid}`, serialize(land));
  renameSync(`${file}-${process.pid}`, file);
  return land;
}

/** The real world, with the real models' colliders, as a new game begins. */
export function buildWorld(
  settings: Partial<SimSettings> = {},
  seed = DEFAULT_SEED,
): Promise<World> {
  if (lastLand?.seed !== seed) lastLand = sharedLand(seed);
  return createWorld({ content: CONTENT, settings: { ...SETTINGS, ...settings }, land: lastLand });
}

/** The game's data files as `edit` leaves them, checked as the game checks them. */
export function editContent(edit: (files) => unknown) {
  const files = JSON.parse(JSON.stringify(CONTENT));
  edit(files);
  return checkContent(files);
}

/** A world made from other data, with no change to any code. */
export function buildWorldWith(edit: (files) => unknown, settings: Partial<SimSettings> = {}) {
  const { content, problems } = editContent(edit);
  expect(problems).toEqual([]);
  const land = createLand(DEFAULT_SEED, content, SOLIDS);
  return createWorld({ content, settings: { ...SETTINGS, ...settings }, land });
}

/** The same, for an edit that leaves the map as it is. */
export function buildWorldOnLand(edit: (files) => unknown, settings: Partial<SimSettings> = {}) {
  const { content, problems } = editContent(edit);
  expect(problems).toEqual([]);
  const land = sharedLand(DEFAULT_SEED);
  return createWorld({ content, settings: { ...SETTINGS, ...settings }, land });
}

/** Holds an intent for some seconds, calling `watch` after every tick. */
export function run(
  world: World,
  seconds: number,
  intent: Partial<Intent> = {},
  watch?: () => void,
): void {
  const held = { ...IDLE, ...intent };
  for (let tick = Math.round(seconds / TICK); tick > 0; tick--) {
    tickWorld(world, held);
    watch?.();
  }
}

/** One tick of an intent: a key press, or a turn of the head. */
export function press(world: World, intent: Partial<Intent>): void {
  run(world, TICK, intent);
}

/** Changes some settings and leaves the rest. */
export function change(world: World, settings: Partial<SimSettings>): void {
  applySettings(world, { ...world.settings, ...settings });
}
