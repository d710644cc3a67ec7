import { CONTENT } from "../../src/app/content";
import { goTo } from "../../src/sim/commands";
import { IDLE, type Intent } from "../../src/sim/intent";
import { FAR_STRIDE, MOVES_PER_THOUGHT } from "../../src/sim/life/constants";
import { tickWorld } from "../../src/sim/systems";
import { createWorld, DEFAULT_SEED } from "../../src/sim/world";
import { readColliders } from "../../test/sim/read-collider";
import type { Contender } from "./measure";

const SOLIDS = readColliders("assets/models");
const SETTINGS = {
  waves: "ocean",
  sea: 2,
  tide: 0,
  hour: 11,
  dayCycle: false,
  bubbles: true,
  relaxed: true,
} as const;

/** Where the player begins, and what the player keeps doing. */
export interface Play {
  place: string;
  intent: Partial<Intent>;
}

/** The whole game's tick. A sample spans the longest rota, so that no staggered work escapes it. */
export async function createGame(fish: number, play: Play): Promise<Contender> {
  const settings = { ...SETTINGS, fish };
  const world = await createWorld({
    content: CONTENT,
    seed: DEFAULT_SEED,
    settings,
    solids: SOLIDS,
  });
  const intent = { ...IDLE, ...play.intent };
  goTo(world, play.place);
  return { steps: FAR_STRIDE * MOVES_PER_THOUGHT, step: () => tickWorld(world, intent) };
}
