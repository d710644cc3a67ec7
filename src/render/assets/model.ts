import type { Vec3 } from "../../sim/math";
import type { Solid } from "../../sim/world";
import type { Shape } from "../gpu/geometry";
import type { DrawState } from "../gpu/draw-state";
import type { Inputs } from "../gpu/uniforms";
import type { Defines } from "../gpu/variant";
import type { Finish } from "./finish";

/** One primitive: its triangles and how they are painted. */
export interface Part {
  shape: Shape;
  finish: Finish;
  /** Its owner may add to these before making a batch of it. */
  defines: Defines;
  doubleSided: boolean;
  /** In place of the usual state for its sides, and uniforms besides those of its finish. */
  state?: DrawState;
  inputs?: Inputs;
  /** It is matt and has no texture, so its vertices hold all that there is to see. */
  isPlain?: boolean;
}

export interface ModelNode {
  name: string;
  children: ModelNode[];
  /** In its parent's space. */
  origin: Vec3;
  parts: Part[];
  /** The triangles of a node that has no material, such as `collider`. */
  solid?: Solid;
}

/** A .glb in the game's axes. docs/assets.md says which nodes mean what. */
export interface Model {
  nodes: Record<string, ModelNode | undefined>;
  /** `lod0`, `lod1` and so on, as far as it has them. */
  levels: Part[][];
  /** The sphere round `lod0`. */
  centre: Vec3;
  radius: number;
  /** From that centre to its farthest vertex, which is less. */
  reach: number;
  /** Half the greater of its width and its length. */
  footprint: number;
  halfHeight: number;
}

export function modelOf(roots: ModelNode[]): Model {
  const nodes: Model["nodes"] = {};
  const register = (node: ModelNode): void => {
    nodes[node.name] = node;
    node.children.forEach(register);
  };
  roots.forEach(register);

  const levels: Part[][] = [];
  for (let level = nodes.lod0; level; level = nodes[`lod${levels.length}`])
    levels.push(level.parts);
  if (levels.length === 0) throw new Error("it has no node named lod0");
  return { nodes, levels, ...boundsOf(levels[0]) };
}

/** The parts of all its nodes. */
export function partsOf({ nodes }: Model): Part[] {
  return Object.values(nodes).flatMap((node) => node?.parts ?? []);
}

function boundsOf(parts: Part[]): Omit<Model, "nodes" | "levels"> {
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  for (const { shape } of parts) {
    shape.attributes.position.forEach((value, index) => {
      low[index % 3] = Math.min(low[index % 3], value);
      high[index % 3] = Math.max(high[index % 3], value);
    });
  }
  const half = low.map((value, axis) => (high[axis] - value) / 2);
  const centre: Vec3 = [low[0] + half[0], low[1] + half[1], low[2] + half[2]];
  let reach = 0;
  for (const points of parts.map(({ shape }) => shape.attributes.position)) {
    for (let at = 0; at < points.length; at += 3) {
      const [x, y, z] = [
        points[at] - centre[0],
        points[at + 1] - centre[1],
        points[at + 2] - centre[2],
      ];
      reach = Math.max(reach, Math.sqrt(x * x + y * y + z * z));
    }
  }
  return {
    centre,
    reach,
    radius: Math.hypot(...half),
    footprint: Math.max(half[0], half[2]),
    halfHeight: half[1],
  };
}

/** A node that the game cannot do without. */
export function nodeOf(model: Model, name: string): ModelNode {
  const node = model.nodes[name];
  if (!node) throw new Error(`A model lacks its node named ${name}.`);
  return node;
}

/** The triangles of a node that the game cannot do without. */
export function solidOf(model: Model, name: string): Solid {
  const solid = model.nodes[name]?.solid;
  if (!solid) throw new Error(`A model lacks its node of bare triangles named ${name}.`);
  return solid;
}

/** Whether it is one mass of rock, with a `shadow` mesh that follows it closely. */
export function isStone({ levels, nodes }: Model): boolean {
  return nodes.shadow !== undefined && levels[0].every(({ defines }) => defines.TRIPLANAR);
}
