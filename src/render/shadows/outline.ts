import type { Solid } from "../../sim/world";
import type { Model, Part } from "../assets/model";
import type { Shape } from "../gpu/geometry";
import { joinShapes, shapeOf } from "../instancing/shapes";

/** The triangles by which something casts into a shadow map. */
export interface Outline {
  shape: Shape;
  doubleSided: boolean;
  /** Whether it is part of the boat, whose matrix is in the drawn space. */
  isAfloat?: boolean;
}

/** A shadow needs no material, so all the parts are one mesh of bare positions. */
export function outlineOf(parts: Part[]): Outline {
  const shapes = parts.map(({ shape }) => ({
    ...shape,
    attributes: { position: shape.attributes.position },
  }));
  const doubleSided = parts.some((part) => part.doubleSided);
  return {
    shape: joinShapes(shapes),
    doubleSided,
    isAfloat: parts.some(({ defines }) => defines.AFLOAT),
  };
}

export function outlineOfSolid({ positions, indices }: Solid): Outline {
  return { shape: shapeOf(positions, indices), doubleSided: false };
}

/** What a model casts at each of three levels. The last is its `shadow` mesh, if it has one. */
export function outlinesOf({ levels, nodes }: Model): Outline[] {
  const solid = nodes.shadow?.solid;
  return [0, 1, 2].map((level) =>
    level === 2 && solid
      ? outlineOfSolid(solid)
      : outlineOf(levels[Math.min(level, levels.length - 1)]),
  );
}
