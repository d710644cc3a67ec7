import type { Picture } from "./picture-levels";
import { FISH_BY_QUALITY } from "./scene-settings";
import { DEFAULT_SETTINGS, SETTING_NAMES, type SettingName, type Settings } from "./settings";

type Layer = Partial<Settings>;

/**
 * The settings in force. Each layer overrides those before it: the defaults, a voyage's, the player's own (the
 * only ones saved), those for this visit (URL and page API), the present place's, and photo mode's.
 */
export class SettingsStore {
  current: Readonly<Settings> = DEFAULT_SETTINGS;
  /** What quality and resolution came to in the last frame. The game sets it as soon as it is made. */
  drawn!: Picture;
  /** Gives the hour that a running day has come to. */
  runningHour = (): number => this.current.hour;
  private game: Layer = {};
  private player: Layer = {};
  private visit: Layer;
  private place: Layer = {};
  private photoMode: Layer = {};
  private readonly listeners: (() => void)[] = [];

  constructor(private readonly fromUrl: Layer) {
    this.visit = { ...fromUrl };
    this.resolve();
  }

  get toSave(): Layer {
    return { ...this.player };
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  restore(saved: Layer): void {
    Object.assign(this.player, saved);
    this.resolve();
  }

  /** A change by menu or key. */
  choose(wanted: Layer): void {
    const change = this.withSunHeld(wanted);
    Object.assign(this.player, change);
    for (const layer of [this.visit, this.place, this.photoMode]) remove(layer, change);
    this.resolve();
  }

  /** Puts back earlier values, each in the layer that now gives that setting. */
  takeBack(earlier: Layer): void {
    const layers = [this.photoMode, this.place, this.visit, this.player];
    for (const [name, value] of Object.entries(earlier)) {
      Object.assign(layers.find((layer) => name in layer) ?? this.visit, { [name]: value });
    }
    this.resolve();
  }

  reset(names: readonly SettingName[] = SETTING_NAMES): void {
    for (const name of names) {
      delete this.player[name];
      delete this.visit[name];
    }
    this.resolve();
  }

  /** Drops the player's own, before others are restored in their place. */
  forgetChoices(): void {
    this.player = {};
    this.resolve();
  }

  setForVisit(wanted: Layer): void {
    const change = this.withSunHeld(wanted);
    Object.assign(this.visit, change);
    for (const layer of [this.place, this.photoMode]) remove(layer, change);
    this.resolve();
  }

  /** Gives a function that undoes whatever is set for the visit under these names from now on. */
  lend(names: readonly SettingName[]): () => void {
    const lent = Object.entries(this.visit).filter(([name]) => names.includes(name as SettingName));
    return () => this.dropForVisit(names, Object.fromEntries(lent));
  }

  /** Drops what was set for the visit under these names, and puts anything else that is given there. */
  dropForVisit(names: readonly SettingName[], instead: Layer = {}): void {
    for (const name of names) delete this.visit[name];
    Object.assign(this.visit, instead);
    this.resolve();
  }

  /** Replaces the defaults that the kind of game brings. */
  enterGame(own: Layer): void {
    this.game = own;
    this.resolve();
  }

  /** The last place's settings lapse. This one's apply, except where the URL gave a value. */
  enterPlace(own: Layer): void {
    this.place = { ...own };
    remove(this.place, this.fromUrl);
    this.resolve();
  }

  /** Replaces photo mode's layer. An empty change clears it. */
  setForPhotoMode(change: Layer): void {
    this.photoMode = { ...change };
    this.resolve();
  }

  /** Stopping the day leaves the sun where it is. */
  private withSunHeld(change: Layer): Layer {
    const stops = this.current.dayCycle && change.dayCycle === false;
    return stops ? { hour: this.runningHour(), ...change } : change;
  }

  private resolve(): void {
    const given = { ...this.game, ...this.player, ...this.visit, ...this.place, ...this.photoMode };
    const fish = FISH_BY_QUALITY[given.quality ?? DEFAULT_SETTINGS.quality];
    this.current = { ...DEFAULT_SETTINGS, fish, ...given };
    for (const listener of this.listeners) listener();
  }
}

function remove(layer: Layer, names: Layer): void {
  for (const name of Object.keys(names)) delete layer[name as SettingName];
}
