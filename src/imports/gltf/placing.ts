import type { Node } from "@gltf-transform/core";
import type { InstancedMesh } from "@gltf-transform/extensions";
import {
  IDENTITY,
  inverseOf,
  matrixOf,
  multiply,
  transform,
  type Matrix,
} from "../geometry/matrix";
import type { Player } from "./player";
import type { Pose } from "./pose";
import { columnOf, rowOf } from "./primitives";
import { Skeleton } from "./skeleton";

/** Works out how each node's mesh stands as the animation begins, and which bones then move it. */
export class Placing {
  readonly skeleton: Skeleton;
  private readonly inScene: (node: Node) => Matrix;
  private readonly shift: Matrix;

  /** Surveyed models lie so far out that 32 bits could not tell their points apart, so `first` is moved to the origin. */
  constructor(
    private readonly player: Player,
    first: Node,
    private readonly isAnimated: boolean,
  ) {
    this.inScene = player.at(0);
    const [primitive] = first.getMesh()!.listPrimitives();
    const point = rowOf(columnOf(primitive?.getAttribute("POSITION")), 0) ?? [0, 0, 0];
    const [joint] = jointsOf(first);
    transform(
      point,
      0,
      joint ? multiply(this.inScene(joint.node), joint.unbind) : this.inScene(first),
      4,
    );
    this.shift = matrixOf({ translation: point.slice(0, 3).map((part) => -part || 0) });
    this.skeleton = new Skeleton(player, this.shift);
  }

  /** One for each copy of the node's mesh. */
  posesOf(node: Node): Pose[] {
    const weights = node.getWeights().length > 0 ? node.getWeights() : node.getMesh()!.getWeights();
    const joints = jointsOf(node);
    const holders = joints.length > 0 ? joints : [{ node, unbind: IDENTITY }];
    const matrices = holders.map(({ node, unbind }) =>
      multiply(multiply(this.shift, this.inScene(node)), unbind),
    );
    const copies = joints.length > 0 ? [IDENTITY] : instancesOf(node);
    if (!this.isAnimated || !holders.some((holder) => this.player.moves(holder.node))) {
      const still = { joints: joints.length > 0 ? matrices : undefined, weights };
      return copies.map((copy) => ({ ...still, matrix: multiply(matrices[0], copy) }));
    }
    // The vertices are stored as the first holder has them, unless that is at no size.
    const stored = inverseOf(matrices[0]) ? matrices[0] : IDENTITY;
    const back = inverseOf(stored)!;
    const bones = holders.map((holder) =>
      this.skeleton.add(holder.node, multiply(holder.unbind, back)),
    );
    return copies.map((copy) => ({ matrix: multiply(stored, copy), bones, weights }));
  }
}

function jointsOf(node: Node): { node: Node; unbind: Matrix }[] {
  const skin = node.getSkin();
  const unbinding = columnOf(skin?.getInverseBindMatrices());
  return (skin?.listJoints() ?? []).map((joint, at) => ({
    node: joint,
    unbind: rowOf(unbinding, at) ?? IDENTITY,
  }));
}

/** A node shows its mesh once, or once for each of its instances. */
function instancesOf(node: Node): Matrix[] {
  const instances = node.getExtension<InstancedMesh>("EXT_mesh_gpu_instancing");
  const [translations, rotations, scales] = ["TRANSLATION", "ROTATION", "SCALE"].map((name) =>
    columnOf(instances?.getAttribute(name)),
  );
  const any = translations ?? rotations ?? scales;
  if (!any) return [IDENTITY];
  return Array.from({ length: any.values.length / any.size }, (_, at) =>
    matrixOf({
      translation: rowOf(translations, at),
      rotation: rowOf(rotations, at),
      scale: rowOf(scales, at),
    }),
  );
}
