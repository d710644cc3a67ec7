import type { World } from "../sim/world";
import type { Library } from "./assets/library";
import { createSceneObjects } from "./scene-objects";
import { createEnvironment, type Environment } from "./environment";
import { createFinishPass } from "./finish";
import type { Focus } from "./focus";
import { createFrames, type Frame } from "./frame";
import { createGlarePass } from "./glare";
import type { Gpu } from "./gpu/gpu";
import { variantOf, type ShaderSettings } from "./gpu/variant";
import type { ImportedModels } from "./imports/imported-models";
import { InstanceTable } from "./instancing/instance-table";
import { createViewKernel } from "./kernel/kernel";
import { createOcclusionPass } from "./occlusion";
import type { Pass } from "./pass";
import type { RenderSettings } from "./settings";
import { createLampShadowPass } from "./shadows/lamp-map";
import { createShadowMapPass } from "./shadows/maps";
import { createShadowMaskPass } from "./shadows/mask";
import { createShaftPass } from "./shafts";
import { createSkyMapPass } from "./sky/sky-maps";
import { createSceneTarget, createSolidsPass } from "./solids";
import { ViewDemand } from "./streaming/view-demand";
import { SurveySchedule } from "./streaming/schedule";
import type { Streamer } from "./streaming/streamer";
import { createMirrorPass } from "./views/mirror";
import { createViewPass } from "./views/view-pass";
import { Track } from "./wake/track";
import { createWakePass } from "./wake/wake";
import { createLensPass } from "./water/lens";
import { createRipplePass } from "./water/ripples";
import { createSeaPass } from "./water/sea";
import type { SeaMesh } from "./water/surface";

/** What `onPass` is told, in place of the passes' names, as each side of a wipe begins. */
export const SIDES = ["left", "right"];

/** The draw calls, and the main thread's time. */
export interface SideCost {
  calls: number;
  seconds: number;
}

export interface PassParts {
  table: InstanceTable;
  environment: Environment;
  seaMesh: SeaMesh;
}

/** The bridge: it reads the world and writes Babylon, and never the other way. */
export interface Renderer {
  /**
   * Works for about so many seconds on the shaders that these settings need, and says whether they
   * are ready. Those of other settings can be drawn with meanwhile. It throws a `ShaderError` if
   * one does not compile.
   */
  prepare(settings: ShaderSettings, seconds: number): boolean;
  /**
   * Works for about so many seconds on the props, models and textures that the view needs. If some
   * are still missing, it says whether the eye has just jumped to them. A frame leaves those out.
   */
  load(settings: RenderSettings, seconds: number): "loaded" | "loading" | "jumped";
  streaming: Pick<Streamer, "progress" | "failure" | "retry">;
  /** Call after every tick: the wake and the spray need to know what happened between frames. */
  observe(): void;
  /**
   * Draws the world to the canvas, `blend` of the way from the previous tick to the last. The
   * settings must have been prepared. `onPass` is told the name of each pass as it begins.
   * With a `focus`, the picture has a camera's depth of field.
   */
  draw(
    settings: RenderSettings,
    blend: number,
    focus?: Focus,
    onPass?: (name: string) => void,
  ): void;
  /** Nothing can be drawn while the context is lost, and everything must be prepared again after. */
  isLost(): boolean;
  /** Of the last frame. */
  drawCalls(): number;
  /** Of the left and the right of the last frame that had a wipe. */
  sideCosts: readonly SideCost[];
  /** Adds a pass that draws over the finished picture. */
  addPass(create: (parts: PassParts) => Pass): void;
  importedModels: ImportedModels;
  dispose(): void;
}

