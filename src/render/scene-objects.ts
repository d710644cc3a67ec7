import type { World } from "../sim/world";
import type { Library } from "./assets/library";
import { createBoat } from "./boat/boat";
import { createDiver } from "./diver/diver";
import { surroundingsOf, type Environment } from "./environment";
import { createExpedition } from "./expedition/expedition";
import type { Frame } from "./frame";
import { ImportedModels } from "./imports/imported-models";
import { BatchList, drawAll } from "./instancing/batch";
import type { InstanceTable } from "./instancing/instance-table";
import type { ViewKernel } from "./kernel/kernel";
import { createLamps } from "./lamps";
import { createBallShade } from "./life/ball-shade";
import { createBubbles } from "./life/bubbles";
import { createClouds } from "./life/clouds";
import { createFish } from "./life/fish";
import { ModelKit } from "./materials/model-kit";
import { createContacts } from "./scenery/contacts";
import { createFluorescence } from "./scenery/fluorescence";
import { Roofs } from "./scenery/roofs";
import { createScenery } from "./scenery/scenery";
import { createSkylights } from "./scenery/skylights";
import { createStreamedCells } from "./scenery/streamed-cells";
import type { Shadowing } from "./shadows/cascade";
import { createSheets } from "./shadows/sheets";
import { createStandIns } from "./shadows/stand-ins";
import { createRain } from "./sky/rain";
import { createSkyline } from "./sky/skyline";
import type { ViewDemand } from "./streaming/view-demand";
import { Need } from "./streaming/streamer";
import { createGround } from "./terrain/ground";
import { createVoyage } from "./voyage/voyage";
import { createSpray } from "./wake/spray";
import type { Track } from "./wake/track";
import { createMotes } from "./water/motes";
import { createSurf } from "./water/surf";

/** Something that adds its instances to each frame. */
interface Gatherer {
  gather(frame: Frame): void;
}

export type SceneObjects = ReturnType<typeof createSceneObjects>;

/** All that stands, swims or floats in the scene, sorted by the passes that draw it. */
export function createSceneObjects(
  table: InstanceTable,
  world: World,
  kernel: ViewKernel,
  library: Library,
  track: Track,
  environment: Environment,
) {
  const { gpu, models, white, overview } = library;
  const inputs = surroundingsOf(environment);
  const kit = new ModelKit(table, inputs, white);
  const cells = createStreamedCells(library, world.content);
  const roofs = new Roofs(overview.roofTops);
  const sheets = createSheets(kit);

  const boat = createBoat(kit, world, models.boat, environment.hull);
  const diver = createDiver(kit, world, models.diver);
  const ground = createGround(kit, world, overview, environment.ground);
  const scenery = createScenery(kit, world, cells);
  const contacts = createContacts(sheets, cells, world);
  const fish = createFish(kit, kernel, world, models);
  const ballShade = createBallShade(sheets.twin(), world, environment.ball);
  const skyline = createSkyline(kit, world.content.scenery, models);
  const expedition = createExpedition(kit, world, models);
  const voyage = createVoyage(kit, world, models, expedition.sparks);
  const bubbles = createBubbles(kit, world);
  const clouds = createClouds(kit, track.traces);
  const motes = createMotes(gpu, inputs, world);
  const rain = createRain(gpu, inputs, world, overview.fixtures);
  const surf = createSurf(gpu, inputs, world.ocean, environment.surf);
  const splashes = [track.splashes, track.animals.inView];
  const spray = createSpray(kit, world.ocean, track, splashes, environment.boils);
  const standIns = createStandIns(kit, world, Object.values(models));
  const importedModels = new ImportedModels({ kit, roofs, standIns });
  const skylights = createSkylights(overview.fixtures, roofs, environment.skylight);
  const lamps = createLamps(
    gpu.painter,
    world,
    library,
    { boat, diver, skylights },
    environment.lamps,
  );

  // The animals' splashes come before the spray, and what bears a lamp before the lamps.
  const gatherers: Gatherer[] = [
    ...[cells, boat, diver, ground, scenery, contacts, createFluorescence(world.content, models)],
    ...[fish, ballShade, clouds, track.animals, skyline],
    ...[bubbles, spray, surf, importedModels, expedition, voyage, skylights, lamps],
  ];
  const casting = [boat, diver, scenery, fish, importedModels];
  const solids = new BatchList(
    [fish, expedition, voyage, scenery, ground, skyline].flatMap(({ batches }) => batches),
  );

  return {
    boat,
    surf,
    lamps,
    standIns,
    importedModels,
    /** What casts into the shadow maps, and what casts by its `shadow` mesh in the other modes. */
    shadowing: casting satisfies Shadowing[],
    casters: casting.map(({ casters }) => casters),

    /** Wants all that this view may soon show. */
    survey(demand: ViewDemand): void {
      models.boat.want(Need.now, demand, 0, 1);
      library.surveyTextures(demand);
      for (const each of [cells, diver, fish, skyline, expedition, voyage]) each.survey(demand);
    },
    gather(frame: Frame): void {
      for (const each of gatherers) each.gather(frame);
    },
    gatherMirrored: scenery.gatherMirrored,

    drawSolids(depthOnly = false): void {
      drawAll(boat.seen(), depthOnly);
      drawAll(diver.seen(), depthOnly);
      solids.draw(depthOnly);
      drawAll(importedModels.batches, depthOnly);
    },
    drawContacts: () => contacts.batch.draw(),
    drawMirrored(): void {
      for (const batches of [boat.outside, importedModels.emerged, ground.shore, scenery.mirrored])
        drawAll(batches);
    },
    /** What can be seen through, in the water and in the air. */
    drawInWater(): void {
      importedModels.drawSeeThrough(false);
      ballShade.batch.draw();
      clouds.batch.draw();
      spray.wash.draw();
      surf.drawInWater();
      bubbles.batch.draw();
      expedition.sparks.inWater.draw();
      standIns.showVolumes();
    },
    drawInAir(): void {
      importedModels.drawSeeThrough(true);
      spray.spray.draw();
      surf.drawInAir();
      expedition.sparks.inAir.draw();
    },
    drawRain: rain.draw,
    drawMotes: motes.draw,
  };
}
