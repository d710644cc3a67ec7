import type { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData";
import paintSpray from "../../../shaders/blocks/paint-spray.glsl";
import placeSpray from "../../../shaders/blocks/place-spray.glsl";
import { PROPELLER } from "../../sim/boat/hull";
import { TICK } from "../../sim/constants";
import { clamp, GOLDEN_SHARE, lerp, smoothstep, TAU, type Vec3 } from "../../sim/math";
import type { Ocean } from "../../sim/ocean/ocean";
import { toWorld } from "../../sim/physics/frame";
import { addScaled, directionOf, scaled, UP } from "../../sim/physics/vector";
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
import { planingOf } from "./sources";
import type { Mark, Splash, Track } from "./track";

/** Of one throw. */
const DROPS = 44;
const PUFFS = 4;
/** Seconds. */
const LIFE = { spray: 0.85, splash: 1.25, wash: 2.6 };
/** Throws in the crown of a splash. */
const CROWN = 22;
/** m/s, before it is scaled. */
const SPOUT_SPEED = 7;
const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

/** See `place-spray.glsl`. */
interface Throw {
  from: Vec3;
  velocity: Vec3;
  eitherWay: Vec3;
  oneWay: Vec3;
  life: number;
  share: number;
  scale?: number;
  /** The y of the water, if it is not thrown from there. */
  surface?: number;
}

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

  function update({ time, view: { origin }, settings }: Frame): void {
    function add(batch: Batch, tick: number, throws: Throw[]): void {
      throws.forEach((thrown, index) => {
        const {
          from: [x, y, z],
          velocity,
          eitherWay,
          oneWay,
          life,
          share,
        } = thrown;
        const { scale = 1, surface = y } = thrown;
        // By Froude's law, what is larger falls in the same way over a longer time.
        const age = (time - tick * TICK) / Math.sqrt(scale);
        if (share <= 0 || age < 0 || age > life) return;
        const from = [x - origin.x, y, z - origin.z];
        const at = batch.addMatrix([
          ...eitherWay,
          scale,
          ...oneWay,
          surface,
          ...velocity,
          0,
          ...from,
          1,
        ]);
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
      if (splash.kind !== "crown") add(spray, splash.tick, jetOf(splash, ocean.level));
      else add(spray, splash.tick, crownOf(splash, "spray"));
      if (splash.kind === "crown" && settings.bubbles)
        add(wash, splash.tick, crownOf(splash, "wash"));
    }
    stage.inputs.uniforms.boils = boilsOf(splashes, time);
    spray.upload();
    wash.upload();
  }

  return { spray, wash, update };
}

/** A sheet from each side of the bow, which grows with speed and bursts when the bow comes down. */
function sprayOfHull(mark: Mark): Throw[] {
  const { hull, headway, plunge, waterline, wetness } = mark;
  const force = smoothstep(2, 9, headway) * wetness * clamp(1 + 3 * plunge, 0.3, 1.7);
  return [-1, 1].map((side) => {
    const [x, , z] = toWorld(hull, [side * 0.6, 0, lerp(1.7, 1, planingOf(mark))]);
    const outward = scaled(hull.right, side * (1.6 + 3 * force));
    return {
      from: [x, waterline + 0.05, z],
      velocity: addScaled(addScaled(outward, UP, 1.4 + 2 * force), hull.forward, 0.55 * headway),
      eitherWay: scaled(hull.forward, 0.2 * headway),
      oneWay: scaled(UP, 0.3 + force),
      life: LIFE.spray,
      share: force,
    };
  });
}

function washOfPropeller({ hull, wash }: Mark): Throw {
  return {
    from: toWorld(hull, PROPELLER),
    velocity: addScaled(scaled(hull.forward, -2 * wash), UP, 0),
    eitherWay: scaled(hull.right, 0.8),
    oneWay: scaled(UP, -3 * wash),
    life: LIFE.wash,
    share: Math.sqrt(wash),
  };
}

/** Water thrown up all round where something went in, or air carried down. */
function crownOf({ position, size, scale, drift }: Splash, kind: "spray" | "wash"): Throw[] {
  const throws = Math.round(CROWN * size);
  return Array.from({ length: throws }, (_, index) => {
    const yaw = (TAU * index) / throws;
    const outward = directionOf(yaw, 0);
    // Its rim breaks up into plumes of different heights.
    const lift = 3.4 * size * (0.55 + 0.9 * ((index * GOLDEN_SHARE) % 1));
    return {
      from: addScaled(position, outward, 0.3 * scale),
      velocity: addScaled(addScaled(drift, outward, 1.6), UP, kind === "spray" ? lift : -1 / scale),
      eitherWay: addScaled(scaled(directionOf(yaw + TAU / 4, 0), 0.5), drift, 0.5),
      oneWay: scaled(UP, kind === "spray" ? 2 : -3 / scale),
      life: kind === "spray" ? LIFE.splash : LIFE.wash,
      share: 1,
      scale,
    };
  });
}

/** Water that leaves one point in the air: a spout goes up, and a stream just falls. */
function jetOf({ kind, position, size, scale, drift }: Splash, surface: number): Throw[] {
  const lift = kind === "spout" ? SPOUT_SPEED : 0;
  return Array<Throw>(Math.round(CROWN * size)).fill({
    from: position,
    velocity: addScaled(drift, UP, lift),
    eitherWay: [0.6, 0, 0.6],
    oneWay: scaled(UP, 0.5 + 0.3 * lift),
    life: LIFE.spray,
    share: 1,
    scale,
    surface,
  });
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
