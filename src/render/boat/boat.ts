import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector";
import { surfaceAt } from "../../sim/ocean/ocean";
import type { World } from "../../sim/world";
import type { Model } from "../assets/model";
import type { Frame } from "../frame";
import type { Batch } from "../instancing/batch";
import { Rig } from "../instancing/rig";
import { matrixOf, placementOf } from "../interpolation";
import type { ModelBatcher } from "../materials/model-materials";
import { outlineOf, outlinesOf, type Cascade } from "../shadows/cascade";
import type { Caster } from "../shadows/caster";
import type { Stage } from "../stage";
import { halfSpanAt } from "../views/optics";
import { drawnFrom, rangeTo, seesSphere } from "../views/view";
import { createSkipper } from "./skipper";

/** The glow of the lamp's glass at night. */
const LAMP_GLOW = 8;
/** m/s at which the foam round the hull is at its widest. */
const FULL_WAY = 8;

/** The boat with its motor, in radii of its hull. */
const REACH = 1.3;
/** Metres across half the picture, where the boat is, from which its trim is too small to see. */
const FAR_SPAN = 12;

/** The hull, the motor that pivots on it, the propeller that spins on that, and the skipper. */
export function createBoat(stage: Stage, world: World, model: Model, batchOf: ModelBatcher) {
  const finishes = Object.values(model.nodes).flatMap(
    (node) => node?.parts.map(({ inputs }) => inputs) ?? [],
  );
  for (const { defines, uniforms } of finishes) {
    defines.AFLOAT = true;
    // It is the one model that goes far from the island, so its matrix is made in the drawn space.
    uniforms.worldOrigin = [0, 0, 0];
  }
  const inboardParts = model.nodes.inboard?.parts ?? [];
  const hull = batchOf(model.levels[0]);
  const inboard = batchOf(inboardParts);
  // The first part is the planking, which is all that shows from far below.
  const bottom = batchOf(model.levels[0].slice(0, 1), "far");
  const rig = new Rig(model, batchOf);
  const skipper = createSkipper(world, model, batchOf);

  const outside = [hull, ...rig.batches];
  const trim = [...rig.batches, inboard, ...skipper.batches];
  const whole = [hull, ...trim];
  const batches = [...whole, bottom];
  const [planking, , closedHull] = outlinesOf(model);
  const fittings = inboardParts.map(outlineOf);
  let placed = { matrix: new Matrix(), showsDeck: false, isInSight: false, isFar: false };

  /** Places the boat, and gives it as a shadow caster. */
  function update({ blend, daylight, view, sight, detail }: Frame): Caster {
    const { Outboard, Velocity } = world.components;
    const placement = placementOf(world, world.boat, blend);
    const drawn = drawnFrom(view.origin, placement);
    const matrix = matrixOf(drawn);
    const { x, y, z, yaw } = placement;
    const speed = Math.hypot(Velocity.x[world.boat], Velocity.z[world.boat]);
    Object.assign(stage.inputs.uniforms, {
      hullWaterline: surfaceAt(world.ocean, x, z),
      hullPlace: [drawn.x, drawn.z, Math.sin(yaw), Math.cos(yaw)],
      hullWay: Math.min(speed / FULL_WAY, 1),
    });
    const turns: Record<string, Matrix> = {
      motor: Matrix.RotationY(Outboard.tiller[world.boat]),
      propeller: Matrix.RotationZ(Outboard.propellerAngle[world.boat]),
    };
    for (const { uniforms } of finishes) uniforms.glow = LAMP_GLOW * daylight.night;
    for (const batch of batches) batch.clear();
    for (const batch of [hull, inboard, bottom]) batch.addMatrix(matrix.m);

    rig.add(matrix, (node) => turns[node]);
    for (const batch of batches) batch.upload();
    skipper.update(view, matrix, turns.motor);
    const isSubmerged = view.medium === "water";
    placed = {
      matrix,
      showsDeck: !isSubmerged || view.cutaway,
      isFar: halfSpanAt(view.optics, rangeTo(view, x, y, z)) > FAR_SPAN * detail,
      isInSight:
        seesSphere(view, x, y, z, REACH * model.radius) &&
        (!isSubmerged || rangeTo(view, x, y, z) < sight),
    };
    return { model, matrix, centre: new Vector3(x, y, z), radius: model.radius };
  }

  /** The batches that the last view sees. */
  function seen(): Batch[] {
    if (!placed.isInSight) return [];
    if (placed.showsDeck) return whole;
    return placed.isFar ? [bottom, ...rig.batches] : outside;
  }

  function cast(cascade: Cascade): void {
    const { m } = placed.matrix;
    if (!cascade.holds(m[12], m[13], m[14], REACH * model.radius)) return;
    // The closed hull would put the deck in shadow, for an eye that can see it.
    const open = cascade.isLast ? planking : [...planking, ...fittings];
    for (const outline of placed.showsDeck ? open : closedHull) cascade.heap.add(outline, m);
    if (cascade.isLast) return;
    rig.cast(cascade);
    if (placed.showsDeck) skipper.cast(cascade);
  }

  return { batches, whole, hull, outside, trim, update, seen, cast };
}
