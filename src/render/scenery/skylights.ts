import { Vector3 } from "@babylonjs/core/Maths/math.vector";
import { smoothstep } from "../../sim/math";
import type { Frame } from "../frame";
import type { Stage } from "../stage";
import { findNodes, type Layout } from "./layout";

/** Metres. A hole in a roof lets through a beam this wide, which shows from this far. */
const BEAM_RADIUS = 1.15;
const BEAM_REACH = 30;
/** The y of the way to the sun at which it is too low to find the hole, and at which it fills it. */
const STEEPNESS = { none: 0.7, full: 0.85 };

/** Tells the shaders how far indoors the eye is, and where the nearest hole lets the sun in. */
export function createSkylights({ inputs: { uniforms } }: Stage, layout: Layout) {
  const holes = findNodes(layout, "skylight").map(({ place }) => place);

  let hole: Vector3 | undefined;

  function update({ view, settings, daylight }: Frame): void {
    const eye = new Vector3(view.eye.x, view.eye.y, view.eye.z);
    hole = holes.find((place) => settings.land && Vector3.Distance(place, eye) < BEAM_REACH);
    const radius =
      BEAM_RADIUS * smoothstep(STEEPNESS.none, STEEPNESS.full, daylight.lightInWater[1]);
    uniforms.skylight = hole ? [...hole.asArray(), radius] : [0, 0, 0, 0];
    uniforms.indoors = settings.land
      ? smoothstep(0.3, 0.9, layout.roofs.coverAt(eye.x, eye.y, eye.z))
      : 0;
  }

  return { update, isNear: () => hole !== undefined && uniforms.indoors !== 0 };
}
