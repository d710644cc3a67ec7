import { Matrix, Quaternion, Vector3 } from "@babylonjs/core/Maths/math.vector";
import { DATA } from "../../sim/data/data";
import type { Model } from "../assets/model";
import type { Frame } from "../frame";
import type { ModelBatcher } from "../materials/model-materials";
import { seesSphere } from "../views/view";

/** Forest and rock are turned blue by so much air. */
const TINT = [0.55, 0.95, 1.5, 1];

/** Islands on the horizon. Like the clouds they keep their bearings, and never come nearer. */
export function createSkyline(models: Record<string, Model>, batchOf: ModelBatcher) {
  const { skyline } = DATA.scenery;
  const kinds = [...new Set(skyline.map(({ model }) => model))].map((name) => ({
    model: models[name],
    batch: batchOf(models[name].levels.at(-1)!, "far"),
    islands: skyline.filter(({ model }) => model === name),
  }));

  function update({ view, settings }: Frame): void {
    const showing =
      settings.land && settings.water && view.medium !== "water" && !view.optics.parallel;
    for (const { model, batch, islands } of kinds) {
      batch.clear();
      for (const { bearing, distance, yaw, scale } of showing ? islands : []) {
        const x = view.eye.x + distance * Math.sin(bearing);
        const z = view.eye.z + distance * Math.cos(bearing);
        if (!seesSphere(view, x, 0, z, model.footprint * scale[0])) continue;
        const turn = Quaternion.FromEulerAngles(0, bearing + yaw, 0);
        const matrix = Matrix.Compose(Vector3.FromArray(scale), turn, new Vector3(x, 0, z));
        const instance = batch.addMatrix(matrix.m);
        batch.tint.set(TINT, 4 * instance);
      }
      batch.upload();
    }
  }

  return { batches: kinds.map(({ batch }) => batch), update };
}
