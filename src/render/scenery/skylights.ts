import { Vector3 } from "@babylonjs/core/Maths/math.vector";
import { smoothstep, type Vec3 } from "../../sim/math";
import type { Frame } from "../frame";
import type { Stage } from "../stage";
import { findNodes, type Layout } from "./layout";

/** Metres. A hole in a roof lets through a beam this wide, which shows from this far. */
const BEAM_RADIUS = 1.15;
const BEAM_REACH = 30;
/** The most that a beam leans, in metres aside for each metre down. */
const MOST_LEAN = 0.36;

/** Tells the shaders how far indoors the eye is, and where the nearest hole lets the sun in. */
export function createSkylights({ inputs: { uniforms } }: Stage, layout: Layout) {
  const holes = findNodes(layout, "skylight").map(({ place }) => place);

  let hole: Vector3 | undefined;

  function update({ view, settings, daylight }: Frame): void {
    const eye = new Vector3(view.eye.x, view.eye.y, view.eye.z);
    hole = holes.find((place) => settings.land && Vector3.Distance(place, eye) < BEAM_REACH);
    uniforms.skylightAxis = axisOfBeam(daylight.lightInWater);
    uniforms.skylight = hole ? [...hole.asArray(), BEAM_RADIUS] : [0, 0, 0, 0];
    uniforms.indoors = settings.land
      ? smoothstep(0.3, 0.9, layout.roofs.coverAt(eye.x, eye.y, eye.z))
      : 0;
  }

  return { update, isNear: () => hole !== undefined && uniforms.indoors !== 0 };
}

/** A low sun misses the hole, and what comes in then is the glow of the water over it. */
function axisOfBeam([x, y, z]: Vec3): number[] {
  return new Vector3(x, Math.max(y, Math.hypot(x, z) / MOST_LEAN), z).normalize().asArray();
}
