import { Matrix } from "@babylonjs/core/Maths/math.vector";
import type { Terrain } from "../../sim/terrain/terrain";
import { isStone, solidOf } from "../assets/model";
import type { Frame } from "../frame";
import { hillsOf } from "../terrain/hills";
import { coreOf, Occlusion } from "../views/occlusion";
import { halfSpanAt } from "../views/optics";
import { rangeTo, seesSphere } from "../views/view";
import type { Layout } from "./layout";

/** A stone that spans less than this share of the picture's width hides too little to be worth drawing. */
const LEAST_SPAN = 0.08;

/** Keeps an `Occlusion` filled with the hills and stones that a view sees. */
export function createOccluders({ props }: Layout, terrain: Terrain) {
  const occlusion = new Occlusion();
  const stones = props.filter(({ model }) => isStone(model));
  const cores = new Map(
    [...new Set(stones.map(({ model }) => model))].map((model) => [
      model,
      coreOf(solidOf(model, "shadow"), model.radius),
    ]),
  );
  const hills = hillsOf(terrain);
  const toClip = new Matrix();

  function update({ view, settings, sight }: Frame): void {
    occlusion.clear(view);
    const isFarAtSea = view.origin.x !== 0 || view.origin.z !== 0;
    if (view.optics.parallel || !settings.land || isFarAtSea) return;
    if (view.medium !== "water") occlusion.add(hills, view.drawnToClip.m);
    for (const { model, matrix, centre, radius } of stones) {
      if (!seesSphere(view, centre.x, centre.y, centre.z, radius)) continue;
      const range = rangeTo(view, centre.x, centre.y, centre.z);
      if (radius < LEAST_SPAN * halfSpanAt(view.optics, range)) continue;
      // One that is lost in the fog is not drawn, and so hides nothing.
      if (range > sight && view.medium === "water") continue;
      occlusion.add(cores.get(model)!, matrix.multiplyToRef(view.drawnToClip, toClip).m);
    }
  }

  return { occlusion, update };
}
