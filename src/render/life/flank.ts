import type { Part } from "../assets/model";

/**
 * A far fish is a flat card, and is drawn with only one of its faces: `place-model.glsl`
 * turns it to whichever side the eye is on. This keeps the triangles whose normals face starboard.
 */
export function oneFlankOf({ shape, inputs }: Part): Part {
  const corners = Array.from(shape.indices!);
  const facesStarboard = (first: number) =>
    corners.slice(first, first + 3).reduce((sum, vertex) => sum + shape.normals![3 * vertex], 0) >
    0;
  const flank = shape.clone();
  flank.indices = corners.filter((_, corner) => facesStarboard(corner - (corner % 3)));
  const defines = { ...inputs.defines, ONE_FLANK: true };
  return { shape: flank, inputs: { uniforms: inputs.uniforms, defines }, doubleSided: true };
}
