import type { Surface } from "../../imports/model";
import { createFinish, LEAF_TRANSLUCENCY } from "../assets/finish";
import type { Part } from "../assets/model";
import type { ModelKit } from "../materials/model-kit";
import type { ModelTextures } from "./textures";

/** A surface as the game's own model material draws it. */
export function partOf(
  surface: Surface,
  textures: ModelTextures,
  { table, white }: ModelKit,
): Part {
  const { paint, positions, indices, normals, uvs, colours } = surface;
  const bumpMap = textures.of(paint.normalMap, paint);
  const finish = createFinish(table.gpu, {
    colourMap: textures.of(paint.colourMap, paint) ?? white,
    bumpMap: bumpMap ?? white,
    // The material multiplies its glow by the colour and divides it again, which black would spoil.
    colour: paint.colour.map((channel) => Math.max(channel, 0.01)),
    emissive: paint.glow,
    roughness: paint.roughness,
    metalness: paint.metalness,
    translucency: paint.cutout && paint.doubleSided ? LEAF_TRANSLUCENCY : 0,
  });

  // The fourth channel is how much sky a vertex sees, which is not worked out for these models.
  const vertexCount = positions.length / 3;
  const color = new Float32Array(4 * vertexCount).fill(1);
  colours?.forEach((channel, at) => (color[at + Math.floor(at / 3)] = channel));
  const attributes = { position: positions, normal: normals, color, ...(uvs && { uv: uvs }) };
  return {
    shape: { attributes, vertexCount, indices },
    finish,
    defines: { BUMPED: bumpMap !== undefined, CUTOUT: paint.cutout, OPAQUE: !paint.cutout },
    doubleSided: paint.doubleSided,
  };
}
