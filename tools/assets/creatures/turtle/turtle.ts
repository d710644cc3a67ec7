import { liftSky, skyBaker } from "../../kit/bake";
import type { ModelNode } from "../../kit/glb";
import { aim, bothSides, flip, grid, merge, resize, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { sphere } from "../../kit/tube";
import { jointedLevels, paired, restingMesh } from "../joints";
import type { Joint } from "../joints";
import { limb } from "../limb";
import { paintPatches, wearing } from "../patches";
import { EYE, flipper, head, hindFlipper, inDisc, onShell, trunk, upperArm } from "./form";
import { PATCHES } from "./skin";

const TEXTURE_SIZE = 1024;
/** The joints move, so occlusion baked at rest is kept above this. */
const LEAST_SKY = 0.5;
/** The shadow is thinner by this factor, to stay inside the drawn body. */
const SHADOW_SHRINK = 0.9;

function shell(sides: number, rings: number, isTop: boolean): Mesh {
  const half = grid(sides, rings, (u, v) => {
    const [x, z] = inDisc(u, 1 - v ** 1.3);
    return { position: onShell(x, z, isTop), uv: [(x + 1) / 2, (z + 1) / 2] };
  });
  return isTop ? wearing(half, PATCHES.carapace) : wearing(flip(half), PATCHES.plastron);
}

function body(sides: number, topRings: number, bottomRings: number, trunkSides: number): Mesh {
  const soft = wearing(grid(trunkSides, 6, trunk), PATCHES.hide);
  return merge([shell(sides, topRings, true), shell(sides, bottomRings, false), soft]);
}

function joints(): Joint[] {
  const eye = wearing(translate(aim(sphere(0.017, 10, 5), [1, 0.35, 0.45]), EYE), PATCHES.eye);
  const skull = merge([wearing(grid(16, 16, head), PATCHES.head), bothSides(eye)]);
  const blade = wearing(grid(10, 14, flipper), PATCHES.paddle);
  return [
    { name: "head", pivot: [0, 0, 0.23], mesh: skull },
    ...paired({
      name: "shoulder-left",
      pivot: [0.16, -0.018, 0.155],
      mesh: wearing(grid(8, 6, upperArm), PATCHES.hide),
      children: [{ name: "flipper-left", pivot: [0.255, -0.018, 0.178], mesh: blade }],
    }),
    ...paired({
      name: "hind-left",
      pivot: [0.11, -0.03, -0.325],
      mesh: wearing(grid(8, 8, hindFlipper), PATCHES.paddle),
    }),
  ];
}

function shadowMesh(): Mesh {
  const skull = limb([
    [0, 0, 0.15, 0, 0],
    [0, 0.006, 0.27, 0.05, 0.04],
    [0, 0.02, 0.43, 0.052, 0.05],
    [0, 0.01, 0.495, 0, 0],
  ]);
  const fore = limb([
    [0.12, -0.018, 0.15, 0, 0],
    [0.33, -0.018, 0.178, 0.06, 0.016],
    [0.49, -0.018, 0.1, 0.05, 0.008],
    [0.6, -0.018, -0.05, 0, 0],
  ]);
  const hind = limb([
    [0.1, -0.03, -0.31, 0, 0],
    [0.18, -0.04, -0.43, 0.052, 0.009],
    [0.205, -0.045, -0.5, 0, 0],
  ]);
  const limbs = bothSides(merge([grid(4, 3, fore), grid(4, 2, hind)]));
  const pieces = [shell(14, 2, true), shell(14, 1, false), grid(4, 3, skull), limbs];
  return resize(merge(pieces), [1, SHADOW_SHRINK, 1]);
}

/** A green turtle gliding, with its flippers held level. */
export function turtle(): ModelNode[] {
  const texture = paintPatches(TEXTURE_SIZE, Object.values(PATCHES));
  const material = { name: "turtle", texture: { ...texture, quality: 75 }, roughness: 0.45 };
  const bodies = [body(44, 8, 4, 12), body(18, 4, 2, 6), body(10, 2, 2, 4)];
  const moving = joints();
  const occlude = skyBaker(merge([bodies[0], restingMesh(moving)]));
  const bake = (mesh: Mesh) => liftSky(occlude(mesh), LEAST_SKY);
  return [
    ...jointedLevels(bodies, moving, material, bake),
    { name: "shadow", shape: shadowMesh() },
  ];
}
