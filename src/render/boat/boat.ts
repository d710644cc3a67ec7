import { Matrix } from "@babylonjs/core/Maths/math.vector";
import { surfaceAt } from "../../sim/ocean/ocean";
import type { World } from "../../sim/world";
import { solidOf, type Model } from "../assets/model";
import type { Frame } from "../frame";
import { Batch } from "../instancing/batch";
import { Rig } from "../instancing/rig";
import { shapeOf } from "../instancing/shapes";
import { matrixOf, placementOf } from "../interpolation";
import { createFlatMaterial, flatColour } from "../materials/flat-material";
import type { ModelBatcher } from "../materials/model-materials";
import type { Caster } from "../shadows/caster";
import type { Stage } from "../stage";

/** The glow of the lamp's glass at night. */
const LAMP_GLOW = 8;
/** m/s at which the foam round the hull is at its widest. */
const FULL_WAY = 8;

/** The hull, the motor that pivots on it and the propeller that spins on that. */
export function createBoat(stage: Stage, world: World, model: Model, batchOf: ModelBatcher) {
  const finishes = Object.values(model.nodes).flatMap(
    (node) => node?.parts.map(({ inputs }) => inputs) ?? [],
  );
  for (const { defines } of finishes) defines.AFLOAT = true;
  const hull = batchOf(model.levels[0]);
  const rig = new Rig(model, batchOf);

  // Drawn to depth alone before the sea, the lid keeps the sea out of the hull.
  const { positions, indices } = solidOf(model, "lid");
  const material = createFlatMaterial(stage, "lid");
  material.disableColorWrite = true;
  const lid = new Batch(stage, [
    { shape: shapeOf(positions, indices), material, inputs: flatColour(0, 0, 0, 0) },
  ]);
  const batches = [hull, ...rig.batches];

  /** Places the boat, and gives it as a shadow caster. */
  function update({ blend, daylight }: Frame): Caster {
    const { Outboard, Velocity } = world.components;
    const placement = placementOf(world, world.boat, blend);
    const matrix = matrixOf(placement);
    const { x, z, yaw } = placement;
    const speed = Math.hypot(Velocity.x[world.boat], Velocity.z[world.boat]);
    Object.assign(stage.inputs.uniforms, {
      hullWaterline: surfaceAt(world.ocean, x, z),
      hullPlace: [x, z, Math.sin(yaw), Math.cos(yaw)],
      hullWay: Math.min(speed / FULL_WAY, 1),
    });
    const turns: Record<string, Matrix> = {
      motor: Matrix.RotationY(Outboard.tiller[world.boat]),
      propeller: Matrix.RotationZ(Outboard.propellerAngle[world.boat]),
    };
    for (const { uniforms } of finishes) uniforms.glow = LAMP_GLOW * daylight.night;
    for (const batch of [...batches, lid]) batch.clear();
    hull.addMatrix(matrix.m);
    lid.addMatrix(matrix.m);
    rig.add(matrix, (node) => turns[node]);
    for (const batch of [...batches, lid]) batch.upload();
    return { model, matrix, centre: matrix.getTranslation(), radius: model.radius };
  }

  return { batches, lid, update };
}
