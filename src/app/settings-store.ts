import type { Picture } from "./picture-levels";
import { FISH_BY_QUALITY } from "./scene-settings";
import { DEFAULT_SETTINGS, type SettingName, type Settings } from "./settings";

type Layer = Partial<Settings>;

/**
 * The settings in force. Each layer hides those before it: the defaults, the player's own (the
 * only ones saved), those for this visit (URL and page API), the present place's, and photo mode's.
 */
export class SettingsStore {
  current: Readonly<Settings> = DEFAULT_SETTINGS;
  /** What quality and resolution came to in the last frame. The game sets it as soon as it is made. */
  drawn!: Picture;
  private player: Layer = {};
  private visit: Layer;
  private place: Layer = {};
  private borrowed: Layer = {};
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
  choose(change: Layer): void {
    Object.assign(this.player, change);
    for (const layer of [this.visit, this.place, this.borrowed]) remove(layer, change);
    this.resolve();
  }

  /** Puts back earlier values, each in the layer that now gives that setting. */
  takeBack(earlier: Layer): void {
    const layers = [this.borrowed, this.place, this.visit, this.player];
    for (const [name, value] of Object.entries(earlier)) {
      Object.assign(layers.find((layer) => name in layer) ?? this.visit, { [name]: value });
    }
    this.resolve();
  }

  reset(): void {
    this.player = {};
    this.visit = {};
    this.resolve();
  }

  setForVisit(change: Layer): void {
    Object.assign(this.visit, change);
    for (const layer of [this.place, this.borrowed]) remove(layer, change);
    this.resolve();
  }

  /** The last place's settings lapse. This one's apply, except where the URL gave a value. */
  enterPlace(own: Layer): void {
    this.place = { ...own };
    remove(this.place, this.fromUrl);
    this.resolve();
  }

  /** Replaces what photo mode has borrowed. Given nothing, it hands everything back. */
  borrow(change: Layer): void {
    this.borrowed = { ...change };
    this.resolve();
  }

  private resolve(): void {
    const given = { ...this.player, ...this.visit, ...this.place, ...this.borrowed };
    const fish = FISH_BY_QUALITY[given.quality ?? DEFAULT_SETTINGS.quality];
    this.current = { ...DEFAULT_SETTINGS, fish, ...given };
    for (const listener of this.listeners) listener();
  }
}

function remove(layer: Layer, names: Layer): void {
  for (const name of Object.keys(names)) delete layer[name as SettingName];
}
