import { Vector3, type Matrix } from "@babylonjs/core/Maths/math.vector";
import { radians, type Vec3 } from "../sim/math";
import type { World } from "../sim/world";

import type { Frame } from "./frame";
import type { Layout } from "./scenery/layout";
import type { Stage } from "./stage";

/** As in `lamps.glsl`. */
const MOST_LAMPS = 3;

/** A spot light, or a point light if it has no cone. Places and aims are in its owner's space. */
interface Lamp {
  place: Vec3;
  cone?: { aim: Vec3; halfAngle: number };
  colour: Vec3;
  /** Metres at which the light has ended, and within which it hardly grows. */
  range: number;
  softness: number;
}

const TORCH: Lamp = {
  place: [0.22, -0.18, 0],
  cone: { aim: [-0.03, 0.02, 1], halfAngle: radians(30) },
  colour: [80, 66, 50],
  range: 26,
  softness: 6.5,
};
const MAST_LAMP: Lamp = {
  place: [0, 1.55, 1.55],
  colour: [4.2, 2.7, 1.2],
  range: 16,
  softness: 1.4,
};
const LANTERN: Omit<Lamp, "place"> = {
  cone: { aim: [0, -1, 0.45], halfAngle: radians(65) },
  colour: [13, 1.5, 0.45],
  range: 9,
  softness: 1.2,
};
/** Metres beyond its range from which a lamp's light can still be made out. */
const NOTICED_FROM = 45;

/** Chooses the lamps that matter to this frame and hands them to the light model. */
export function createLamps(stage: Stage, world: World, layout: Layout) {
  const lanterns = layout.props.flatMap(({ model, matrix }) => {
    const place = model.nodes.lantern?.origin;
    return place ? [{ lamp: { ...LANTERN, place }, owner: matrix }] : [];
  });

  return function updateLamps({ view, daylight, time, settings }: Frame, boat: Matrix): void {
    const places = new Float32Array(MOST_LAMPS * 4);
    const cones = new Float32Array(MOST_LAMPS * 4);
    const colours = new Float32Array(MOST_LAMPS * 4);
    const eye = view.eyeToWorld.getTranslation();
    let count = 0;

    function shine(lamp: Lamp, owner: Matrix, brightness: number): void {
      const place = Vector3.TransformCoordinates(Vector3.FromArray(lamp.place), owner);
      if (brightness === 0 || count === MOST_LAMPS) return;
      if (Vector3.Distance(place, eye) > lamp.range + NOTICED_FROM) return;
      const aim = Vector3.TransformNormal(Vector3.FromArray(lamp.cone?.aim ?? [0, 0, 0]), owner);
      const at = 4 * count++;
      places.set([...place.asArray(), lamp.range], at);
      cones.set([...aim.normalize().asArray(), Math.cos(lamp.cone?.halfAngle ?? Math.PI)], at);
      colours.set([...lamp.colour.map((part) => part * brightness), lamp.softness ** 2], at);
    }

    shine(TORCH, view.eyeToWorld, Number(world.lampOn));
    shine(MAST_LAMP, boat, daylight.night);
    for (const { lamp, owner } of settings.land ? lanterns : []) shine(lamp, owner, flicker(time));
    Object.assign(stage.inputs.uniforms, {
      lampCount: count,
      lampPlaces: places,
      lampCones: cones,
      lampColours: colours,
    });
  };
}

/** About 1, never the same for long. */
function flicker(seconds: number): number {
  return 1 + 0.2 * Math.sin(seconds * 7.3) * Math.sin(seconds * 2.9) + 0.1 * Math.sin(seconds * 17);
}
