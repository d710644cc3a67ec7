import type { Engine } from "@babylonjs/core/Engines/engine";
import { Sound } from "../audio/sound";
import type { Renderer } from "../render/renderer";
import { applySettings } from "../sim/commands";
import type { World } from "../sim/world";
import { PhotoStore } from "../storage/photo-store";
import { Gui } from "../ui/gui";
import { Stage } from "../ui/stage";
import { BenchRunner } from "./bench-runner";
import { Controls } from "./controls";
import { Display } from "./display";
import { FrameDrawer } from "./frame-drawer";
import { FrameMeter } from "./frame-times";
import { Gameplay } from "./gameplay";
import { Governor } from "./governor";
import { GuiUpdater } from "./gui/gui-updater";
import { Instruments } from "./gui/instruments";
import { routeInput } from "./input-routes";
import { LabLoader } from "./lab/loader";
import { LinkSharing } from "./link-sharing";
import { Loop } from "./loop";
import { NoticeBoard } from "./notice-board";
import { ModelImporter } from "./own-models/importer";
import { PadSetup } from "./pad-setup";
import { addChart } from "./panels/chart";
import { addJournal } from "./panels/journal";
import { addMenu } from "./panels/menu";
import { actionRowsOf } from "./panels/menu-actions";
import { Panels } from "./panels/panels";
import { addLogAndVoyage } from "./panels/log-and-voyage";
import { addSessionPanels } from "./panels/session-panels";
import { addStation } from "./panels/station";
import { PhotoCamera } from "./photo/photo-camera";
import { Spotter } from "./photo/spotter";
import { watchReducedMotion } from "./player-settings";
import { watchFrameFocus } from "./iframe";
import type { Progress } from "./progress";
import { Remapping } from "./remapping";
import { SavesPanel } from "./saves/saves-panel";
import { Session } from "./session";
import { simSettingsOf } from "./settings";
import type { SettingsStore } from "./settings-store";
import { Tutorial } from "./story/tutorial";
import { queryOfView } from "./view-link";
import { LENSES } from "./view-settings";

/** How many captions show at once, and the seconds that each has besides its reading time. */
const CAPTIONS = { mostAtOnce: 2, glance: 1.5 };

export interface GameOptions {
  engine: Engine;
  renderer: Renderer;
  world: World;
  settings: SettingsStore;
  progress: Progress;
  notices: NoticeBoard;
  paused: boolean;
  /** Whether the address gave a place or a pose. */
  isLink: boolean;
}

export type Game = ReturnType<typeof createGame>;

