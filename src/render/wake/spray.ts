import type { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData";
import paintSpray from "../../../shaders/blocks/paint-spray.glsl";
import placeSpray from "../../../shaders/blocks/place-spray.glsl";
import { TICK } from "../../sim/constants";
import type { Ocean } from "../../sim/ocean/ocean";
import { createRandom, nextRandom } from "../../sim/random";
import type { Frame } from "../frame";
import { Batch } from "../instancing/batch";
import { shapeOf } from "../instancing/shapes";
import {
  attribute,
  createMaterial,
  instanceMatrix,
  perPixel,
  perVertex,
  toClip,
} from "../materials/graph";
import type { Stage } from "../stage";
import { boilsOf } from "./boils";
import { crownOf, jetOf, LIFE, sprayOfHull, washOfPropeller, type Throw } from "./throws";
import type { Splash, Track } from "./track";

/** Of one throw. */
const DROPS = 44;
const PUFFS = 4;
const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

/** Spray in the air and wash in the water. Each drop's flight follows from the track and its age. */
export function createSpray(stage: Stage, ocean: Ocean, track: Track, otherSplashes: Splash[][]) {
  const vertex = perVertex(stage, placeSpray, {
    ...instanceMatrix(),
    drop: attribute("position"),
    corner: attribute("normal"),
    motion: attribute("motion"),
  });
  const { pixel } = perPixel(stage, paintSpray, vertex);
  const material = createMaterial(stage, "spray", toClip(stage, vertex.worldPlace), pixel);
  const [spray, wash] = [false, true].map(
    (WASH) =>
      new Batch(stage, [
        { shape: throwShape(), material, inputs: { uniforms: {}, defines: { WASH } } },
      ]),
  );

  function update({ time, view: { origin, medium }, settings }: Frame): void {
    // From the air a splash's bubbles would show as a stain beside its foam.
    const showsBubbles = settings.bubbles && medium !== "air";
    function add(batch: Batch, tick: number, throws: Throw[]): void {
      throws.forEach((thrown, index) => {
        const { velocity, eitherWay, oneWay, life, share, scale = 1 } = thrown;
        // By Froude's law, what is larger falls in the same way over a longer time.
        const age = (time - tick * TICK) / Math.sqrt(scale);
        if (share <= 0 || age < 0 || age > life) return;
        const [x, y, z] = thrown.from;
        const scatter = [...eitherWay, scale, ...oneWay, thrown.surface ?? y];
        const at = batch.addMatrix([...scatter, ...velocity, 0, x - origin.x, y, z - origin.z, 1]);
        batch.motion.set([age, life, (tick % 1000) + index / throws.length, share], at * 4);
      });
    }

    spray.clear();
    wash.clear();
    for (const mark of settings.water ? track.marks.slice(-LIFE.wash / TICK) : []) {
      add(spray, mark.tick, sprayOfHull(mark));
      if (settings.bubbles && mark.tick % 2 === 0) add(wash, mark.tick, [washOfPropeller(mark)]);
    }
    const splashes = settings.water ? track.splashes.concat(...otherSplashes) : [];
    for (const splash of splashes) {
      const isCrown = splash.kind === "crown";
      add(spray, splash.tick, isCrown ? crownOf(splash, "spray") : jetOf(splash, ocean.level));
      if (isCrown && showsBubbles) add(wash, splash.tick, crownOf(splash, "wash"));
    }
    stage.inputs.uniforms.boils = boilsOf(splashes, time, origin);
    spray.upload();
    wash.upload();
  }

  return { spray, wash, update };
}

/** A square for each drop and puff, with its chances for a position and its corner for a normal. */
function throwShape(): VertexData {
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
  return Object.assign(shapeOf(chances, indices), { normals: corners });
}
