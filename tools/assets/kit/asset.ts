import { encodeGlb } from "./glb";
import type { ModelNode } from "./glb";
import { triangleCount } from "./mesh";
import { encodeWebp } from "./paint";
import type { Picture } from "./paint";

/** One generated file. Each folder's index.ts exports a list of them named `assets`. */
export interface Asset {
  name: string;
  /** Relative to assets/. */
  path: string;
  build(): Promise<{ bytes: Uint8Array; summary: string }>;
}

function trianglesUnder({ parts = [], shape, children = [] }: ModelNode): number {
  const meshes = [...parts.map(({ mesh }) => mesh), ...(shape ? [shape] : [])];
  const counts = [...meshes.map(triangleCount), ...children.map(trianglesUnder)];
  return counts.reduce((sum, count) => sum + count, 0);
}

export function model(name: string, create: () => ModelNode[] | Promise<ModelNode[]>): Asset {
  return {
    name,
    path: `models/${name}.glb`,
    async build() {
      const nodes = await create();
      const counts = nodes.map((node) => `${node.name} ${trianglesUnder(node)}`);
      return { bytes: await encodeGlb(nodes), summary: `triangles: ${counts.join(", ")}` };
    },
  };
}

export function texture(name: string, create: () => Picture | Promise<Picture>): Asset {
  return {
    name,
    path: `textures/${name}.webp`,
    async build() {
      const picture = await create();
      return { bytes: await encodeWebp(picture), summary: `${picture.width} x ${picture.height}` };
    },
  };
}
