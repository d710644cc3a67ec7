import type { Engine } from "@babylonjs/core/Engines/engine";
import { Sound } from "../audio/sound";
import type { Renderer } from "../render/renderer";
import type { RenderSettings } from "../render/settings";
import { applySettings } from "../sim/commands";
import { IDLE, type Intent } from "../sim/intent";
import { clamp } from "../sim/math";
import { tickWorld } from "../sim/systems";
import type { Mode, World } from "../sim/world";
import { Gui } from "../ui/gui";
import type { Line } from "../ui/list-panel";
import { Bench } from "./bench";
import { FIELD_GUIDE } from "./content";
import { Controls } from "./controls";
import { Display, pause } from "./display";
import { FrameMeter, type FrameTiming } from "./frame-times";
import { Governor } from "./governor";
import { guiActionsOf } from "./gui/gui-actions";
import { GuiUpdater } from "./gui/gui-updater";
import { Instruments } from "./gui/instruments";
import { actionRowsOf } from "./gui/menu-actions";
import { routeInput } from "./input-routes";
import { LinkSharing } from "./link-sharing";
import { NoticeBoard } from "./notice-board";
import { ModelDoor } from "./own-models/door";
import { PadSetup } from "./pad-setup";
import { PhotoCamera } from "./photo/photo-camera";
import { Spotter } from "./photo/spotter";
import type { Picture } from "./picture-levels";
import { watchReducedMotion } from "./player-settings";
import { watchFrameFocus } from "./portal";
import type { Progress } from "./progress";
import { Remapping } from "./remapping";
import { SavesPanel } from "./saves/saves-panel";
import { ShaderSwitch, SLICE } from "./shader-switch";
import { Session } from "./session";
import { renderSettingsOf, SETTINGS, simSettingsOf, type Settings } from "./settings";
import type { SettingsStore } from "./settings-store";
import { situationOf } from "./story/situation";
import { Tutor } from "./story/tutor";
import { LENSES } from "./view-settings";

/** The tide keys move it one centimetre a tick. */
const TIDE_STEPS_A_METRE = 100;
/** How many captions show at once, and the seconds that each has besides its reading time. */
const CAPTIONS = { mostAtOnce: 2, glance: 1.5 };

export interface GameParts {
  engine: Engine;
  renderer: Renderer;
  world: World;
  settings: SettingsStore;
  progress: Progress;
  notices: NoticeBoard;
  paused: boolean;
}

/** Joins the layers: what happens in a tick, and what in a frame. `Loop` decides when. */
export class Game {
  readonly world: World;
  readonly settings: SettingsStore;
  readonly notices: NoticeBoard;
  readonly progress: Progress;
  readonly paused: boolean;
  readonly controls: Controls;
  readonly remapping: Remapping;
  readonly padSetup = new PadSetup((padLayout) => {
    this.choose({ padLayout });
    this.session.open("menu");
    this.notices.post("The gamepad's layout is set.", "gamepad");
  });
  readonly session: Session;
  readonly gui: Gui;
  readonly display: Display;
  readonly ownModels: ModelDoor;
  readonly instruments: Instruments;
  readonly tutor: Tutor;
  readonly photoCamera: PhotoCamera;
  readonly spotter: Spotter;
  readonly saves: SavesPanel;
  readonly links: LinkSharing;
  readonly sound = new Sound(window);
  readonly captions = new NoticeBoard(CAPTIONS.mostAtOnce, CAPTIONS.glance);
  readonly meter = new FrameMeter();
  readonly governor: Governor;
  private readonly shaders: ShaderSwitch;
  private isGuiReady = false;
  bench: Bench | null = null;
  benchReport: Line[] = [];
  private readonly reducesMotion = watchReducedMotion(window);
  private readonly guiUpdater = new GuiUpdater(this);
  private hasDrawn = false;
  /** The last render settings, and what they were made from. */
  private made?: { from: Settings; picture: Picture; still: boolean; settings: RenderSettings };

