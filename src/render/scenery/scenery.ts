import { Vector3, type Matrix } from "@babylonjs/core/Maths/math.vector";
import type { Prop } from "../../sim/scenery/scenery";
import type { World } from "../../sim/world";
import type { Model } from "../assets/model";
import type { Frame } from "../frame";
import type { Batch } from "../instancing/batch";
import { matrixOf } from "../interpolation";
import type { ModelBatcher } from "../materials/model-materials";
import type { Caster } from "../shadows/caster";
import type { Footprint } from "../terrain/ground-maps";
import { seesSphere } from "../views/view";
import { sightInWater } from "../water/optics";
import { lookOf, type Look } from "./looks";

/** Distances, in radii of the prop, at which it takes each simpler level, and then vanishes. */
const LEVEL_RADII = [9, 26];
const VANISHING_RADII = 330;
/** Radii round a prop that its shadow or its reflection may reach. */
const CAST_RADII = 2;

interface PlacedProp extends Caster {
  prop: Prop;
  look: Look;
  levels: Batch[];
}

export function matrixOfProp({ position: [x, y, z], yaw, pitch, roll, scale }: Prop): Matrix {
  return matrixOf({ x, y, z, yaw, pitch, roll }, scale);
}

export function footprintsOf(scenery: Prop[], models: Record<string, Model>): Footprint[] {
  return scenery.map(({ model, position: [x, , z], scale }) => {
    const { shade, rubble } = lookOf(model);
    return { x, z, radius: models[model].footprint * scale, shade, rubble };
  });
}

/** Everything that stands on the ground: one batch for each level of each model. */
export function createScenery(world: World, models: Record<string, Model>, batchOf: ModelBatcher) {
  const kinds = new Map<string, { look: Look; levels: Batch[] }>();
  const props = world.scenery.map((prop): PlacedProp => {
    const model = models[prop.model];
    let kind = kinds.get(prop.model);
    if (!kind) {
      kind = { look: lookOf(prop.model), levels: model.levels.map(batchOf) };
      kinds.set(prop.model, kind);
    }
    const matrix = matrixOfProp(prop);
    const centre = Vector3.TransformCoordinates(Vector3.FromArray(model.centre), matrix);
    const radius = model.radius * prop.scale;
    return { ...kind, prop, model, matrix, centre, radius };
  });

  // Near levels first, so that they hide the far ones before those are shaded.
  const batches = [0, 1, 2].flatMap((level) =>
    [...kinds.values()].flatMap(({ levels }) => levels[level] ?? []),
  );
  const casters: Caster[] = [];
  /** The batches with something near enough to cast into the maps, and with something afloat. */
  const shadowing = new Set<Batch>();
  const emerged = new Set<Batch>();

  function update({ view, settings, budget }: Frame): void {
    const { eye } = view;
    const sight = sightInWater(settings) + Math.max(eye.y, 0);
    const waterLevel = world.ocean.level;
    for (const batch of batches) batch.clear();
    casters.length = 0;
    shadowing.clear();
    emerged.clear();

    for (const placed of settings.land ? props : []) {
      const { centre, radius, look } = placed;
      const distance = Math.sqrt(
        (centre.x - eye.x) ** 2 + (centre.y - eye.y) ** 2 + (centre.z - eye.z) ** 2,
      );
      const inAir = centre.y + radius / 2 > waterLevel;
      if (distance - radius > sight && !(inAir && view.medium !== "water")) continue;
      const radii = (distance * view.halfWidth) / (radius * budget.detail * look.detail);
      if (radii > VANISHING_RADII && !inAir) continue;
      if (!seesSphere(view, centre.x, centre.y, centre.z, radius * CAST_RADII)) continue;

      const level = radii < LEVEL_RADII[0] ? 0 : radii < LEVEL_RADII[1] ? 1 : 2;
      const batch = placed.levels[Math.min(level, placed.levels.length - 1)];
      const instance = batch.addMatrix(placed.matrix.m);
      batch.tint.set(placed.prop.tint, instance * 4);
      batch.motion[instance * 4 + 3] = look.sway;
      if (inAir) emerged.add(batch);
      if (distance - radius > budget.shadowReach) continue;
      casters.push(placed);
      if (level < 2 || placed.model.nodes.shadow) shadowing.add(batch);
    }
    for (const batch of batches) batch.upload();
  }

  return { batches, casters, shadowing, emerged, update };
}
