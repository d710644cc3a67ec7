import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector";
import type { Lamp } from "../sim/data/view-files";
import { lerp } from "../sim/math";
import type { World } from "../sim/world";
import { chestOpening } from "./expedition/age";
import type { Frame } from "./frame";
import { matrixOf, placementOf } from "./interpolation";
import type { Layout } from "./scenery/layout";
import type { CastingLamp } from "./shadows/lamp-map";
import type { Stage } from "./stage";
import { drawnFrom, seesSphere, subjectOf } from "./views/view";

/** `lamps.glsl` has room for these, and for a dark one after them. */
const MOST_LAMPS = 3;
const DARK = { place: [0, 1e4, 0, 1], cone: [0, 0, 0, -1], colour: [0, 0, 0, 1] };

const TORCH: Lamp = {
  at: [0.22, -0.18, 0],
  cone: { aim: [-0.03, 0.02, 1], halfAngle: 0.52 },
  colour: [80, 66, 50],
  range: 26,
  softness: 6.5,
};
const MAST_LAMP: Lamp = { at: [0, 1.55, 1.55], colour: [4.2, 2.7, 1.2], range: 16, softness: 1.4 };
/** A lamp's light can be made out from this many times its range. */
const NOTICED_RANGES = 5;
/** Within this many it is worked out at each pixel, and beyond at the vertices. */
const NEAR_RANGES = 1.6;
/** The share of its light that leaks from the chest while it is shut. */
const LEAK = 0.45;

/** Chooses the lamps that matter most to this frame and hands them to the light model. Gives the boat's, if it is one. */
export function createLamps(stage: Stage, world: World, layout: Layout) {
  const fixed = layout.props.flatMap(({ look: { lamps, opens }, matrix, model }) =>
    lamps.map((lamp) => ({ lamp, opens, owner: matrix, parts: model.levels.flat() })),
  );

  return function updateLamps(
    { view, daylight, time, settings, blend }: Frame,
    boat: Matrix,
    hasSkylight: boolean,
  ): CastingLamp | undefined {
    const { x, y, z } = drawnFrom(view.origin, subjectOf(view));
    const eye = new Vector3(x, y, z);
    const worldToDrawn = Matrix.Translation(-view.origin.x, 0, -view.origin.z);
    const shining = [
      {
        lamp: TORCH,
        owner: matrixOf(drawnFrom(view.origin, placementOf(world, world.camera, blend))),
        brightness: Number(world.lampOn),
      },
      { lamp: MAST_LAMP, owner: boat, brightness: daylight.night },
    ];
    for (const { lamp, opens, owner, parts } of settings.land ? fixed : []) {
      const brightness =
        (lamp.flickers ? flicker(time) : 1) *
        (lamp.sunlit ? daylight.direct[1] : 1) *
        (opens ? lerp(LEAK, 1, chestOpening(world, blend)) : 1);
      shining.push({ lamp, owner: owner.multiply(worldToDrawn), brightness });
      for (const { inputs } of parts) inputs.uniforms.glow = brightness * (lamp.glow ?? 1);
    }

    const chosen = shining
      .map((light) => {
        const place = Vector3.TransformCoordinates(Vector3.FromArray(light.lamp.at), light.owner);
        return { ...light, place, ranges: Vector3.Distance(place, eye) / light.lamp.range };
      })
      .filter(({ brightness, ranges }) => brightness > 0 && ranges < NOTICED_RANGES)
      .filter(({ place, lamp }) =>
        seesSphere(view, place.x + view.origin.x, place.y, place.z + view.origin.z, lamp.range),
      )
      .sort((a, b) => a.ranges - b.ranges)
      .slice(0, MOST_LAMPS);

    const [places, cones, colours] = [DARK.place, DARK.cone, DARK.colour].map((values) =>
      Float32Array.from({ length: 4 * (MOST_LAMPS + 1) }, (_, at) => values[at % 4]),
    );
    chosen.forEach(({ lamp, owner, brightness, place }, index) => {
      const aim = Vector3.TransformNormal(Vector3.FromArray(lamp.cone?.aim ?? [0, 0, 0]), owner);
      places.set([...place.asArray(), lamp.range], 4 * index);
      cones.set(
        [...aim.normalize().asArray(), Math.cos(lamp.cone?.halfAngle ?? Math.PI)],
        4 * index,
      );
      colours.set([...lamp.colour.map((part) => part * brightness), lamp.softness ** 2], 4 * index);
    });
    const near = chosen.filter(({ ranges }) => ranges < NEAR_RANGES).length;
    const nearLampCount = Math.max(near, Number(hasSkylight));
    stage.inputs.defines.LAMPS = nearLampCount > 0;
    Object.assign(stage.inputs.uniforms, {
      lampCount: chosen.length,
      nearLampCount,
      lampPlaces: places,
      lampCones: cones,
      lampColours: colours,
    });
    const index = chosen.findIndex(({ lamp }) => lamp === MAST_LAMP);
    return chosen[index] && { index, place: chosen[index].place, range: MAST_LAMP.range };
  };
}

/** About 1, never the same for long. */
function flicker(seconds: number): number {
  return (
    1 + 0.3 * Math.sin(seconds * 7.3) * Math.sin(seconds * 2.9) + 0.12 * Math.sin(seconds * 17)
  );
}
