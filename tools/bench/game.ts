import { CONTENT } from "../../src/app/content";
import { goTo } from "../../src/sim/commands";
import { IDLE, type Intent } from "../../src/sim/intent";
import { FAR_STRIDE, MOVES_PER_THOUGHT } from "../../src/sim/life/constants";
import { tickWorld } from "../../src/sim/systems";
import { createLand } from "../../src/sim/land";
import { createWorld, DEFAULT_SEED } from "../../src/sim/world";
import { readColliders } from "../../test/sim/read-collider";
import type { Workload } from "./measure";

const SOLIDS = readColliders("assets/models");
const SETTINGS = {
  waves: "ocean",
  sea: 2,
  tide: 0,
  weather: "clear",
  hour: 11,
  dayCycle: false,
  bubbles: true,
  relaxed: true,
  separation: 1,
  alignment: 1,
  cohesion: 1,
  wave: 0,
} as const;

/** Where the player begins, and what the player keeps doing. */
export interface Scenario {
  place: string;
  intent: Partial<Intent>;
}

/** The whole game's tick. A sample is long enough to include all work that is spread over ticks. */
export async function createGame(fish: number, scenario: Scenario): Promise<Workload> {
  const settings = { ...SETTINGS, fish };
  const world = await createWorld({
    content: CONTENT,
    settings,
    land: createLand(DEFAULT_SEED, CONTENT, SOLIDS),
  });
  const intent = { ...IDLE, ...scenario.intent };
  goTo(world, scenario.place);
  return { steps: FAR_STRIDE * MOVES_PER_THOUGHT, step: () => tickWorld(world, intent) };
}
