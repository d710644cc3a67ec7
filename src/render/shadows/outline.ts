import type { Model, Part } from "../assets/model";
import type { Shape } from "../gpu/geometry";
import { deriveShape, type ShapeSource } from "../gpu/shape-source";
import type { Sampler } from "../gpu/uniforms";
import { joinShapes } from "../instancing/shapes";

/** The triangles by which something casts into a shadow map. */
export interface Outline {
  shape: ShapeSource;
  doubleSided: boolean;
  /** Whether it is part of the boat, whose matrix is in the drawn space. */
  isAfloat?: boolean;
  /** The texture whose alpha cuts its leaves out, if it has any. */
  holes?: Sampler;
}

/** A texture coordinate that `shadow-caster.glsl` takes to mean that there are no holes. */
const UNCUT = -1000;

/** A shadow needs no material, so all the parts are one mesh. Leaves keep their place on the texture. */
export function outlineOf(parts: Part[]): Outline {
  const leaves = parts.find(({ defines }) => defines.CUTOUT && !defines.COVERED);
  const holes = leaves?.finish.colourMap;
  const bare = (shape: Shape, part: number): Shape => {
    const { position, uv } = shape.attributes;
    if (!holes) return { ...shape, attributes: { position } };
    const isCut =
      parts[part].defines.CUTOUT && parts[part].finish.colourMap.texture === holes.texture;
    const own = isCut ? uv : new Float32Array(2 * shape.vertexCount).fill(UNCUT);
    return { ...shape, attributes: { position, uv: own } };
  };
  const sources = parts.map(({ shape }) => shape);
  const doubleSided = parts.some((part) => part.doubleSided);
  return {
    shape: deriveShape(sources, (...shapes) => joinShapes(shapes.map(bare))),
    doubleSided,
    isAfloat: parts.some(({ defines }) => defines.AFLOAT),
    holes,
  };
}

export function outlineOfSolid(shape: ShapeSource): Outline {
  return { shape, doubleSided: false };
}

/** What a model casts at each of three levels. The last is its `shadow` mesh, if it has one. */
export function outlinesOf({ levels, nodes }: Model): Outline[] {
  const solid = nodes.shadow?.bare;
  return [0, 1, 2].map((level) =>
    level === 2 && solid
      ? outlineOfSolid(solid)
      : outlineOf(levels[Math.min(level, levels.length - 1)]),
  );
}
