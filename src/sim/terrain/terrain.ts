import layout from "../../../assets/terrain.json";
import { clamp, lerp, sampleCurve, smoothstep } from "../math";
import { createRandom } from "../random";
import { diamondSquare } from "./diamond-square";

/** Cells along each side of the grid, which is centred on the origin. */
export const TERRAIN_CELLS = 512;
/** Metres. */
export const TERRAIN_CELL_SIZE = 2;
export const TERRAIN_HALF_WIDTH = (TERRAIN_CELLS * TERRAIN_CELL_SIZE) / 2;
/** The y of the level floor that goes on without end beyond the grid. */
export const OPEN_SEA_FLOOR = layout.profile[layout.profile.length - 1][1];

/** Metres by which the coast and every contour wander from a circle. */
const COAST_WANDER = 22;
/** Metres of fractal relief, by the height of the profile: beaches are smooth, hills are not. */
const RELIEF = [
  [OPEN_SEA_FLOOR, 0],
  [-45, 6],
  [-16, 2.6],
  [-6, 1.7],
  [-1.5, 0.5],
  [2.5, 0.5],
  [9, 5],
  [30, 17],
];
/** A site is level within its radius and has blended into the ground by this many radii. */
const SITE_BLEND_RADII = 2.2;

/** A level patch that has the same height under every seed, for a landmark to stand on. */
export interface Site {
  name: string;
  x: number;
  z: number;
  radius: number;
  floor: number;
}

export const SITES: readonly Site[] = layout.sites;
export const ISLAND = layout.island;

export interface Terrain {
  /** (TERRAIN_CELLS + 1)² heights; x runs along a row, z from row to row. */
  heights: Float32Array;
}

/** Lays diamond-square relief over the radial profile of an island, its shelf and its drop-off. */
export function createTerrain(seed: number): Terrain {
  const random = createRandom(seed, 1);
  const wander = diamondSquare(random, TERRAIN_CELLS, 32, 0.3);
  const heights = diamondSquare(random, TERRAIN_CELLS, 16, 0.42);
  for (let row = 0, point = 0; row <= TERRAIN_CELLS; row++) {
    for (let column = 0; column <= TERRAIN_CELLS; column++, point++) {
      const x = column * TERRAIN_CELL_SIZE - TERRAIN_HALF_WIDTH;
      const z = row * TERRAIN_CELL_SIZE - TERRAIN_HALF_WIDTH;
      const offshore = distance(x - ISLAND.x, z - ISLAND.z) + COAST_WANDER * wander[point];
      const profile = sampleCurve(layout.profile, offshore);
      heights[point] = levelSites(x, z, profile + heights[point] * sampleCurve(RELIEF, profile));
    }
  }
  return { heights };
}

function levelSites(x: number, z: number, height: number): number {
  for (const site of SITES) {
    const radii = distance(x - site.x, z - site.z) / site.radius;
    height = lerp(site.floor, height, smoothstep(1, SITE_BLEND_RADII, radii));
  }
  return height;
}

function distance(dx: number, dz: number): number {
  return Math.sqrt(dx * dx + dz * dz);
}

/** The ground's y. Each cell is two triangles, split from its (+x, -z) to its (-x, +z) corner. */
export function floorAt({ heights }: Terrain, x: number, z: number): number {
  const u = clamp((x + TERRAIN_HALF_WIDTH) / TERRAIN_CELL_SIZE, 0, TERRAIN_CELLS);
  const v = clamp((z + TERRAIN_HALF_WIDTH) / TERRAIN_CELL_SIZE, 0, TERRAIN_CELLS);
  const column = Math.min(Math.floor(u), TERRAIN_CELLS - 1);
  const row = Math.min(Math.floor(v), TERRAIN_CELLS - 1);
  const across = u - column;
  const along = v - row;
  const near = row * (TERRAIN_CELLS + 1) + column;
  const far = near + TERRAIN_CELLS + 1;
  const diagonal = heights[near + 1] * across + heights[far] * along;
  const beyond = across + along - 1;
  if (beyond <= 0) return diagonal - beyond * heights[near];
  return diagonal + beyond * (heights[far + 1] - heights[near + 1] - heights[far]);
}
