import { Matrix } from "@babylonjs/core/Maths/math.vector";
import type { Model, ModelNode } from "../assets/model";
import type { ModelBatcher } from "../materials/model-materials";
import type { Batch } from "./batch";

/** How a named node is turned about its own origin, if at all. */
export type Pose = (node: string) => Matrix | undefined;

/** The nodes that hang from a model's `lod0`, each moving with its parent and turning inside it. */
export class Rig {
  readonly batches: Batch[] = [];
  private readonly batchOfNode = new Map<ModelNode, Batch>();
  private readonly roots: ModelNode[];

  constructor(model: Model, batchOf: ModelBatcher) {
    this.roots = model.nodes.lod0?.children ?? [];
    const visit = (node: ModelNode): void => {
      const batch = batchOf(node.parts);
      this.batches.push(batch);
      this.batchOfNode.set(node, batch);
      node.children.forEach(visit);
    };
    this.roots.forEach(visit);
  }

  /** Adds an instance of every node, for a model that stands at `parent`. */
  add(parent: Matrix, pose: Pose, tint: ArrayLike<number>, nodes = this.roots): void {
    for (const node of nodes) {
      const turn = pose(node.name) ?? Matrix.IdentityReadOnly;
      const matrix = turn.multiply(Matrix.Translation(...node.origin)).multiply(parent);
      const batch = this.batchOfNode.get(node) as Batch;
      const instance = batch.addMatrix(matrix.m);
      batch.tint.set(tint, instance * 4);
      this.add(matrix, pose, tint, node.children);
    }
  }
}
