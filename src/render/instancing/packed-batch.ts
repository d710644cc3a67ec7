import { Constants } from "@babylonjs/core/Engines/constants";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture";
import type { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData";
import type { ShaderInputs } from "../shading/inputs";
import type { Stage } from "../stage";
import { Batch, KINDS, STRIDES, type BatchPart } from "./batch";

/** As in `packed-instance.glsl`. */
const ROW = 256;
const MOST_COPIES = 64;

/**
 * A batch for thousands of a shape with a few dozen triangles. Starting an instance costs more than
 * drawing so few, so each thin instance here is a pack of copies, which textures place.
 */
export class PackedBatch extends Batch {
  private readonly inputs: ShaderInputs;
  private readonly copy: { vertices: number; indices: number };
  private maps: RawTexture[] = [];

  constructor(
    private readonly stage: Stage,
    { shape, material, inputs: own }: Required<BatchPart>,
  ) {
    // The part's own uniforms, such as its glow, may change, and must still show through.
    const inputs = {
      uniforms: Object.create(own.uniforms),
      defines: {
        ...own.defines,
        PACKED: true,
        // Nobody misses a far lamp's light on what is so small. A shader that asked for LAMPS
        // itself would be compiled twice over for every other model too.
        get SKIPS_LAMPS() {
          const { QUALITY, LAMPS } = stage.inputs.defines;
          return QUALITY === 0 && !LAMPS;
        },
      },
    };
    super(stage, [{ shape: repeated(shape), material, inputs }]);
    this.inputs = inputs;
    this.copy = { vertices: shape.positions!.length / 3, indices: shape.indices!.length };
    this.triangles = this.copy.indices / 3;
    this.grow(ROW);
  }

  override upload(): void {
    if (this.count === 0) return;
    // The packs are filled evenly, so that few copies are spare.
    const packs = Math.ceil(this.count / MOST_COPIES);
    const copies = Math.ceil(this.count / packs);
    const rows = Math.ceil((packs * copies) / ROW);
    if (this.maps[0]?.getSize().height !== this.capacity / ROW) this.createMaps();
    // A matrix of zeros shrinks the spare copies of the last pack to nothing.
    this.matrix.fill(0, this.count * STRIDES.matrix, packs * copies * STRIDES.matrix);
    KINDS.forEach((kind, index) => {
      const texture = this.maps[index].getInternalTexture()!;
      this.stage.engine.updateTextureData(texture, this[kind], 0, 0, texture.width, rows);
    });
    const [mesh] = this.meshes;
    mesh.thinInstanceCount = packs;
    mesh.subMeshes[0].indexCount = copies * this.copy.indices;
    this.inputs.uniforms.packing = [copies, this.copy.vertices];
  }

  private createMaps(): void {
    for (const map of this.maps) map.dispose();
    this.maps = KINDS.map((kind) => {
      const map = RawTexture.CreateRGBATexture(
        this[kind],
        (ROW * STRIDES[kind]) / 4,
        this.capacity / ROW,
        this.stage.scene,
        false,
        false,
        Constants.TEXTURE_NEAREST_SAMPLINGMODE,
        Constants.TEXTURETYPE_FLOAT,
      );
      this.inputs.uniforms[`${kind}Map`] = map;
      return map;
    });
  }
}

function repeated(shape: VertexData): VertexData {
  return shape.clone().merge(
    Array.from({ length: MOST_COPIES - 1 }, () => shape),
    true,
    true,
  );
}
