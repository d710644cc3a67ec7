import type { Engine } from "@babylonjs/core/Engines/engine";
import { MODELS } from "../render/assets/catalogue";
import { AssetError } from "../render/assets/download";
import { loadLibrary } from "../render/assets/library";
import { createEngine } from "../render/engine";
import { Gpu } from "../render/gpu/gpu";
import { createRenderer } from "../render/renderer";
import { nearestClearWater } from "../sim/diver/clear-water";
import { surfaceAt } from "../sim/ocean/ocean";
import { lerp, type Pose } from "../sim/math";
import { fishOf, stateOf } from "../sim/report";
import { floorAt } from "../sim/terrain/terrain";
import { journalOf } from "../sim/voyage/journal";
import { createWorld, type World } from "../sim/world";
import { askToPersist } from "../storage/persistence";
import { SaveSlot } from "../storage/save-slot";
import { CONTENT, PLACE_NAMES, requireSoundContent } from "./content";
import { createGame, type Game, type GameOptions } from "./game";
import { Failure, hideLoadingScreen, showFailure, showProgress } from "./loading-screen";
import { NoticeBoard } from "./notice-board";
import type { LoadedGame } from "./page-api";
import { Progress } from "./progress";
import { LINK_NOTICE, LINK_TOPIC, STORAGE_TOPIC } from "./saves/messages";
import { simSettingsOf } from "./settings";
import type { SettingsStore } from "./settings-store";
import type { Launch } from "./url";

/** How full the progress bar is as each stage begins. The first stage fetched this code. */
const PROGRESS = { map: 0.25, world: 0.5, firstFrame: 0.55, shown: 0.95 };
/** Milliseconds between looks at how much of the first view has come. */
const PROGRESS_POLL = 250;

export async function loadGame(launch: Launch, settings: SettingsStore): Promise<LoadedGame> {
  const notices = new NoticeBoard();
  for (const problem of launch.problems) notices.post(`Ignored in the address: ${problem}`);
  const start = launch.bench ? PLACE_NAMES[0] : launch.start;
  const progress = openProgress(launch, settings, notices, start !== undefined);

  const engine = openEngine();
  const gpu = new Gpu(engine);
  showProgress(PROGRESS.map, "Raising the island");
  const { library, land } = await loadMap(gpu, progress.seed);
  showProgress(PROGRESS.world, "Filling the sea");
  const world = await createWorld({
    content: CONTENT,
    settings: simSettingsOf(settings.current),
    land,
  });

  showProgress(PROGRESS.firstFrame, "Letting in the light");
  const renderer = await createRenderer(gpu, library, world);
  const options = {
    engine,
    renderer,
    world,
    settings,
    progress,
    notices,
    paused: launch.paused,
    isLink: Boolean(start),
  };
  const game = createGame(options);
  if (start) game.session.goTo(outOfSolids(world, start), launch.moment);
  if (launch.bench) game.bench.start();
  else if (start) notices.post(LINK_NOTICE, LINK_TOPIC);
  await game.stage.prepare();
  if (!start) await game.ownModels.remember();
  return expose(game, options);
}

/** A link's pose, or the nearest in clear water if something under the sea now stands there. */
function outOfSolids(world: World, start: string | Pose): string | Pose {
  if (typeof start === "string" || start.position[1] > world.ocean.level) return start;
  return { ...start, position: nearestClearWater(world, start.position) ?? start.position };
}

function openProgress(
  { seed }: Launch,
  settings: SettingsStore,
  notices: NoticeBoard,
  isLink: boolean,
): Progress {
  const slot = new SaveSlot(
    () => localStorage,
    (warning) => notices.post(warning, STORAGE_TOPIC),
  );
  const progress = new Progress({
    slot,
    settings,
    notices,
    seed,
    isLink,
    onWorthKeeping: askToPersist,
  });
  window.addEventListener("storage", () => progress.repair());
  return progress;
}

function openEngine(): Engine {
  const engine = createEngine(document.querySelector("canvas")!);
  if (engine) return engine;
  throw new Failure(
    "This browser is not offering WebGL2",
    "The game draws with it. Turn on hardware acceleration in the browser's settings, or try a " +
      "current Chrome, Edge, Firefox or Safari.",
  );
}

async function loadMap(gpu: Gpu, seed: number): ReturnType<typeof loadLibrary> {
  try {
    requireSoundContent(Object.keys(MODELS));
    return await loadLibrary(gpu, seed, CONTENT);
  } catch (error) {
    throw missingPart(error);
  }
}

function missingPart(cause: unknown): Failure {
  return new Failure(
    "Part of the game did not load",
    "Check your connection, then reload the page. If you host the game, copy the whole of dist/.",
    cause,
  );
}

function expose(
  { loop, session, stage, isMotionReduced }: Game,
  { world, renderer, notices, paused }: GameOptions,
): LoadedGame {
  return {
    async begin() {
      const report = () => {
        const done = lerp(PROGRESS.firstFrame, PROGRESS.shown, renderer.streaming.progress);
        showProgress(done, "Letting in the light");
      };
      const reporting = setInterval(report, PROGRESS_POLL);
      try {
        await loop.showFirstFrame();
      } catch (error) {
        throw error instanceof AssetError ? missingPart(error) : error;
      } finally {
        clearInterval(reporting);
      }
      showProgress(1, "Ready");
      hideLoadingScreen({ fade: !paused && !isMotionReduced() });
      if (paused) return;
      loop.run().catch((error) => {
        showFailure(error);
        renderer.dispose();
      });
    },
    notify: (text, topic) => notices.post(text, topic),
    step: (ticks, draw) => loop.step(ticks, draw),
    goTo: (where) => session.goTo(where),
    state: () => stateOf(world),
    journal: () => journalOf(world),
    fish: () => fishOf(world),
    surfaceAt: (x, z) => surfaceAt(world.ocean, x, z),
    floorAt: (x, z) => floorAt(world.terrain, x, z),
    controls: () => stage.controls(),
  };
}
