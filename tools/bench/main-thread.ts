import type { Page } from "@playwright/test";
import { PLACE_NAMES } from "../../src/app/content";
import type { Pose } from "../../src/sim/math";
import { emptyDraws } from "../empty-draws";
import { benchDriving, benchSwimming } from "./motion";
import type { Pages } from "./pages";
import { QUALITIES, type BenchOptions } from "./options";
import { nameOfPose, randomPoses } from "./random-poses";
import { report } from "./report";
import { stepGame, ThreadTimer, timeInTurn } from "./thread-timer";

/** By quality: the fish, and the most main-thread time over the other page's. */
const TARGETS: Record<string, { fish: number; mostRatio: number }> = {
  low: { fish: 5_000, mostRatio: 0.7 },
  medium: { fish: 10_000, mostRatio: 1 },
  high: { fish: 20_000, mostRatio: 1 },
  ultra: { fish: 20_000, mostRatio: 1 },
};

const ROUNDS = 3;
/** Frames at each place of the warm-up. In all, about as many as the other page has had. */
const WARM_UP = 20;
/** Frames after arriving that are not timed. */
const ARRIVAL = 5;

/** Times the main thread over a tick and a frame, with the HUD on and every draw call emptied. */
export async function benchMainThread(pages: Pages, options: BenchOptions): Promise<void> {
  const baseline = await openTimedBaseline(pages);
  for (const quality of options.qualities ?? QUALITIES) {
    const { fish, mostRatio } = TARGETS[quality];
    const game = await openTimedGame(pages, quality);
    console.log(
      `\nMain thread on ${quality} with ${fish} fish, Chromium ${pages.browser.version()}`,
    );

    if (options.parts.includes("main-thread")) {
      const poses = await randomPoses(game.page, options.poses, options.seed);
      for (const where of [...(options.places ?? PLACE_NAMES), ...poses]) {
        const name = typeof where === "string" ? where : nameOfPose(where);
        report(name, await timeAt(where, game, baseline), mostRatio);
      }
    }
    if (options.parts.includes("motion")) {
      await benchSwimming(game, baseline, mostRatio);
      await benchDriving(game, baseline, mostRatio);
    }
    await game.page.close();
  }
}

/** Opens the game and shows it every place, so that its script is optimised as in a long visit. */
export async function openTimedGame(pages: Pages, quality: string): Promise<ThreadTimer> {
  const query = `paused=1&quality=${quality}&fish=${TARGETS[quality].fish}&place=${PLACE_NAMES[0]}`;
  const page = await pages.openGame(query, emptyDraws);
  for (const place of PLACE_NAMES) await visit(page, place, WARM_UP);
  return ThreadTimer.attach(page);
}

export async function openTimedBaseline(pages: Pages): Promise<ThreadTimer | undefined> {
  const page = await pages.openBaseline(emptyDraws);
  return page && ThreadTimer.attach(page);
}

export async function timeAt(where: string | Pose, game: ThreadTimer, baseline?: ThreadTimer) {
  await visit(game.page, where, ARRIVAL);
  return timeInTurn(game, baseline, ROUNDS);
}

async function visit(game: Page, where: string | Pose, frames: number): Promise<void> {
  await game.evaluate((where) => window.shoalwater.goTo(where), where);
  await stepGame(game, frames);
}
