import { Matrix } from "@babylonjs/core/Maths/math.vector";
import type { Model, ModelNode } from "../assets/model";
import type { ModelBatcher } from "../materials/model-materials";
import { outlineOf, type Cascade } from "../shadows/cascade";
import type { Outline } from "../shadows/heap";
import type { Batch } from "./batch";

const UNTINTED = [1, 1, 1, 1];
/** Metres from its origin within which every node lies. */
const JOINT_REACH = 2;

/** How a named node is turned about its own origin, if at all. */
export type Pose = (node: string) => Matrix | undefined;

interface Joint {
  name: string;
  batch: Batch;
  /** Its place in its parent, and room to work out its place in the world. */
  offset: Matrix;
  matrix: Matrix;
  children: Joint[];
}

/** The nodes that hang from a model's `lod0`, each moving with its parent and turning inside it. */
export class Rig {
  readonly batches: Batch[] = [];
  private readonly outlines: Outline[][] = [];
  private readonly roots: Joint[];

  constructor(model: Model, batchOf: ModelBatcher) {
    const jointOf = ({ name, parts, origin, children }: ModelNode): Joint => {
      const batch = batchOf(parts);
      this.batches.push(batch);
      this.outlines.push(parts.map(outlineOf));
      const offset = Matrix.Translation(...origin);
      return { name, batch, offset, matrix: new Matrix(), children: children.map(jointOf) };
    };
    this.roots = model.nodes.lod0?.children.map(jointOf) ?? [];
  }

  /** Casts the shadow of every instance that has been added. */
  cast(cascade: Cascade): void {
    this.batches.forEach(({ matrix, count }, joint) => {
      for (let at = 0; at < 16 * count; at += 16) {
        if (!cascade.holds(matrix[at + 12], matrix[at + 13], matrix[at + 14], JOINT_REACH))
          continue;
        for (const outline of this.outlines[joint]) cascade.heap.add(outline, matrix, at);
      }
    });
  }

  /** Adds an instance of every node, for a model that stands at `parent`. */
  add(parent: Matrix, pose: Pose, tint: ArrayLike<number> = UNTINTED, joints = this.roots): void {
    for (const { name, batch, offset, matrix, children } of joints) {
      const turn = pose(name) ?? Matrix.IdentityReadOnly;
      turn.multiplyToRef(offset, matrix).multiplyToRef(parent, matrix);
      const instance = batch.addMatrix(matrix.m);
      batch.tint.set(tint, instance * 4);
      this.add(matrix, pose, tint, children);
    }
  }
}
