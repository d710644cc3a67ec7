import { Constants } from "@babylonjs/core/Engines/constants";
import { PerfCounter } from "@babylonjs/core/Misc/perfCounter";
import type { World } from "../sim/world";
import { createFiltering } from "./assets/filtering";
import type { Library } from "./assets/library";
import { createBoat } from "./boat/boat";
import { createLid } from "./boat/lid";
import { createExpedition } from "./expedition/expedition";
import { areImagesDecoded } from "./engine";
import { createFinish } from "./finish";
import { framesOf, type Frame } from "./frame";
import { Guests } from "./imports/guests";
import { drawAll, type Batch } from "./instancing/batch";
import { foldLevels } from "./instancing/folding";
import { createLamps } from "./lamps";
import { createBallShade } from "./life/ball-shade";
import { createBirds } from "./life/birds";
import { createBubbles } from "./life/bubbles";
import { createDolphins } from "./life/dolphins";
import { createFish } from "./life/fish";
import { createWhales } from "./life/whales";
import { createModelMaterials } from "./materials/model-materials";
import { BUDGETS, UNDER_MASK } from "./quality";
import { createContacts } from "./scenery/contacts";
import { createFluorescence } from "./scenery/fluorescence";
import { layOut } from "./scenery/layout";
import { createOccluders } from "./scenery/occluders";
import { createScenery } from "./scenery/scenery";
import { createSkylights } from "./scenery/skylights";
import type { RenderSettings } from "./settings";
import { hasFloatTargets, Target } from "./shading/target";
import type { Caster } from "./shadows/caster";
import { createShadows } from "./shadows/shadows";
import { createSky } from "./sky/sky";
import { createSkyMaps } from "./sky/sky-maps";
import { createSkyline } from "./sky/skyline";
import type { Stage } from "./stage";
import { createGround } from "./terrain/ground";
import { createSection } from "./terrain/section";
import { createMirror } from "./views/mirror";
import { lookThrough } from "./views/view";
import { ViewCamera } from "./views/view-camera";
import { createSpray } from "./wake/spray";
import { Track } from "./wake/track";
import { createWake } from "./wake/wake";
import { createLensMap } from "./water/lens";
import { createMotes } from "./water/motes";
import { FOG_MODES, writeOpticsUniforms } from "./water/optics";
import { createSea } from "./water/sea";
import { createTile } from "./water/tile";
import { writeWaveUniforms } from "./water/wave-uniforms";

/** Milliseconds between looks at shaders that are still compiling. */
const COMPILE_POLL = 8;

/** Metres over the surface at which a level lens is out of the water. */
const DRY_LENS_HEIGHT = 0.15;

/** The most draw calls that a pane takes after its solids: volumes, sky, sea, spray, finish and GUI. */
const CLOSING_CALLS = 32;

/** The bridge: it reads the world and writes Babylon, and never the other way. */
export interface Renderer {
  /** Resolves when every shader that these settings need is compiled. */
  prepare(settings: RenderSettings): Promise<void>;
  /** Call after every tick: the wake and the spray need to know what happened between frames. */
  observe(): void;
  /** Draws the world to the canvas, `blend` of the way from the previous tick to the last. */
  draw(settings: RenderSettings, blend: number): void;
  /** Of the last frame. */
  drawCalls(): number;
  guests: Guests;
}

