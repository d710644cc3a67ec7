import type { Material } from "@babylonjs/core/Materials/material";
import type { ShaderInputs } from "../shading/inputs";
import type { Stage } from "../stage";
import { Batch } from "./batch";
import { shapeOf } from "./shapes";

/** Loose triangles or lines in the world's space, which are written anew for each frame. */
export class Soup {
  private readonly batch: Batch;
  private positions = new Float32Array(0);

  constructor(stage: Stage, material: Material, inputs: ShaderInputs) {
    this.batch = Batch.single(stage, { shape: shapeOf([0, 0, 0], [0, 0, 0]), material, inputs });
    this.batch.meshes[0].isUnIndexed = true;
    stage.engine.onContextRestoredObservable.add(() => (this.positions = new Float32Array(0)));
  }

  set(positions: number[]): void {
    const [mesh] = this.batch.meshes;
    if (positions.length > this.positions.length) {
      this.positions = new Float32Array(positions.length * 2);
      mesh.setVerticesData("position", this.positions, true);
    }
    this.batch.count = Math.sign(positions.length);
    if (positions.length === 0) return;
    this.positions.set(positions);
    mesh
      .getVertexBuffer("position")
      ?.updateDirectly(this.positions.subarray(0, positions.length), 0);
    mesh.subMeshes[0].verticesCount = positions.length / 3;
  }

  draw(): void {
    this.batch.draw();
  }
}
