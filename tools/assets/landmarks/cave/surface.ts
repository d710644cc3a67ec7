/** What grows on the cave's rock, and how much daylight reaches it. */
import { bakeSky } from "../../kit/bake";
import { mapVertices, triangles, weld } from "../../kit/mesh";
import type { Mesh, Vertex } from "../../kit/mesh";
import { noise } from "../../kit/noise";
import { linear } from "../../kit/paint";
import { distance, dot, lerp, mix, normalize, smoothstep, subtract } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { overgrowth } from "../overgrowth";
import { MOUTHS, passage, SKYLIGHT } from "./passage";

const RAYS = 64;
/** The share of skylight that bounces into even the deepest undercut outside. */
const OUTER_BOUNCE = 0.25;
/** Light scattered in the water at an opening: its strength, and the metres in which it falls to 1/e. */
const GLOW = { strength: 0.6, reach: 2.5 };
/** What is left in the farthest corner, so that shade is blue and not black. */
const GLOOM = 0.05;

/** The walls are cool and dark, so that the pale dripstone stands out from them. */
const PALE_BED = linear("#b8d8ff");
export const DARK_BED = linear("#6890dc");
const SPONGES = ["#ffb070", "#c098e8"].map(linear);

/** 1 on the walls of the tunnel and chamber, and 0 on the outside of the rock. */
function enclosure(position: Vec3): number {
  const [, y, z] = position;
  return (
    smoothstep(1.1, 0.6, passage(position)) *
    smoothstep(14.6, 12.8, Math.abs(z)) *
    smoothstep(6.6, 5.8, y)
  );
}

/** Algae outside; inside, level beds of stone, and bright sheets of sponge low on them. */
export function growth(vertex: Vertex): Vec3 {
  const [x, y, z] = vertex.position;
  const bed = noise([0.12 * x, y, 0.12 * z], 1.7, { seed: 20, octaves: 2 });
  const bedded = mix(PALE_BED, DARK_BED, smoothstep(-0.1, 0.3, bed));
  const patch = (seed: number) =>
    smoothstep(0.1, 0.25, noise(vertex.position, 1.3, { seed, octaves: 2 }) - 0.11 * y);
  const stone = SPONGES.reduce((under, sponge, index) => mix(under, sponge, patch(index)), bedded);
  return mix(overgrowth(vertex), stone, enclosure(vertex.position));
}

function glowAt({ position, normal }: Vertex): number {
  return [SKYLIGHT, ...MOUTHS].reduce((sum, opening) => {
    const facing = 0.65 + 0.35 * dot(normal, normalize(subtract(opening, position)));
    return sum + GLOW.strength * facing * Math.exp(-distance(position, opening) / GLOW.reach);
  }, GLOOM);
}

/** Averages the sky over each vertex's triangles, which hides the grain of the rays. */
function blurred(mesh: Mesh): Mesh {
  const totals = mesh.vertices.map(() => ({ sum: 0, count: 0 }));
  for (const corners of triangles(mesh)) {
    const sum = corners.reduce((total, index) => total + mesh.vertices[index].sky, 0);
    for (const index of corners) {
      totals[index].sum += sum;
      totals[index].count += corners.length;
    }
  }
  return mapVertices(mesh, (_, index) => ({ sky: totals[index].sum / totals[index].count }));
}

/** Bakes direct skylight, and adds the scattered light that rays alone would miss. */
export function daylit(mesh: Mesh): Mesh {
  const joined = weld(mesh);
  const direct = blurred(bakeSky(joined, { ground: 0, rays: RAYS, bias: 0.04 }));
  return mapVertices(direct, (vertex) => {
    const scattered = lerp(OUTER_BOUNCE, glowAt(vertex), enclosure(vertex.position));
    return { sky: lerp(scattered, 1, vertex.sky) };
  });
}