  constructor({ engine, renderer, world, settings, progress, notices, paused }: GameParts) {
    this.world = world;
    this.settings = settings;
    this.progress = progress;
    this.notices = notices;
    this.paused = paused;
    this.governor = new Governor(settings.current);
    this.gui = new Gui(engine, {
      items: SETTINGS,
      lenses: LENSES,
      guide: FIELD_GUIDE,
      actions: guiActionsOf(this),
    });
    const canvas = engine.getRenderingCanvas()!;
    this.controls = new Controls(canvas, routeInput(this, canvas));
    this.remapping = new Remapping(
      this.controls,
      (change) => this.choose(change),
      (text) => notices.post(text, "binding"),
    );
    watchFrameFocus((text) => (text ? notices.pin(text, "focus") : notices.withdraw("focus")));
    this.display = new Display(engine, renderer, this.gui.stage);
    const onRefusal = (message: string) => {
      notices.post(message, "shaders");
      progress.saveSettings();
    };
    this.shaders = new ShaderSwitch({ renderer, settings, governor: this.governor, onRefusal });
    engine.onContextLostObservable.add(() => {
      this.shaders.forget();
      this.isGuiReady = false;
    });
    this.ownModels = new ModelDoor(this, renderer.guests);

    settings.runningHour = () => world.hour;
    settings.onChange(() => this.applySettings());
    this.applySettings();
    this.fitWindow();
    this.session = new Session(world, settings, progress, this.controls);
    this.instruments = new Instruments(world, () => this.sound.cue("sonar"));
    this.tutor = new Tutor(progress);
    this.photoCamera = new PhotoCamera(this, canvas);
    this.spotter = new Spotter(progress, this.photoCamera);
    this.saves = new SavesPanel(progress, this.session, notices);
    this.links = new LinkSharing(this);
    for (const row of actionRowsOf(this)) this.gui.menu.addActions(row);
    document.addEventListener("visibilitychange", () => this.followVisibility());
    window.addEventListener("pagehide", () => this.session.save());
  }

  /** Whether things should change at once, without gliding, fading or rolling. */
  get reducedMotion(): boolean {
    return this.reducesMotion(this.settings.current);
  }

  /** A change that the player made, and that is saved. */
  choose(change: Partial<Settings>): void {
    this.settings.choose(change);
    this.progress.saveSettings();
  }

  /** Once before each frame's or step's ticks, even if there are none. */
  pollDevices(seconds: number): void {
    const isLearningPad = this.session.panel === "gamepad";
    this.controls.poll(seconds, this.session.navigating, isLearningPad);
    if (isLearningPad) this.padSetup.follow(this.controls.oddPad, seconds);
    if (this.controls.device === "gamepad") this.gui.focus.ringed = true;
  }

  fitWindow(): void {
    this.display.fitWindow(this.settings.current.textSize);
    this.governor.fit(this.display.screen);
    this.foretellPicture();
  }

  startBench(): void {
    this.bench = new Bench(this.world);
    this.display.gpuTimer.byPass = true;
    this.steerBench(this.bench);
  }

  tick(): void {
    const { intent, tide } = this.controls.take();
    const playing = this.session.screen === "dive" && !this.bench;
    if (playing && tide !== 0) this.moveTide(tide);
    const { mode } = this.world;
    const wishes = { reading: this.session.navigating, cuts: this.reducedMotion };
    tickWorld(this.world, { ...(playing ? this.photoCamera.steady(intent) : IDLE), ...wishes });
    this.ownModels.tick();
    this.display.observe();
    if (this.bench) this.steerBench(this.bench);
    this.session.tick();
    if (playing) this.watchPlayer(mode, intent);
    this.listen();
    // A panel may lie over the notices.
    if (!this.session.panel) this.notices.tick(this.gui.noticesInView);
    if (this.instruments.tick()) this.advise();
  }

  readGauges(): void {
    this.instruments.readAll();
    this.advise();
  }

  observeFrame(timing: FrameTiming): void {
    this.meter.observe(timing.interval);
    const gpu = this.display.gpuTimer.takeFrame();
    // A benchmark's figures hold for one quality, so nothing adapts while it runs.
    if (this.bench) this.bench.observe(timing, gpu);
    else this.governor.observe(timing, gpu?.total ?? null);
  }

