import type { Material } from "@babylonjs/core/Materials/material";
import { Mesh } from "@babylonjs/core/Meshes/mesh";
import type { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData";
import "@babylonjs/core/Meshes/thinInstanceMesh";
import { meshInputs } from "../shading/glsl-block";
import type { ShaderInputs } from "../shading/inputs";
import type { Stage } from "../stage";

export interface BatchPart {
  shape: VertexData;
  material: Material;
  inputs?: ShaderInputs;
}

/** Floats per instance. What `tint` and `motion` mean is up to the material. */
export const STRIDES = { matrix: 16, tint: 4, motion: 4 };
export const KINDS = ["matrix", "tint", "motion"] as const;

/**
 * Thin instances of some meshes, filled afresh for each frame: `clear`, then `add` and write
 * each one, then `upload`. It costs one draw call a mesh, however many there are.
 */
export class Batch {
  readonly meshes: Mesh[];
  /** Of one instance. */
  triangles: number;
  count = 0;
  matrix = new Float32Array(0);
  tint = new Float32Array(0);
  motion = new Float32Array(0);
  protected capacity = 0;
  /** Frees the meshes and all that the stage holds of them. The materials are shared, and stay. */
  readonly dispose: () => void;

  constructor(stage: Stage, parts: BatchPart[]) {
    this.meshes = parts.map(({ shape, material, inputs }) => {
      const mesh = new Mesh(material.name, stage.scene);
      shape.applyToMesh(mesh);
      mesh.material = material;

      mesh.doNotSyncBoundingInfo = true;
      mesh.freezeWorldMatrix();
      if (inputs) meshInputs.set(mesh, inputs);
      return mesh;
    });
    this.triangles = parts.reduce((sum, { shape }) => sum + (shape.indices?.length ?? 0) / 3, 0);
    this.grow(4);
    // Babylon rebuilds each buffer only as long as its last upload.
    const restoring = stage.engine.onContextRestoredObservable.add(() => {
      this.grow(this.capacity);
      this.upload();
    });
    const check = () => this.isReady();
    stage.readyChecks.push(check);
    this.dispose = () => {
      restoring.remove();
      stage.readyChecks.splice(stage.readyChecks.indexOf(check), 1);
      for (const mesh of this.meshes) mesh.dispose();
    };
  }

  /** One instance, at the origin, for a mesh that its own vertices or its material place. */
  static single(stage: Stage, part: BatchPart): Batch {
    const batch = new Batch(stage, [part]);
    batch.addAt(0, 0, 0, 1);
    batch.upload();
    return batch;
  }

  /** The draw calls that `draw` makes now. */
  get calls(): number {
    return this.count > 0 ? this.meshes.length : 0;
  }

  clear(): void {
    this.count = 0;
  }

  /** The index of a new instance. This may replace the arrays, so read them afterward. */
  add(): number {
    if (this.count === this.capacity) this.grow(this.capacity * 2);
    return this.count++;
  }

  /** Adds an instance that is scaled evenly and not turned. */
  addAt(x: number, y: number, z: number, scale: number): number {
    const instance = this.add();
    const { matrix } = this;
    const at = instance * 16;
    matrix[at] = matrix[at + 5] = matrix[at + 10] = scale;
    matrix[at + 12] = x;
    matrix[at + 13] = y;
    matrix[at + 14] = z;
    matrix[at + 15] = 1;
    return instance;
  }

  addMatrix(values: ArrayLike<number>): number {
    const instance = this.add();
    this.matrix.set(values, instance * 16);
    return instance;
  }

  /** Moves all of another batch's instances into this one. */
  takeOver(other: Batch): void {
    const first = this.count;
    while (this.count < first + other.count) this.add();
    for (const kind of KINDS)
      this[kind].set(other[kind].subarray(0, other.count * STRIDES[kind]), first * STRIDES[kind]);
    other.clear();
    this.upload();
  }

  upload(): void {
    // A mesh with no instances would be another kind of mesh to Babylon; it is just not drawn.
    if (this.count === 0) return;
    for (const mesh of this.meshes) {
      mesh.thinInstanceCount = this.count;
      for (const kind of KINDS) mesh.thinInstancePartialBufferUpdate(kind, this.count, 0);
    }
  }

  /** Draws into whatever target is bound, with whatever blending is on. */
  draw(): void {
    if (this.count === 0) return;
    for (const mesh of this.meshes) mesh.render(mesh.subMeshes[0], false);
  }

  isReady(): boolean {
    const ready = this.meshes.map((mesh) =>
      mesh.material?.isReadyForSubMesh(mesh, mesh.subMeshes[0], true),
    );
    return ready.every(Boolean);
  }

  protected grow(capacity: number): void {
    this.capacity = capacity;
    for (const kind of KINDS) {
      const values = new Float32Array(capacity * STRIDES[kind]).fill(kind === "tint" ? 1 : 0);
      values.set(this[kind]);
      this[kind] = values;
      for (const mesh of this.meshes)
        mesh.thinInstanceSetBuffer(kind, values, STRIDES[kind], false);
    }
  }
}

export function drawAll(batches: readonly Batch[]): void {
  for (const batch of batches) batch.draw();
}
