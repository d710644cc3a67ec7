import { Matrix } from "@babylonjs/core/Maths/math.vector";
import { copyPlacement, createPlacement, writeMatrix, type Placement } from "../interpolation";
import { projectionOf, type Optics } from "./optics";

/** Metres between the points that the GPU may measure from. Within half of it, that is the island. */
const ORIGIN_SPACING = 4096;

/** What the lens is in. `both` means that the waterline may cross it. */
export type Medium = "air" | "both" | "water";

/** Where a picture is taken from, and how. */
export interface Shot {
  eye: Placement;
  optics: Optics;
  /** Metres ahead of the eye at which the player is. */
  standOff: number;
  /** With the sea's surface lifted off and its fog thinned, as in a drawing. */
  cutaway: boolean;
}

/** A shot with its matrices. It is aimed anew for each frame. */
export class View implements Shot {
  readonly eye = createPlacement();
  readonly optics: Optics = { parallel: false, halfWidth: 0.5, halfHeight: 0.5, shift: [0, 0] };
  standOff = 0;
  cutaway = false;
  medium: Medium = "air";
  /**
   * The GPU's 32-bit numbers are 4 mm apart at 50 km, so it is given every place less this one.
   * The three matrices work in that drawn space; `eye`, `subject` and `sides` are in the world.
   */
  readonly origin = { x: 0, z: 0 };
  readonly eyeToDrawn = new Matrix();
  readonly drawnToEye = new Matrix();
  readonly drawnToClip = new Matrix();
  /** The point round which the picture needs most detail. */
  readonly subject = createPlacement();
  /** The planes of the picture's four edges, facing inward: x, y and z of a normal, and an offset. */
  readonly sides = new Float64Array(16);

  /** `near` is a place that decides the origin. */
  aim({ eye, optics, standOff, cutaway }: Shot, medium: Medium, near: View["origin"] = eye): void {
    const { origin, subject, eyeToDrawn } = this;
    copyPlacement(eye, this.eye);
    this.optics.parallel = optics.parallel;
    this.optics.halfWidth = optics.halfWidth;
    this.optics.halfHeight = optics.halfHeight;
    this.optics.shift[0] = optics.shift[0];
    this.optics.shift[1] = optics.shift[1];
    this.standOff = standOff;
    this.cutaway = cutaway;
    this.medium = medium;
    origin.x = Math.round(near.x / ORIGIN_SPACING) * ORIGIN_SPACING;
    origin.z = Math.round(near.z / ORIGIN_SPACING) * ORIGIN_SPACING;
    drawnMatrixOf(eye, origin, eyeToDrawn).invertToRef(this.drawnToEye);
    subject.x = eye.x + eyeToDrawn.m[8] * standOff;
    subject.y = eye.y + eyeToDrawn.m[9] * standOff;
    subject.z = eye.z + eyeToDrawn.m[10] * standOff;
    this.project();
  }

  /** Turns it into the view of an eye mirrored in a level plane. */
  reflect(level: number): void {
    const { eye, optics } = this;
    // This eye is upside down rather than left-handed, so front faces stay front faces.
    eye.y = 2 * level - eye.y;
    eye.pitch = -eye.pitch;
    eye.roll = -eye.roll;
    optics.shift[1] = -optics.shift[1];
    this.aim(this, "air", this.origin);
  }

  private project(): void {
    const { drawnToClip, sides, origin } = this;
    this.drawnToEye.multiplyToRef(projectionOf(this.optics, drawnToClip), drawnToClip);
    const { m } = drawnToClip;
    for (let side = 0; side < 4; side++) {
      // Clip w, plus or less clip x or y.
      const axis = side >> 1;
      const sign = side & 1 ? -1 : 1;
      const x = m[3] + sign * m[axis];
      const y = m[7] + sign * m[4 + axis];
      const z = m[11] + sign * m[8 + axis];
      const offset = m[15] + sign * m[12 + axis] - x * origin.x - z * origin.z;
      const length = Math.sqrt(x * x + y * y + z * z);
      sides[4 * side] = x / length;
      sides[4 * side + 1] = y / length;
      sides[4 * side + 2] = z / length;
      sides[4 * side + 3] = offset / length;
    }
  }
}

const values = new Float32Array(16);

/** The matrix of a placement in the drawn space. */
export function drawnMatrixOf(
  placement: Placement,
  origin: View["origin"],
  result: Matrix,
): Matrix {
  writeMatrix(placement, 1, values);
  values[12] = placement.x - origin.x;
  values[14] = placement.z - origin.z;
  return Matrix.FromArrayToRef(values, 0, result);
}

/** Metres from the lens to a point, along the ray that shows it. */
export function rangeTo(view: View, x: number, y: number, z: number): number {
  const { eye } = view;
  const dx = x - eye.x;
  const dy = y - eye.y;
  const dz = z - eye.z;
  if (!view.optics.parallel) return Math.sqrt(dx * dx + dy * dy + dz * dz);
  const { m } = view.eyeToDrawn;
  return Math.abs(dx * m[8] + dy * m[9] + dz * m[10]);
}

/** Metres by which a point is within the picture's nearest edge. It is negative outside. */
export function insetOf(sides: Float64Array, x: number, y: number, z: number): number {
  let least = Infinity;
  for (let at = 0; at < 16; at += 4) {
    const inset = sides[at] * x + sides[at + 1] * y + sides[at + 2] * z + sides[at + 3];
    if (inset < least) least = inset;
  }
  return least;
}

export function seesSphere(view: View, x: number, y: number, z: number, radius: number): boolean {
  return insetOf(view.sides, x, y, z) >= -radius;
}

/** For a box that is square from above, by its middle. */
export function seesBox(
  { sides }: View,
  x: number,
  y: number,
  z: number,
  halfSide: number,
  halfHeight: number,
): boolean {
  for (let at = 0; at < 16; at += 4) {
    const reach =
      (Math.abs(sides[at]) + Math.abs(sides[at + 2])) * halfSide +
      Math.abs(sides[at + 1]) * halfHeight;
    if (sides[at] * x + sides[at + 1] * y + sides[at + 2] * z + sides[at + 3] < -reach)
      return false;
  }
  return true;
}
