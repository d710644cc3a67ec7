import { bakeSky, liftSky } from "../kit/bake";
import { lodNodes } from "../kit/glb";
import type { ModelNode } from "../kit/glb";
import { mapVertices, merge, smoothNormals, tint, triangleCount } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { noise } from "../kit/noise";
import { linear } from "../kit/paint";
import { simplify } from "../kit/simplify";
import { distance, mix, scale, smoothstep } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import type { Level } from "./colony";
import { rubbleOn, SEDIMENT, siltAt } from "./rubble";
import type { Bedding } from "./rubble";
import { meshOfColony } from "./settle";
import type { Colony } from "./settle";
import { reefSkin } from "./skin";

export interface Budget {
  /** The most triangles at each level, and how many of those are the rock's. */
  all: Vec3;
  rock: Vec3;
}

const LEVELS: Level[] = [0, 1, 2];
/** The dead rock between colonies is dark, which sets them off. */
const LIMESTONE = linear("#988068");
const CORALLINE = linear("#c07c84");
/** By level, how far the rock takes the colour of the colonies, which it stands in for from afar. */
const STAIN = [0.36, 0.48, 0.8];
/** By level, how much of the sediment shows. A coarse rock would spread it too far up. */
const SILTING = [1, 0.8, 0];
/** By level, the share of skylight that reaches the deepest crevice. */
const LEAST_SKY = [0.33, 0.42, 0.45];

function stained(rock: Mesh, colonies: Colony[], level: Level, bedding: Bedding): Mesh {
  return tint(rock, (vertex) => {
    const { position } = vertex;
    const gap = (colony: Colony) => distance(colony.position, position);
    const nearest = colonies.reduce((best, colony) => (gap(colony) < gap(best) ? colony : best));
    const stone = mix(LIMESTONE, CORALLINE, smoothstep(0, 0.4, noise(position, 2.6)));
    const bare = smoothstep(0.2, 0.9, gap(nearest) / nearest.radius);
    const living = mix(stone, scale(nearest.color, 0.66), STAIN[level]);
    return mix(living, SEDIMENT, SILTING[level] * bare * siltAt(vertex, bedding));
  });
}

/** As many of the largest colonies as fit in so many triangles. */
async function largestWithin(colonies: Colony[], level: Level, triangles: number): Promise<Mesh> {
  let left = triangles;
  const meshes = await Promise.all(
    colonies.toSorted((a, b) => b.radius - a.radius).map((colony) => meshOfColony(colony, level)),
  );
  return merge(meshes.filter((mesh) => (left -= triangleCount(mesh)) >= 0));
}

/** The three levels of a rock and all that grows on it, each as one mesh. */
export async function overgrown(
  rock: Mesh,
  colonies: Colony[],
  budget: Budget,
  bedding: Bedding,
): Promise<ModelNode[]> {
  const meshes = [];
  for (const level of LEVELS) {
    const core = smoothNormals(await simplify(rock, budget.rock[level]));
    const rubble = level === 0 ? [rubbleOn(core, bedding)] : [];
    const bed = merge([stained(core, colonies, level, bedding), ...rubble]);
    const growth = await largestWithin(colonies, level, budget.all[level] - triangleCount(bed));
    // The skin is projected, and UVs that are all zero take no room in the file.
    const whole = mapVertices(merge([bed, growth]), () => ({ uv: [0, 0] }));
    meshes.push(liftSky(bakeSky(whole, { rays: 24, bias: 0.03, reach: 1.2 }), LEAST_SKY[level]));
  }
  return lodNodes(meshes, reefSkin());
}
