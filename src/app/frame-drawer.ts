import type { Engine } from "@babylonjs/core/Engines/engine";
import type { Renderer } from "../render/renderer";
import type { RenderSettings } from "../render/settings";
import type { Stage } from "../ui/stage";
import { AssetLoading, type AssetLoadingParts } from "./asset-loading";
import { pause, type Display } from "./display";
import type { Governor } from "./governor";
import type { GuiUpdater } from "./gui/gui-updater";
import type { PhotoCamera } from "./photo/photo-camera";
import type { Picture } from "./picture-levels";
import { renderSettingsOf, type Settings } from "./settings";
import type { SettingsStore } from "./settings-store";
import { ShaderSwitch, SLICE } from "./shader-switch";

interface DrawerParts extends AssetLoadingParts {
  engine: Engine;
  renderer: Renderer;
  display: Display;
  stage: Stage;
  governor: Governor;
  settings: SettingsStore;
  guiUpdater: GuiUpdater;
  photoCamera: PhotoCamera;
  isMotionReduced(): boolean;
  /** Hears that a choice of picture was undone, because its shaders would not compile. */
  onRefusal(message: string): void;
}

/** Draws each frame with the best settings whose shaders are ready. */
export class FrameDrawer {
  private readonly shaders: ShaderSwitch;
  private readonly assets: AssetLoading;
  private isGuiReady = false;
  private hasDrawn = false;
  /** The last render settings, and what they were made from. */
  private made?: { from: Settings; picture: Picture; still: boolean; settings: RenderSettings };

  constructor(private readonly parts: DrawerParts) {
    this.shaders = new ShaderSwitch(parts);
    this.assets = new AssetLoading(parts);
    parts.engine.onContextLostObservable.add(() => {
      this.shaders.forget();
      this.isGuiReady = false;
    });
    parts.settings.onChange(() => this.followSettings());
    this.followSettings();
    this.fitWindow();
  }

  fitWindow(): void {
    this.parts.display.fitWindow(this.parts.settings.current.textSize);
    this.parts.governor.fit(this.parts.display.screen);
    this.foretellPicture();
  }

  /**
   * Draws a frame, and says whether it could. With `waits` that is with the very settings in force,
   * once their shaders are ready and all in view is loaded. Without, the last shaders serve until then.
   */
  async draw(blend: number, waits: boolean): Promise<boolean> {
    const preparing = this.parts.guiUpdater.prepare();
    if (preparing) await preparing;
    if (waits) this.assets.retry();
    let settings = this.prepare(waits, waits);
    while (!settings || !this.isGuiReady) {
      if (this.parts.display.hasNoContext) return false;
      await this.parts.stage.prepare();
      this.isGuiReady = !this.parts.display.isLost;
      if (!settings) await pause(0);
      settings = this.prepare(true, waits);
    }
    const { photoCamera, renderer } = this.parts;
    const isPhoto = photoCamera.isReleased;
    // A photo is of the last tick exactly, which is what its subject is judged by.
    return this.parts.display.draw(settings, isPhoto ? 1 : blend, photoCamera.focus, () => {
      this.hasDrawn = true;
      this.parts.settings.drawn = settings;
      if (isPhoto) photoCamera.expose((focus) => renderer.draw(settings, 1, focus));
      this.parts.guiUpdater.update();
    });
  }

  /** Does a slice of work on the shaders and assets that are wanted, and gives what can be drawn now. */
  private prepare(waitsForShaders: boolean, waitsForAssets: boolean): RenderSettings | undefined {
    this.fitWindow();
    const { picture } = this.parts.governor;
    // What the governor gave up for speed, a single frame can afford.
    const isInFull =
      this.parts.photoCamera.isReleased && this.parts.settings.current.resolution === "auto";
    const wanted = this.renderSettingsFor(isInFull ? { ...picture, resolution: 1 } : picture);
    const isLoaded = this.assets.advance(wanted, waitsForAssets);
    const isCompiled = this.shaders.advance(
      wanted,
      waitsForShaders ? SLICE.waiting : SLICE.playing,
    );
    if (isLoaded && isCompiled) return wanted;
    this.parts.governor.ignore();
    return waitsForShaders || !isLoaded ? undefined : this.shaders.meanwhile(wanted);
  }

  private followSettings(): void {
    this.parts.governor.want(this.parts.settings.current);
    this.foretellPicture();
  }

  /** Until the first frame, the picture that is reported is the one that will be drawn. */
  private foretellPicture(): void {
    if (!this.hasDrawn) this.parts.settings.drawn = this.parts.governor.picture;
  }

  /** The same object for as long as nothing in it changes. */
  private renderSettingsFor(picture: Picture): RenderSettings {
    const from = this.parts.settings.current;
    const still = this.parts.isMotionReduced();
    if (from !== this.made?.from || picture !== this.made.picture || still !== this.made.still) {
      this.made = { from, picture, still, settings: renderSettingsOf(from, picture, still) };
    }
    return this.made.settings;
  }
}
