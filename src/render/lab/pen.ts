import lineFragment from "../../../shaders/lab/line.glsl";
import lineVertex from "../../../shaders/lab/line.vertex.glsl";
import { TAU, type Vec3 } from "../../sim/math";
import { addScaled, cross, lengthOf, normalised, subtract } from "../../sim/physics/vector";
import type { Frame } from "../frame";
import { drawState } from "../gpu/draw-state";
import { Material } from "../gpu/material";
import type { Inputs } from "../gpu/uniforms";
import { Batch } from "../instancing/batch";
import type { InstanceTable } from "../instancing/instance-table";
import { MOTION, TINT } from "../instancing/instances";
import { square } from "../instancing/shapes";

/** Widths are in pixels of a picture this high. */
const USUAL_HEIGHT = 720;
const FAINTLY = 0.15;
const CIRCLE_SIDES = 24;
/** An arrow's head: the most metres, and the most of its length. */
const HEAD = { metres: 0.09, share: 0.35 };

export const OVER_PICTURE = drawState({ cull: "none", depth: "off", colour: "over" });

/** Red, green and blue as the screen shows them, and opacity. */
export type Ink = readonly [number, number, number, number];

/** Draws lines in the world over the finished picture. They last for one frame. */
export class Pen {
  /** The share of a line that is left where something hides it. */
  showsThrough = FAINTLY;
  private readonly batch: Batch;
  private origin = { x: 0, z: 0 };
  private eye: Vec3 = [0, 0, 0];

  constructor(table: InstanceTable, inputs: Inputs[]) {
    const material = Material.fromFiles(lineVertex, lineFragment, inputs);
    this.batch = Batch.of(table, [{ shape: square(), material, state: OVER_PICTURE }]);
  }

  begin({ view: { origin, eye } }: Frame): void {
    this.origin = origin;
    this.showsThrough = FAINTLY;
    this.eye = [eye.x, eye.y, eye.z];
  }

  line(from: Vec3, to: Vec3, ink: Ink, width = 1.5): void {
    const at = this.batch.addAt(from[0] - this.origin.x, from[1], from[2] - this.origin.z, 1);
    const { data } = this.batch;
    for (let axis = 0; axis < 3; axis++) data[at + axis] = to[axis] - from[axis];
    data.set(ink, at + TINT);
    data[at + MOTION] = width / USUAL_HEIGHT;
    data[at + MOTION + 1] = this.showsThrough;
  }

  dot(place: Vec3, ink: Ink, width: number): void {
    this.line(place, place, ink, width);
  }

  arrow(from: Vec3, way: Vec3, ink: Ink): void {
    const length = lengthOf(way);
    if (length < 0.005) return;
    const tip = addScaled(from, way, 1);
    const head = Math.min(HEAD.metres, HEAD.share * length);
    const neck = addScaled(tip, way, -head / length);
    const aside = normalised(cross(way, subtract(from, this.eye)));
    this.line(from, tip, ink, 3.5);
    for (const side of [-0.5, 0.5]) this.line(tip, addScaled(neck, aside, side * head), ink, 3.5);
  }

  /** The outline of a sphere, as the eye sees it. */
  ring(centre: Vec3, radius: number, ink: Ink, width = 1.5): void {
    const toward = subtract(centre, this.eye);
    if (lengthOf(toward) < 1.5 * radius) return;
    const across = normalised(cross(toward, [0.001, 1, 0]));
    const up = normalised(cross(toward, across));
    const pointAt = (side: number) => {
      const angle = (TAU * side) / CIRCLE_SIDES;
      return addScaled(
        addScaled(centre, across, radius * Math.cos(angle)),
        up,
        radius * Math.sin(angle),
      );
    };
    for (let side = 0; side < CIRCLE_SIDES; side++)
      this.line(pointAt(side), pointAt(side + 1), ink, width);
  }

  draw(): void {
    this.batch.draw();
  }
}
