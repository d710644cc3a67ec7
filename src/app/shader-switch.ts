import { ShaderError } from "../render/gpu/programs";
import { SHADER_SETTINGS } from "../render/gpu/variant";
import type { Renderer } from "../render/renderer";
import type { RenderSettings } from "../render/settings";
import type { Governor } from "./governor";
import { DEFAULT_SETTINGS, type Settings } from "./settings";
import type { SettingsStore } from "./settings-store";

/** Seconds of work on new shaders: in a frame of play, and at a time while nothing is drawn. */
export const SLICE = { playing: 0.008, waiting: 0.05 };

export interface ShaderSwitchParts {
  renderer: Pick<Renderer, "prepare">;
  settings: SettingsStore;
  governor: Pick<Governor, "picture" | "forbid">;
  /** Called when a choice has been taken back, with what to tell the player. */
  onRefusal(message: string): void;
}

/** Changes the shaders in use without holding up the picture, and backs out if they do not compile. */
export class ShaderSwitch {
  /** The last settings whose shaders were ready, and the choices that had led to them. */
  private ready: RenderSettings | undefined;
  private chosen: Readonly<Settings> = DEFAULT_SETTINGS;

  constructor(private readonly parts: ShaderSwitchParts) {}

  /** Call when the context is lost, which leaves no shaders to go on with. */
  forget(): void {
    this.ready = undefined;
  }

  /** Works for so many seconds toward these settings, and says whether they can now be drawn. */
  advance(wanted: RenderSettings, seconds: number): boolean {
    try {
      if (!this.parts.renderer.prepare(wanted, seconds)) return false;
    } catch (error) {
      if (!(error instanceof ShaderError) || !this.backOut(wanted)) throw error;
      return false;
    }
    this.ready = wanted;
    this.chosen = this.parts.settings.current;
    return true;
  }

  /** What can be drawn meanwhile: all that is wanted, but with the last shaders, if there are any. */
  meanwhile(wanted: RenderSettings): RenderSettings | undefined {
    if (!this.ready) return undefined;
    const { quality, shadows, compare, fog } = this.ready;
    return { ...wanted, quality, shadows, compare, fog };
  }

  /** Takes back the choices that failed, or else what `auto` chose. False if there is no way back. */
  private backOut(failed: RenderSettings): boolean {
    const { settings, governor, onRefusal } = this.parts;
    const changed = SHADER_SETTINGS.filter((name) => settings.current[name] !== this.chosen[name]);
    if (changed.length > 0) {
      const choices = changed.map((name) => `${name} “${settings.current[name]}”`).join(" with ");
      settings.takeBack(Object.fromEntries(changed.map((name) => [name, this.chosen[name]])));
      onRefusal(
        `The graphics driver could not compile the shaders for ${choices}, so that is undone.`,
      );
      return true;
    }
    if (settings.current.quality !== "auto") return false;
    governor.forbid(failed.quality);
    if (governor.picture.quality === failed.quality) return false;
    onRefusal(
      `The graphics driver could not compile the shaders for quality “${failed.quality}”, so it is left out.`,
    );
    return true;
  }
}