/** Makes each part of the app, and hands it the others that it uses. */
export function createGame(options: GameOptions) {
  const { engine, renderer, world, settings, progress, notices, paused } = options;
  const canvas = engine.getRenderingCanvas()!;
  const stage = new Stage(engine);
  const display = new Display(engine, renderer, stage);
  const controls = new Controls(canvas);
  const sound = new Sound(window);
  const governor = new Governor(settings.current);
  const meter = new FrameMeter();
  const reducesMotion = watchReducedMotion(window);
  const isMotionReduced = () => reducesMotion(settings.current);

  const followSettings = () => {
    applySettings(world, simSettingsOf(settings.current));
    controls.configure(settings.current);
    sound.configure(settings.current);
  };
  settings.runningHour = () => world.hour;
  settings.onChange(followSettings);
  followSettings();

  // What the player is doing.
  const panels = new Panels();
  const session = new Session(world, settings, progress, controls, panels);
  const instruments = new Instruments(world, () => sound.cue("sonar"));
  const captions = new NoticeBoard(CAPTIONS.mostAtOnce, CAPTIONS.glance);
  const tutorial = new Tutorial(progress);
  const photos = new PhotoStore((warning) => notices.post(warning, "photos"));
  const photoCamera = new PhotoCamera(
    { world, settings, session, controls, progress, photos, sound },
    canvas,
  );
  const spotter = new Spotter(progress, photoCamera);
  photoCamera.onLogged = () => spotter.readLog();
  const remapping = new Remapping(
    controls,
    (change) => progress.choose(change),
    (text) => notices.post(text, "binding"),
  );

  // The panels. Each adds itself to `panels`.
  const close = () => session.closePanel();
  const saves = new SavesPanel(panels, progress, photos, session, notices);
  const links = new LinkSharing(panels, session, notices, () =>
    queryOfView(world, settings.current),
  );
  const bench = new BenchRunner(panels, { world, display, settings, session, notices });
  const padSetup = new PadSetup(panels, session, (padLayout) => {
    progress.choose({ padLayout });
    notices.post("The gamepad's layout is set.", "gamepad");
  });
  const { importedModels } = renderer;
  const noticesInView = () => gui.noticesInView;
  const ownModels = new ModelImporter({
    world,
    importedModels,
    panels,
    session,
    notices,
    noticesInView,
  });
  const rows = actionRowsOf({ controls, session, progress, saves, links, ownModels, padSetup });
  addMenu(panels, { world, settings, progress, session, remapping, meter, display, paused }, rows);
  addSessionPanels(panels, session, controls);
  addChart(panels, world, instruments, session);
  addJournal(panels, world, session);
  addStation(panels, world, session);
  addLogAndVoyage(panels, { world, instruments, progress, controls, photos, photoCamera }, close);
  const lab = new LabLoader(panels, {
    ...{ world, stage, renderer, settings, session, progress, notices },
    gpuTimer: display.gpuTimer,
    beganInTour: options.isLink && settings.current.tour !== "none",
    copyLink: () => links.copy(),
    tick: (): void => gameplay.tick(),
  });

  // The title, the HUD and the viewfinder, and the routing of input.
  const gui: Gui = new Gui(stage, LENSES, {
    diveIn: () => session.diveIn(),
    diveFreely: () => session.diveIn({ isVoyage: false }),
    continueDive: () => progress.latestGame && session.continueDive(progress.latestGame),
    openMenu: () => session.open("menu"),
    openSaves: () => saves.open(),
    openTours: () => lab.openTours(),
    keepLink: () => saves.keepLink(),
    exportSave: () => saves.exportSave(),
    reviewPhoto: () => session.open("log"),
    fitLens: (fov) => settings.setForPhotoMode({ fov }),
    copyLink: () => links.copy(),
  });
  const player = { session, settings, progress, controls, instruments, photoCamera, notices };
  const sources = { ...player, captions, tutorial, spotter, bench };
  const guiUpdater = new GuiUpdater(gui, panels, sources, lab);
  controls.listener = routeInput(
    { ...player, gui, guiUpdater, panels, remapping, links, lab },
    canvas,
  );

  // A tick, a frame, and when each is due.
  const gameplay = new Gameplay({
    ...sources,
    ...{ world, gui, display, sound, ownModels, padSetup, lab, isMotionReduced },
  });
  const drawer = new FrameDrawer({
    ...{ engine, renderer, display, stage, governor, settings },
    ...{ guiUpdater, photoCamera, isMotionReduced },
    onTrouble: (text) => (text ? notices.pin(text, "assets") : notices.withdraw("assets")),
    onRefusal(message) {
      notices.post(message, "shaders");
      progress.saveSettings();
    },
  });
  const loop = new Loop({ gameplay, drawer, display, guiUpdater, session, settings }, (timing) => {
    meter.observe(timing.interval);
    const gpu = display.gpuTimer.takeFrame();
    lab.timeFrame(gpu);
    // A wipe draws every frame twice, which says nothing of what one costs.
    if (settings.current.compare !== "none") governor.ignore();
    // A benchmark's figures hold for one quality, so nothing adapts while it runs.
    if (bench.running) bench.running.observe(timing, gpu);
    else governor.observe(timing, gpu?.total ?? null);
  });

  watchFrameFocus((text) => (text ? notices.pin(text, "focus") : notices.withdraw("focus")));
  window.addEventListener("pagehide", () => session.save());
  document.addEventListener("visibilitychange", () => {
    session.save();
    // Another tab may have added to the log.
    if (!document.hidden) return spotter.readLog();
    controls.releaseAll();
    remapping.cancel();
    if (!paused && !bench.running) session.pause();
  });

  return { loop, session, stage, bench, ownModels, isMotionReduced };
}