export async function createRenderer(gpu: Gpu, library: Library, world: World): Promise<Renderer> {
  const kernel = await createViewKernel(world.kernel);
  const { engine, painter } = gpu;
  const environment = createEnvironment(gpu, library.textures);
  const track = new Track(world);
  const { value: table, dispose: disposeTable } = gpu.own(() => new InstanceTable(gpu));
  const { value: sceneTarget, dispose: disposeTarget } = gpu.own(() =>
    createSceneTarget(gpu, environment.scene),
  );
  const { value: objects, dispose: disposeObjects } = gpu.own(() =>
    createSceneObjects(table, world, kernel, library, track, environment),
  );
  const framesOf = createFrames(world, track);
  const { streamer } = library;
  const schedule = new SurveySchedule(world);
  const sea = createSeaPass(table, world.ocean, sceneTarget, objects, environment);
  const sideCosts: SideCost[] = [];
  const sideOrder = [1, 0];

  /** A frame, in order. */
  const passes: Pass[] = [
    createViewPass(gpu, world.ocean, library, environment),
    { name: "objects", gather: objects.gather, dispose: disposeObjects },
    createRipplePass(gpu, world, environment),
    createWakePass(gpu, world, track, environment),
    createLensPass(gpu, environment),
    createSkyMapPass(gpu, environment),
    createLampShadowPass(table, objects, environment),
    createShadowMapPass(gpu, world.ocean, objects.shadowing, environment),
    createShadowMaskPass(gpu, objects, environment),
    createMirrorPass(gpu, world, objects, environment),
    createSolidsPass(gpu, world.ocean, sceneTarget, objects, environment),
    createOcclusionPass(gpu, environment),
    sea,
    createGlarePass(gpu, environment),
    createShaftPass(gpu, environment),
    createFinishPass(gpu, environment),
  ];

  const framesAt = (settings: RenderSettings, blend: number, focus?: Focus) =>
    framesOf(settings, blend, engine.getRenderWidth(true), engine.getRenderHeight(true), focus);

  function survey(settings: RenderSettings): void {
    streamer.plan(() => {
      for (const frame of framesAt(settings, 1))
        objects.survey(new ViewDemand(frame, world.ocean.level));
    });
  }

  function load(settings: RenderSettings, seconds: number): ReturnType<Renderer["load"]> {
    if (gpu.isLost) return "loading";
    const isDue = schedule.isDue(settings, engine.getRenderWidth(true));
    if (isDue) survey(settings);
    if (streamer.advance(seconds)) return "loaded";
    return isDue && schedule.hasJumped ? "jumped" : "loading";
  }

  function draw(
    settings: RenderSettings,
    blend: number,
    focus?: Focus,
    onPass?: (name: string) => void,
  ): void {
    track.noticeJump();
    const { compare, wipe } = settings;
    if (compare === "none") {
      drawPicture(settings, framesAt(settings, blend, focus), onPass);
    } else {
      // Each side of a wipe is a whole picture of the same moment, of which a part is shown.
      // They take turns to go first, since the first also bears what is worked out once for a moment.
      for (const side of sideOrder.reverse()) {
        const own = side === 0 ? settings : { ...settings, shadows: compare };
        const start = performance.now();
        onPass?.(SIDES[side]);
        const frames = framesAt(own, blend, focus);
        for (const frame of frames) frame.columns = side === 0 ? [0, wipe] : [wipe, 1];
        drawPicture(own, frames);
        sideCosts[side] = { calls: painter.calls, seconds: (performance.now() - start) / 1000 };
      }
      painter.calls = sideCosts[0].calls + sideCosts[1].calls;
    }
    painter.resetState();
    if (!streamer.isPlaying) schedule.expire();
    streamer.isPlaying = true;
  }

  function drawPicture(
    settings: RenderSettings,
    frames: readonly Frame[],
    onPass?: (name: string) => void,
  ): void {
    painter.beginFrame(variantOf(settings));
    for (const frame of frames) {
      table.clear();
      for (const pass of passes) pass.gather?.(frame);
      table.upload();
      for (const pass of passes) {
        if (!pass.draw) continue;
        onPass?.(pass.name);
        pass.draw(frame);
      }
    }
  }

  function prepare(settings: ShaderSettings, seconds: number): boolean {
    const { compare } = settings;
    if (!gpu.prepare(variantOf(settings), seconds)) return false;
    return compare === "none" || gpu.prepare(variantOf({ ...settings, shadows: compare }), seconds);
  }

  return {
    prepare,
    addPass: (create) => void passes.push(create({ table, environment, seaMesh: sea.mesh })),
    sideCosts,
    load,
    streaming: streamer,
    observe: () => track.record(),
    draw,
    isLost: () => gpu.isLost,
    drawCalls: () => painter.calls,
    importedModels: objects.importedModels,
    dispose() {
      streamer.dispose();
      for (const pass of passes) pass.dispose();
      disposeTarget();
      disposeTable();
    },
  };
}
