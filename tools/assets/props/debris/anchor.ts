import { touchesNode, type ModelNode } from "../../kit/glb";
import { mapVertices, resize, rotateX, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { tilingNoise } from "../../kit/noise";
import { srgb } from "../../kit/paint";
import { mix, scale, smoothstep, TAU } from "../../kit/vector";
import { anchorBones, uprightAnchor } from "../../ships/wreck/anchor";
import { PLAIN_V } from "../wood";
import { debrisModel } from "./debris";
import type { Level } from "./debris";

/** Of the wreck's bower anchor, at whose size the rest is given. */
const SIZE = 0.55;
const [IRON, RUST] = [srgb("#6a5a50"), srgb("#d07a3c")];

function shape(level: Level): Mesh {
  const fallen = rotateX(uprightAnchor(level < 2 ? "near" : "far", 0), TAU / 4);
  const lying = translate(resize(fallen, [1, 0.85, 1]), [0, 0.04, 0]);
  return mapVertices(resize(lying, SIZE), ({ position: [x, , z] }) => ({
    uv: [z / 1.5, PLAIN_V * (0.5 + 0.28 * x)],
  }));
}

/** A kedge that has lain so long that the sand has half covered it. */
export function createAnchor(): ModelNode[] {
  const levels = debrisModel({
    name: "rusted iron",
    bare: (u, v) => mix(IRON, RUST, smoothstep(-0.4, 0.3, tilingNoise(u, v, 6, { octaves: 4 }))),
    shape,
    sponges: [],
  });
  return [...levels, touchesNode(anchorBones().map(([x, y]) => scale([x, 0, y], SIZE)))];
}
