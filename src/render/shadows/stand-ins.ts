import type { Material } from "@babylonjs/core/Materials/material";
import type { Matrix } from "@babylonjs/core/Maths/math.vector";
import type { Model } from "../assets/model";
import { Batch } from "../instancing/batch";
import { shapeOf } from "../instancing/shapes";
import type { Stage } from "../stage";
import type { Caster } from "./caster";

/** A batch of each model's `shadow` mesh, for a technique that needs no more than its outline. */
export function createStandIns(stage: Stage, models: Model[], material: Material) {
  const batches = new Map<Model, Batch>();
  models.forEach(admit);

  /** Gives a model its batch, and returns what frees that. */
  function admit(model: Model): () => void {
    const solid = model.nodes.shadow?.solid;
    if (solid) {
      const shape = shapeOf(solid.positions, solid.indices);
      batches.set(model, new Batch(stage, [{ shape, material }]));
    }
    return () => {
      batches.get(model)?.dispose();
      batches.delete(model);
    };
  }

  function update(casters: Caster[], placing: (caster: Caster) => Matrix): void {
    for (const batch of batches.values()) batch.clear();
    for (const caster of casters) batches.get(caster.model)?.addMatrix(placing(caster).m);
    for (const batch of batches.values()) batch.upload();
  }

  return { admit, update, batches: () => [...batches.values()] };
}
