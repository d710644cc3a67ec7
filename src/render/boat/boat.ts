import { Matrix } from "@babylonjs/core/Maths/math.vector";
import type { World } from "../../sim/world";
import { nodeOf, solidOf, type Model } from "../assets/model";
import type { Frame } from "../frame";
import { Batch } from "../instancing/batch";
import { shapeOf } from "../instancing/shapes";
import { matrixOf, placementOf } from "../interpolation";
import { createFlatMaterial, flatColour } from "../materials/flat-material";
import type { ModelBatcher } from "../materials/model-materials";
import type { Caster } from "../shadows/caster";
import type { Stage } from "../stage";

/** The glow of the lamp's glass at night. */
const LAMP_GLOW = 5;

/** The hull, the motor that pivots on it and the propeller that spins on that. */
export function createBoat(stage: Stage, world: World, model: Model, batchOf: ModelBatcher) {
  const nodes = ["lod0", "motor", "propeller"].map((name) => nodeOf(model, name));
  for (const { inputs } of nodes.flatMap(({ parts }) => parts)) inputs.defines.AFLOAT = true;
  const batches = nodes.map(({ parts }) => batchOf(parts));

  // Drawn to depth alone before the sea, the lid keeps the sea out of the hull.
  const { positions, indices } = solidOf(model, "lid");
  const material = createFlatMaterial(stage, "lid");
  material.disableColorWrite = true;
  const lid = new Batch(stage, [
    { shape: shapeOf(positions, indices), material, inputs: flatColour(0, 0, 0, 0) },
  ]);

  /** Places the boat, and gives it as a shadow caster. */
  function update({ blend, daylight }: Frame): Caster {
    const { Outboard } = world.components;
    const hull = matrixOf(placementOf(world, world.boat, blend));
    const motor = Matrix.RotationY(Outboard.tiller[world.boat])
      .multiply(Matrix.Translation(...nodes[1].origin))
      .multiply(hull);
    const propeller = Matrix.RotationZ(Outboard.propellerAngle[world.boat])
      .multiply(Matrix.Translation(...nodes[2].origin))
      .multiply(motor);

    [hull, motor, propeller, hull].forEach((matrix, index) => {
      const batch = [...batches, lid][index];
      batch.clear();
      batch.addMatrix(matrix.m);
      batch.tint[3] = LAMP_GLOW * daylight.night;
      batch.upload();
    });
    return { model, matrix: hull, centre: hull.getTranslation(), radius: model.radius };
  }

  return { batches, lid, update };
}
