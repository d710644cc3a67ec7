import type { Node } from "@gltf-transform/core";
import { IDENTITY, multiply, type Matrix } from "../geometry/matrix";
import { BONE_FLOATS, MOST_BONES, MOST_POSES, writeBone } from "../geometry/motion";
import type { Motion } from "../model";
import type { Player } from "./player";

const FRAMES_A_SECOND = 30;
/** Seconds. A longer animation is given fewer frames. */
const LONGEST_AT_FULL_RATE = 120;

interface Bone {
  node: Node;
  /** From the space that the vertices are stored in to the node's. */
  unbind: Matrix;
}

/** The bones that a model's vertices hang from. Bone 0 stands still. */
export class Skeleton {
  private readonly bones: Bone[] = [];

  /** `shift` goes from the scene's space to the one that the vertices are stored in. */
  constructor(
    private readonly player: Player,
    private readonly shift: Matrix,
  ) {}

  /** Gives its number. */
  add(node: Node, unbind: Matrix): number {
    return this.bones.push({ node, unbind });
  }

  get isTooLarge(): boolean {
    return this.bones.length >= MOST_BONES;
  }

  /** Every bone's matrix at even steps through the animation, from its start to its end. */
  record(): Motion | undefined {
    const { player, shift } = this;
    if (this.bones.length === 0) return undefined;
    const bones = this.bones.length + 1;
    const wanted = Math.ceil(FRAMES_A_SECOND * Math.min(player.duration, LONGEST_AT_FULL_RATE)) + 1;
    const frames = Math.min(wanted, Math.floor(MOST_POSES / bones));
    const poses = new Float32Array(frames * bones * BONE_FLOATS);
    for (let frame = 0; frame < frames; frame++) {
      const matrixOf = player.at((player.duration * frame) / (frames - 1));
      writeBone(poses, frame * bones, IDENTITY);
      this.bones.forEach(({ node, unbind }, index) => {
        writeBone(
          poses,
          frame * bones + index + 1,
          multiply(multiply(shift, matrixOf(node)), unbind),
        );
      });
    }
    return { duration: player.duration, frames, bones, poses };
  }
}