export function createRenderer(library: Library, world: World): Renderer {
  const { engine, scene, models } = library;
  const sceneMap = new Target(engine, { precision: "half-float", depth: true });

  const inputs: Stage["inputs"] = {
    uniforms: { ...library.textures, sceneMap },
    defines: { FLOAT_TARGETS: hasFloatTargets(engine) },
  };
  const stage: Stage = { engine, scene, inputs, readyChecks: [() => areImagesDecoded(engine)] };
  const camera = new ViewCamera(scene);
  const calls = (engine._drawCalls = new PerfCounter());

  const { batchOf, light } = createModelMaterials(stage);
  const filter = createFiltering(library);
  const boat = createBoat(stage, world, models.boat, batchOf);
  const drawLid = createLid(stage, models.boat);
  const layout = layOut(world.scenery, models);
  const occluders = createOccluders(layout, world.terrain);
  const scenery = createScenery(stage, world, layout, batchOf, occluders.occlusion);
  const skylights = createSkylights(stage, layout);
  const contacts = createContacts(stage, layout, world);
  const fluorescence = createFluorescence(layout);
  const fish = createFish(world, models, batchOf, occluders.occlusion);
  const ballShade = createBallShade(stage, world);
  const birds = createBirds(models, batchOf);
  const dolphins = createDolphins(world, models, batchOf);
  const whales = createWhales(world, models, batchOf);
  const skyline = createSkyline(models, batchOf);
  const expedition = createExpedition(stage, world, models, batchOf);
  const ground = createGround(stage, world, layout, occluders.occlusion);
  const sky = createSky(stage, world.ocean);
  const drawSkyMaps = createSkyMaps(stage);
  const bubbles = createBubbles(stage, world);
  const motes = createMotes(stage, world);
  const track = new Track(world);
  const spray = createSpray(stage, world.ocean, track, [dolphins.splashes, whales.splashes]);
  const drawWake = createWake(stage, world, track);
  const drawSection = createSection(stage);
  const solids = [fish, birds, dolphins, whales, expedition, scenery, ground, skyline].flatMap(
    ({ batches }) => batches,
  );
  const receivers = [...boat.batches, ...solids];
  const bending = [...fish.batches];
  const shadows = createShadows(stage, world, Object.values(models), {
    bending,
    receivers,
    trimmings: scenery.trimmings,
    spare: [
      ...[skyline, birds, dolphins, whales, expedition, fish].flatMap(({ batches }) => batches),
      ...boat.trim,
      ...scenery.leastFirst,
      boat.hull,
    ],
    boat: boat.whole,
  });
  const lists = [bending, receivers, solids];
  const guests = new Guests({ stage, layout, batchOf, lists, admitCaster: shadows.admit });
  const updateLamps = createLamps(stage, world, layout);
  const drawTile = createTile(stage, world);
  const drawLensMap = createLensMap(stage);
  const drawMirror = createMirror(stage, world);
  const drawWithSea = createSea(stage, world.ocean, occluders.occlusion, sceneMap);
  const drawToCanvas = createFinish(stage);

  // The occluders come before what they may hide, and dolphins and whales before their spray.
  const parts = [
    occluders,
    ground,
    scenery,
    fish,
    ballShade,
    birds,
    dolphins,
    whales,
    skyline,
    skylights,
    contacts,
    fluorescence,
    bubbles,
    motes,
    spray,
    guests,
    expedition,
  ];

  /** Sets all that decides which shaders are needed. */
  function configure(settings: RenderSettings): void {
    const budget = BUDGETS[settings.quality];
    inputs.defines.QUALITY = budget.level;
    inputs.defines.FOG = FOG_MODES.indexOf(settings.fog);
    inputs.defines.RING_WAVES = settings.waves === "circular";
    filter(budget);
    shadows.configure(settings.shadows, budget);
    light(inputs.defines.SHADOW_MASK ? UNDER_MASK : budget.lightings);
    // Babylon asks a material again whether it is ready only in a new frame.
    scene.incrementRenderId();
    scene.resetCachedMaterial();
  }

  async function prepare(settings: RenderSettings): Promise<void> {
    for (;;) {
      // With no context every shader would seem to have failed.
      if (engine._gl.isContextLost()) return;
      // A lamp may come into sight at any moment, so shaders are readied both with and without.
      const ready = [false, true].flatMap((withLamps) => {
        inputs.defines.LAMPS = withLamps;
        configure(settings);
        return stage.readyChecks.map((isReady) => isReady());
      });
      if (ready.every(Boolean)) return;
      await new Promise((resolve) => setTimeout(resolve, COMPILE_POLL));
    }
  }

  /** Blends colour and leaves the scene's distances alone. `kept` is the factor for what was there. */
  function drawBlended(kept: "all" | "rest", draw: () => void): void {
    const { GL_ALPHA_FUNCTION_SRC_ALPHA: alpha, GL_ALPHA_FUNCTION_ONE_MINUS_SRC_ALPHA: rest } =
      Constants;
    engine.setAlphaMode(Constants.ALPHA_ADD);
    engine.alphaState.setAlphaBlendFunctionParameters(alpha, kept === "all" ? 1 : rest, 0, 1);
    draw();
    engine.setAlphaMode(Constants.ALPHA_DISABLE);
  }

  function draw(settings: RenderSettings, blend: number): void {
    calls.fetchNewFrame();
    configure(settings);
    const canvas = { width: engine.getRenderWidth(true), height: engine.getRenderHeight(true) };
    framesOf(world, settings, blend, canvas, track.isStirred).forEach((frame, index) => {
      const callsBefore = calls.current;
      look(frame);
      // What no view changes is drawn for the first, and serves the rest.
      if (index === 0) {
        drawTile({ ...frame, settings });
        drawWake(frame);
      }
      drawLensMap(frame);
      drawSkyMaps(frame);
      // The GPU can be getting on with those while the batches are filled, and so on.
      engine.flushFramebuffer();

      for (const part of parts) part.update(frame);
      const hull = boat.update(frame);
      shadows.drawLampMap(updateLamps(frame, hull.matrix, skylights.isNear()));
      const casters = [hull, ...scenery.casters, ...fish.casters, ...guests.casters];
      shadows.draw(frame, casters, [boat, scenery, fish.shadows, guests]);
      engine.flushFramebuffer();
      drawMirror(frame, (mirrored, strength) => {
        drawAll([...boat.outside, ...guests.emerged, ...ground.shore]);
        scenery.drawMirrored(frame, mirrored, strength);
      });
      const seen = [...boat.seen(), ...solids];
      keepWithin(seen, frame.budget.mostCalls - (calls.current - callsBefore) - CLOSING_CALLS);
      shadows.drawVolumes(frame, casters, seen);
      drawScene(frame, hull, seen);
      engine.flushFramebuffer();
      drawToCanvas(frame);
    });
  }

  /** Saves draw calls until the solids take no more than so many, first in the way that cannot show. */
  function keepWithin(seen: Batch[], mostCalls: number): void {
    const excess = () =>
      seen.reduce((sum, batch) => sum + batch.calls * shadows.passesOf(batch), -mostCalls);
    foldLevels([...scenery.ladders, ...fish.ladders], shadows.passesOf, excess());
    shadows.spareDepthPasses(seen, excess());
  }

  /** Sets the uniforms that follow from the view, the waves and the hour. */
  function look(frame: Frame): void {
    scene.incrementRenderId();
    camera.follow(frame.view, frame.shadowReach);
    lookThrough(inputs, frame.view, frame.width, frame.height);
    inputs.uniforms.clock = frame.time;
    writeWaveUniforms(inputs, world.ocean, frame);
    writeOpticsUniforms(inputs, world.ocean.level, frame);
    track.noticeJump();
    sky.update(frame);
  }

  function drawScene(frame: Frame, hull: Caster, seen: Batch[]): void {
    const { view } = frame;
    // From the air, what is in the water is seen through the surface; else, in front of it.
    const fromAir = frame.eyeHeight > DRY_LENS_HEIGHT || view.cutaway;
    drawWithSea(frame, {
      behind() {
        drawSection(frame);
        shadows.withMask(() => drawAll(seen));
        drawBlended("rest", () => contacts.batch.draw());
        sky.draw(frame);
        if (fromAir) drawInWater();
      },
      masks: () => drawLid(frame, hull.matrix),
      inFront() {
        if (view.medium !== "water")
          drawBlended("rest", () => drawAll([spray.spray, expedition.sparks.inAir]));
        if (fromAir) return;
        drawInWater();
        if (!view.optics.parallel) drawBlended("all", () => motes.batch.draw());
      },
    });
  }

  function drawInWater(): void {
    drawBlended("rest", () => drawAll([ballShade.batch, spray.wash]));
    drawBlended("all", () => {
      bubbles.batch.draw();
      expedition.sparks.inWater.draw();
      shadows.showVolumes();
    });
  }

  return { prepare, observe: () => track.record(), draw, drawCalls: () => calls.current, guests };
}
