import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData";
import type { Material } from "@babylonjs/core/Materials/material";
import { Batch } from "../instancing/batch";
import type { Stage } from "../stage";

/** Triangles that can be heaped. */
export interface Outline {
  positions: ArrayLike<number>;
  indices: ArrayLike<number>;
  doubleSided: boolean;
}

/**
 * Many shapes joined into one mesh in the drawn space, anew for each frame. A shadow needs no
 * material, so a whole reef casts in one draw call, and each thing at the detail that it needs.
 */
export class Heap {
  readonly batch: Batch;
  private positions = new Float32Array(3);
  /** For each vertex, its height in its model and how far that sways. */
  private sways = new Float32Array(2);
  private indices = new Uint32Array(3);
  private vertexCount = 0;
  private indexCount = 0;
  private hasGrown = true;

  constructor(stage: Stage, material: Material) {
    const { positions, sways: uvs2, indices } = this;
    const shape = Object.assign(new VertexData(), { positions, uvs2, indices });
    const inputs = { uniforms: { worldOrigin: [0, 0, 0] }, defines: { HEAPED: true } };
    this.batch = Batch.single(stage, { shape, material, inputs });
    stage.engine.onContextRestoredObservable.add(() => (this.hasGrown = true));
  }

  clear(): void {
    this.vertexCount = this.indexCount = 0;
  }

  /** `at` is where the shape's matrix starts in `matrices`. */
  add(outline: Outline, matrices: ArrayLike<number>, at = 0, sway = 0): void {
    this.makeRoom(outline);
    this.addTriangles(outline);
    const { positions, sways } = this;
    const points = outline.positions;
    for (let from = 0; from < points.length; from += 3) {
      const vertex = this.vertexCount++;
      for (let axis = 0; axis < 3; axis++) {
        positions[3 * vertex + axis] =
          points[from] * matrices[at + axis] +
          points[from + 1] * matrices[at + 4 + axis] +
          points[from + 2] * matrices[at + 8 + axis] +
          matrices[at + 12 + axis];
      }
      sways[2 * vertex] = points[from + 1];
      sways[2 * vertex + 1] = sway;
    }
  }

  /** Says whether there is anything to draw. */
  upload(): boolean {
    if (this.indexCount === 0) return false;
    const [mesh] = this.batch.meshes;
    if (this.hasGrown) {
      mesh.setVerticesData("position", this.positions, true);
      mesh.setVerticesData("uv2", this.sways, true);
      mesh.setIndices(this.indices, this.positions.length / 3, true);
      this.hasGrown = false;
    }
    const { vertexCount, indexCount } = this;
    mesh
      .getVertexBuffer("position")
      ?.updateDirectly(this.positions.subarray(0, 3 * vertexCount), 0);
    mesh.getVertexBuffer("uv2")?.updateDirectly(this.sways.subarray(0, 2 * vertexCount), 0);
    mesh.updateIndices(this.indices.subarray(0, indexCount), 0, true);
    mesh.subMeshes[0].indexCount = indexCount;
    return true;
  }

  private addTriangles({ indices: corners, doubleSided }: Outline): void {
    const { indices, vertexCount: first } = this;
    let next = this.indexCount;
    for (let corner = 0; corner < corners.length; corner += 3) {
      for (let turn = 0; turn < 3; turn++) indices[next++] = first + corners[corner + turn];
      if (!doubleSided) continue;
      for (let turn = 2; turn >= 0; turn--) indices[next++] = first + corners[corner + turn];
    }
    this.indexCount = next;
  }

  private makeRoom({ positions, indices }: Outline): void {
    const vertices = this.vertexCount + positions.length / 3;
    const corners = this.indexCount + 2 * indices.length;
    if (2 * vertices <= this.sways.length && corners <= this.indices.length) return;
    this.positions = enlarged(this.positions, new Float32Array(2 * 3 * vertices));
    this.sways = enlarged(this.sways, new Float32Array(2 * 2 * vertices));
    this.indices = enlarged(this.indices, new Uint32Array(2 * corners));
    this.hasGrown = true;
  }
}

function enlarged<Values extends Float32Array | Uint32Array>(old: Values, room: Values): Values {
  if (room.length <= old.length) return old;
  room.set(old);
  return room;
}
