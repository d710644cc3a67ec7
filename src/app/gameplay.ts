import type { Sound } from "../audio/sound";
import { IDLE, type Intent } from "../sim/intent";
import { clamp } from "../sim/math";
import { lookRoundFrozen, tickWorld } from "../sim/systems";
import type { Mode, World } from "../sim/world";
import type { Gui } from "../ui/gui";
import { ChangeDetector } from "../ui/change-detector";
import type { Display } from "./display";
import type { Sources } from "./gui/sources";
import { NOTHING_TO_WATCH } from "./gui/watch-hints";
import type { LabLoader } from "./lab/loader";
import type { ModelImporter } from "./own-models/importer";
import type { PadSetup } from "./pad-setup";
import { SETTINGS } from "./settings";
import { situationOf } from "./story/situation";

/** The tide keys move it one centimetre a tick. */
const TIDE_STEPS_A_METRE = 100;

interface GameplayParts extends Omit<Sources, "progress"> {
  world: World;
  gui: Gui;
  display: Display;
  sound: Sound;
  ownModels: ModelImporter;
  padSetup: PadSetup;
  lab: Pick<LabLoader, "watchTick">;
  isMotionReduced(): boolean;
}

/** One tick of the game: reads the controls, ticks the world, then updates what depends on it. */
export class Gameplay {
  private readonly changes = new ChangeDetector();

  constructor(private readonly parts: GameplayParts) {}

  /** Once before each frame's or step's ticks, even if there are none. */
  pollDevices(seconds: number): void {
    const { padSetup, controls, session, gui } = this.parts;
    const isLearningPad = padSetup.isOpen;
    controls.poll(seconds, session.navigating, isLearningPad);
    this.parts.photoCamera.zoom.follow(seconds);
    if (isLearningPad) padSetup.follow(controls.nonStandardPad, seconds);
    if (controls.device === "gamepad") gui.focus.showsRing = true;
  }

  tick(): void {
    const { controls, session, world, photoCamera, bench } = this.parts;
    const { ownModels, display, notices, gui, instruments } = this.parts;
    const { intent, tide } = controls.takeIntent();
    const playing = session.screen === "dive" && !bench.running;
    if (playing && tide !== 0) this.moveTide(tide);
    const { mode } = world;
    const wishes = {
      reading: session.navigating,
      cuts: this.parts.isMotionReduced(),
      framing: session.photographing,
      order: session.takeOrder(),
    };
    tickWorld(
      world,
      { ...(playing ? photoCamera.steady(intent) : IDLE), ...wishes },
      this.parts.lab.watchTick(),
    );
    ownModels.tick();
    display.observe();
    bench.tick();
    photoCamera.tick();
    session.tick();
    if (playing) this.watchPlayer(mode, intent);
    this.listen();
    // A panel may lie over the notices.
    if (!session.panel) notices.tick(gui.noticesInView);
    if (instruments.tick()) this.advise();
  }

  /** In place of any tick, in a frame for which time stands still. */
  standStill(): void {
    const { controls, world, photoCamera, session } = this.parts;
    const { intent } = controls.takeIntent();
    if (session.screen === "dive") lookRoundFrozen(world, photoCamera.steady(intent));
  }

  readGauges(): void {
    this.parts.instruments.readAll();
    this.advise();
  }

  /** Whether the player or a script has done more than steer since the last call. */
  wasDisturbed(): boolean {
    const { settings, session, controls, world } = this.parts;
    // Every `goTo` makes the settings anew.
    this.changes
      .track(settings.current)
      .track(session.screen)
      .track(session.panel)
      .track(world.mode);
    return this.changes.track(controls.pressCount).track(controls.device).hasChanged();
  }

  private watchPlayer(mode: Mode, intent: Intent): void {
    const { session, world, tutorial, settings, spotter } = this.parts;
    const { panel, photographing } = session;
    const events = world.events.map(({ kind }) => kind);
    tutorial.watch({ mode, intent, events, panel, photographing });
    if (intent.watch && !world.watch.isOn && !photographing)
      this.parts.notices.post(NOTHING_TO_WATCH, "watch");
    const isLooking = mode === "swim" && !panel && !photographing && settings.current.hud;
    spotter.tick(world.tick, isLooking && !session.narrator.hidesHud);
  }

  private advise(): void {
    const { session, settings, photoCamera, tutorial, world, instruments, spotter } = this.parts;
    if (session.navigating || !settings.current.hud) return;
    if (session.photographing) photoCamera.lookThrough();
    else tutorial.choose(situationOf(world, instruments, spotter.tally.found > 0));
  }

  private listen(): void {
    const { sound, world, captions, session } = this.parts;
    sound.hear(world);
    captions.tick();
    for (const { text, topic } of sound.takeCaptions()) {
      if (session.screen === "dive") captions.post(text, topic);
    }
  }

  private moveTide(direction: number): void {
    const { settings, notices } = this.parts;
    const { min, max, format } = SETTINGS.tide;
    const steps = Math.round(settings.current.tide * TIDE_STEPS_A_METRE) + direction;
    const tide = clamp(steps / TIDE_STEPS_A_METRE, min, max);
    settings.choose({ tide });
    notices.post(`Tide ${format(tide)}`, "tide");
  }
}
