import { Vector3 } from "@babylonjs/core/Maths/math.vector";
import paintSpark from "../../../shaders/blocks/paint-spark.glsl";
import placeSpark from "../../../shaders/blocks/place-spark.glsl";
import type { Vec3 } from "../../sim/math";
import type { Ocean } from "../../sim/ocean/ocean";
import { createRandom, nextRandom } from "../../sim/random";
import type { World } from "../../sim/world";
import { GLOWING, TRANSLUCENT } from "../gpu/draw-state";
import { Batch } from "../instancing/batch";
import { MOTION, TINT } from "../instancing/instances";
import { square } from "../instancing/shapes";
import {
  attribute,
  createMaterial,
  instance,
  perPixel,
  perVertex,
  toClip,
} from "../materials/graph";
import type { ModelKit } from "../materials/model-kit";

/** A kind of spark. Its colour is linear, and bright enough to flare. */
export interface SparkLook {
  colour: Vec3;
  /** 1 for a point with four rays, and 0 for a soft ball. */
  star: number;
}

export const GOLD_STAR: SparkLook = { colour: [7, 4.2, 1.2], star: 1 };
export const GOLD_GLOW: SparkLook = { colour: [3, 1.5, 0.2], star: 0 };

const random = createRandom(17);
const CHANCES = Array.from({ length: 1021 }, () => {
  const [start, around, reach, size] = [0, 1, 2, 3].map(() => nextRandom(random));
  return { start, around, reach, size };
});

/** Four numbers from 0 to 1 that are always the same for a spark, which so needs no state. */
export function chancesOf(spark: number) {
  return CHANCES[spark % CHANCES.length];
}

/** Points of light, written afresh for each frame: one draw call in the water and one in the air. */
export class Sparks {
  readonly inWater: Batch;
  readonly inAir: Batch;
  /** Where the next spark goes. */
  readonly at = new Vector3();

  constructor(
    { table, inputs }: ModelKit,
    private readonly ocean: Ocean,
  ) {
    const material = createMaterial(table.gpu, "sparks", inputs, () => {
      const spark = instance();
      const vertex = perVertex(placeSpark, {
        ...spark,
        corner: attribute("position"),
        light: spark.tint,
      });
      return { clipPlace: toClip(vertex.worldPlace), pixel: perPixel(paintSpark, vertex).pixel };
    });
    this.inWater = Batch.of(table, [{ shape: square(), material, state: GLOWING }]);
    this.inAir = Batch.of(table, [{ shape: square(), material, state: TRANSLUCENT }]);
  }

  /** Moves `at` to so many metres from a point, toward a yaw and a pitch. */
  aim(from: Vector3, yaw: number, pitch: number, metres: number): this {
    const level = metres * Math.cos(pitch);
    this.at.set(
      from.x + level * Math.sin(yaw),
      from.y + metres * Math.sin(pitch),
      from.z + level * Math.cos(yaw),
    );
    return this;
  }

  /** `radius` is in metres, and `strength` from 0 to 1. */
  add(radius: number, { colour, star }: SparkLook, strength: number, { x, y, z } = this.at): void {
    if (strength <= 0) return;
    const batch = y < this.ocean.level ? this.inWater : this.inAir;
    const at = batch.addAt(x, y, z, radius);
    const { data } = batch;
    data[at + TINT] = colour[0];
    data[at + TINT + 1] = colour[1];
    data[at + TINT + 2] = colour[2];
    data[at + TINT + 3] = strength;
    data[at + MOTION] = star;
  }
}

/** Where an entity is. */
export function readPosition(
  { components: { Transform } }: World,
  entity: number,
  result: Vector3,
): Vector3 {
  return result.set(Transform.x[entity], Transform.y[entity], Transform.z[entity]);
}