  /**
   * Draws a frame, and says whether it could. With `waits` that is with the very settings in force,
   * once their shaders are ready. Without, the last shaders serve until then.
   */
  async draw(blend: number, waits: boolean): Promise<boolean> {
    const { panel } = this.session;
    if (panel === "log" || panel === "voyage") await this.gui.album.develop(this.progress.log);
    let settings = this.prepareShaders(waits);
    while (!settings || !this.isGuiReady) {
      if (this.display.hasNoContext) return false;
      await this.gui.stage.prepare();
      this.isGuiReady = !this.display.isLost;
      if (!settings) await pause(0);
      settings = this.prepareShaders(true);
    }
    const isPhoto = this.photoCamera.isReleased;
    return this.display.draw(settings, blend, () => {
      this.hasDrawn = true;
      this.settings.drawn = settings;
      if (isPhoto) this.photoCamera.expose();
      this.updateGui();
    });
  }

  /** Does a slice of work on the shaders that are wanted, and gives what can be drawn now. */
  private prepareShaders(waits: boolean): RenderSettings | undefined {
    this.fitWindow();
    const { picture } = this.governor;
    // What the governor gave up for speed, a single frame can afford.
    const isInFull = this.photoCamera.isReleased && this.settings.current.resolution === "auto";
    const wanted = this.renderSettingsFor(isInFull ? { ...picture, resolution: 1 } : picture);
    if (this.shaders.advance(wanted, waits ? SLICE.waiting : SLICE.playing)) return wanted;
    this.governor.ignore();
    return waits ? undefined : this.shaders.meanwhile(wanted);
  }

  /** Brings the controls up to date, so that they can be listed and clicked, but paints nothing. */
  updateGui(): void {
    this.ownModels.show();
    this.guiUpdater.update();
  }

  private followVisibility(): void {
    this.session.save();
    // Another tab may have added to the log.
    if (!document.hidden) return this.spotter.readLog();
    this.controls.releaseAll();
    this.remapping.cancel();
    if (!this.paused && !this.bench) this.session.pause();
  }

  private watchPlayer(mode: Mode, intent: Intent): void {
    const { panel, photographing } = this.session;
    const events = this.world.events.map(({ kind }) => kind);
    this.tutor.watch({ mode, intent, events, panel, photographing });
    const isLooking = mode === "swim" && !panel && !photographing && this.settings.current.hud;
    this.spotter.tick(this.world.tick, isLooking && !this.session.narrator.isShowOn);
  }

  private advise(): void {
    if (this.session.navigating || !this.settings.current.hud) return;
    if (this.session.photographing) this.photoCamera.lookThrough();
    else this.tutor.choose(situationOf(this));
  }

  private listen(): void {
    this.sound.hear(this.world);
    this.captions.tick();
    for (const { text, topic } of this.sound.takeCaptions()) {
      if (this.session.screen === "dive") this.captions.post(text, topic);
    }
  }

  private applySettings(): void {
    const { current } = this.settings;
    applySettings(this.world, simSettingsOf(current));
    this.controls.configure(current);
    this.sound.configure(current);
    this.governor.want(current);
    this.foretellPicture();
  }

  /** Until the first frame, the picture that is reported is the one that will be drawn. */
  private foretellPicture(): void {
    if (!this.hasDrawn) this.settings.drawn = this.governor.picture;
  }

  /** The same object for as long as nothing in it changes. */
  private renderSettingsFor(picture: Picture): RenderSettings {
    const from = this.settings.current;
    const still = this.reducedMotion;
    if (from !== this.made?.from || picture !== this.made.picture || still !== this.made.still) {
      this.made = { from, picture, still, settings: renderSettingsOf(from, picture, still) };
    }
    return this.made.settings;
  }

  private moveTide(direction: number): void {
    const { min, max, format } = SETTINGS.tide;
    const steps = Math.round(this.settings.current.tide * TIDE_STEPS_A_METRE) + direction;
    const tide = clamp(steps / TIDE_STEPS_A_METRE, min, max);
    this.settings.choose({ tide });
    this.notices.post(`Tide ${format(tide)}`, "tide");
  }

  private steerBench(bench: Bench): void {
    if (!bench.finished) {
      bench.fly();
      this.notices.post(`Benchmark: ${bench.whereabouts}`, "bench");
      return;
    }
    const { quality, resolution } = this.governor.picture;
    const { fish, shadows } = this.settings.current;
    this.benchReport = bench.report(
      `quality=${quality}, resolution=${resolution}, fish=${fish}, shadows=${shadows}\n` +
        this.display.description,
    );
    this.display.gpuTimer.byPass = false;
    this.bench = null;
    this.notices.withdraw("bench");
    this.session.panel = "bench";
  }
}
