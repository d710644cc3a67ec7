import type { Part } from "../assets/model";

/**
 * A far fish is a flat card, and is drawn with only one of its faces: `place-model.glsl`
 * turns it to whichever side the eye is on. This keeps the triangles whose normals face starboard.
 */
export function oneFlankOf(part: Part): Part {
  const { indices, attributes } = part.shape;
  const facesStarboard = (first: number) =>
    indices
      .subarray(first, first + 3)
      .reduce((sum, vertex) => sum + attributes.normal[3 * vertex], 0) > 0;
  const shape = {
    ...part.shape,
    indices: indices.filter((_, corner) => facesStarboard(corner - (corner % 3))),
  };
  return { ...part, shape, defines: { ...part.defines, ONE_FLANK: true }, doubleSided: true };
}
