import paintSpray from "../../../shaders/blocks/paint-spray.glsl";
import placeSpray from "../../../shaders/blocks/place-spray.glsl";
import { TICK } from "../../sim/constants";
import type { Ocean } from "../../sim/ocean/ocean";
import { createRandom, nextRandom } from "../../sim/random";
import type { Environment } from "../environment";
import type { Frame } from "../frame";
import { TRANSLUCENT } from "../gpu/draw-state";
import type { Shape } from "../gpu/geometry";
import { Batch } from "../instancing/batch";
import { shapeOf } from "../instancing/shapes";
import {
  attribute,
  createMaterial,
  instance,
  perPixel,
  perVertex,
  toClip,
} from "../materials/graph";
import type { ModelKit } from "../materials/model-kit";
import { boilsOf } from "./boils";
import type { Splash } from "./splash";
import { THROW_LIFE, throwCrown, throwJet, throwSprayOfHull, throwWashOfPropeller } from "./throws";
import type { Track } from "./track";

/** Of one throw. */
const DROPS = 44;
const PUFFS = 4;
const WASH_TICKS = Math.round(THROW_LIFE.wash / TICK);
const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

/** Spray in the air and wash in the water. Each drop's flight follows from the track and its age. */
export function createSpray(
  { table, inputs }: ModelKit,
  ocean: Ocean,
  { marks }: Track,
  splashLists: Splash[][],
  { boils }: Environment["boils"],
) {
  const material = createMaterial(table.gpu, "spray", inputs, () => {
    const vertex = perVertex(placeSpray, {
      ...instance(),
      drop: attribute("position"),
      corner: attribute("normal"),
    });
    return { clipPlace: toClip(vertex.worldPlace), pixel: perPixel(paintSpray, vertex).pixel };
  });
  const [spray, wash] = [false, true].map((WASH) =>
    Batch.of(table, [{ shape: throwShape(), material, state: TRANSLUCENT, defines: { WASH } }]),
  );

  function gather(frame: Frame): void {
    const { time, view, settings } = frame;
    if (!settings.water) return;
    for (let index = Math.max(marks.length - WASH_TICKS, 0); index < marks.length; index++) {
      const mark = marks[index];
      if (time - mark.tick * TICK <= THROW_LIFE.spray) throwSprayOfHull(spray, frame, mark);
      if (settings.bubbles && mark.tick % 2 === 0) throwWashOfPropeller(wash, frame, mark);
    }
    // From the air a splash's bubbles would show as a stain beside its foam.
    const showsBubbles = settings.bubbles && view.medium !== "air";
    for (const splashes of splashLists) {
      for (const splash of splashes) {
        if (splash.kind !== "crown") throwJet(spray, frame, splash, ocean.level);
        else throwCrown(spray, frame, splash, "spray");
        if (splash.kind === "crown" && showsBubbles) throwCrown(wash, frame, splash, "wash");
      }
    }
    boils.copy(boilsOf(splashLists, time, view.origin));
  }

  return { spray, wash, gather };
}

/** A square for each drop and puff, with its chances for a position and its corner for a normal. */
function throwShape(): Shape {
  const random = createRandom(13);
  const chances: number[] = [];
  const corners: number[] = [];
  const indices: number[] = [];
  for (let drop = 0; drop < PUFFS + DROPS; drop++) {
    const isPuff = drop < PUFFS;
    const rank = isPuff ? (drop + 0.5) / PUFFS : nextRandom(random);
    const own = [rank, nextRandom(random), nextRandom(random)];
    for (const corner of CORNERS) {
      chances.push(...own);
      corners.push(...corner, Number(isPuff));
    }
    indices.push(...[0, 1, 2, 0, 2, 3].map((corner) => 4 * drop + corner));
  }
  return shapeOf(chances, indices, { normal: corners });
}
