import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector";
import paintRaindrop from "../../../shaders/blocks/paint-raindrop.glsl";
import placeRaindrop from "../../../shaders/blocks/place-raindrop.glsl";
import { createRandom, nextRandom } from "../../sim/random";
import type { World } from "../../sim/world";
import type { Frame } from "../frame";
import { drawState } from "../gpu/draw-state";
import { createDrawable } from "../gpu/drawable";
import type { Shape } from "../gpu/geometry";
import type { Gpu } from "../gpu/gpu";
import { vec2, vec3, type Inputs } from "../gpu/uniforms";
import { shapeOf } from "../instancing/shapes";
import { attribute, createMaterial, perPixel, perVertex, toClip } from "../materials/graph";
import type { Fixture } from "../scenery/layout";

/** In the heaviest rain. */
const DROP_COUNT = 6000;
/** A streak is a thin triangle: each corner is across it, and along it from its head. */
const CORNERS = [
  [-1, 0],
  [1, 0],
  [0, 1],
];

/** Streaks of rain round the eye: one mesh, written once and moved in the vertex stage. */
export function createRain(
  gpu: Gpu,
  inputs: Inputs[],
  { weather, content }: World,
  fixtures: Fixture[],
) {
  const shelters = fixtures.flatMap(({ model, matrix }) => {
    const shelter = content.looks[model]?.shelter;
    if (!shelter) return [];
    const middle = Vector3.TransformCoordinates(
      Vector3.FromArray(shelter.at),
      Matrix.FromArray(matrix),
    );
    return { middle, reach: shelter.reach };
  });
  const own = { shelterMiddle: vec3(), shelterReach: vec2() };
  const material = createMaterial(gpu, "rain", [own, ...inputs], () => {
    const vertex = perVertex(placeRaindrop, {
      home: attribute("position"),
      corner: attribute("normal"),
    });
    return { clipPlace: toClip(vertex.worldPlace), pixel: perPixel(paintRaindrop, vertex).pixel };
  });
  const state = drawState({ cull: "none", depth: "test", colour: "over" });
  const drops = createDrawable(gpu, scatterDrops(), { material, state });

  function draw({ view }: Frame): void {
    const count = Math.round(DROP_COUNT * weather.rain);
    if (count === 0 || view.optics.parallel) return;
    const { eye, origin } = view;
    let least = Infinity;
    for (const { middle, reach } of shelters) {
      const gap = Math.max(
        Math.abs(middle.x - eye.x) - reach[0],
        Math.abs(middle.z - eye.z) - reach[1],
      );
      if (gap > least) continue;
      least = gap;
      own.shelterMiddle.set(middle.x - origin.x, middle.y, middle.z - origin.z);
      own.shelterReach.copy(reach);
    }
    drops.draw(3 * count);
  }

  return { draw };
}

function scatterDrops(): Shape {
  const random = createRandom(23);
  const homes = Array.from({ length: DROP_COUNT }, () => [0, 1, 2].map(() => nextRandom(random)));
  const indices = Array.from({ length: 3 * DROP_COUNT }, (_, index) => index);
  return shapeOf(
    homes.flatMap((home) => [...home, ...home, ...home]),
    indices,
    {
      normal: homes.flatMap(() => CORNERS.flatMap((corner) => [...corner, 0])),
    },
  );
}
