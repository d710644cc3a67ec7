import { Constants } from "@babylonjs/core/Engines/constants";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture";
import { ToHalfFloat } from "@babylonjs/core/Misc/textureTools";
import type { Scene } from "@babylonjs/core/scene";
import { clamp, smoothstep } from "../../sim/math";
import {
  TERRAIN_CELL_SIZE,
  TERRAIN_CELLS,
  TERRAIN_HALF_WIDTH,
  type Terrain,
} from "../../sim/terrain/terrain";

const POINTS = TERRAIN_CELLS + 1;
const COVER_MAP_SIZE = 2048;

/** Scale and offset that put the grid's points on the centres of the ground map's texels. */
export const GROUND_MAPPING = [
  1 / (POINTS * TERRAIN_CELL_SIZE),
  (TERRAIN_HALF_WIDTH / TERRAIN_CELL_SIZE + 0.5) / POINTS,
];

/** A round patch of ground that a prop changes. Both strengths run from 0 to 1. */
export interface Footprint {
  x: number;
  z: number;
  radius: number;
  shade: number;
  rubble: number;
}

/** Height and normal at each point of the grid. */
export function createGroundMap(scene: Scene, { heights }: Terrain): RawTexture {
  const heightAt = (column: number, row: number) =>
    heights[clamp(row, 0, TERRAIN_CELLS) * POINTS + clamp(column, 0, TERRAIN_CELLS)];
  const texels = new Uint16Array(POINTS * POINTS * 4);
  for (let row = 0, at = 0; row < POINTS; row++) {
    for (let column = 0; column < POINTS; column++, at += 4) {
      const x = heightAt(column - 1, row) - heightAt(column + 1, row);
      const z = heightAt(column, row - 1) - heightAt(column, row + 1);
      const length = Math.sqrt(x * x + (2 * TERRAIN_CELL_SIZE) ** 2 + z * z);
      texels[at] = ToHalfFloat(heightAt(column, row));
      texels[at + 1] = ToHalfFloat(x / length);
      texels[at + 2] = ToHalfFloat(z / length);
    }
  }
  return createMap(scene, texels, POINTS, Constants.TEXTUREFORMAT_RGBA);
}

/** Seats the scenery on the ground: shade under each prop, and rubble some way round it. */
export function createCoverMap(scene: Scene, footprints: Footprint[]): RawTexture {
  const SHADE_RADII = { full: 0.45, none: 1.35 };
  const RUBBLE_RADII = { full: 0.6, none: 2.1 };
  const texels = new Uint8Array(COVER_MAP_SIZE * COVER_MAP_SIZE * 2);
  const perMetre = GROUND_MAPPING[0] * COVER_MAP_SIZE;
  const texelAt = (metres: number) => metres * perMetre + GROUND_MAPPING[1] * COVER_MAP_SIZE - 0.5;
  const within = (texel: number) => clamp(Math.round(texel), 0, COVER_MAP_SIZE - 1);

  for (const { x, z, radius, shade, rubble } of footprints) {
    const [u, v] = [texelAt(x), texelAt(z)];
    const reach = radius * RUBBLE_RADII.none * perMetre;
    for (let row = within(v - reach); row <= within(v + reach); row++) {
      for (let column = within(u - reach); column <= within(u + reach); column++) {
        const radii = Math.sqrt((column - u) ** 2 + (row - v) ** 2) / (radius * perMetre);
        const at = (row * COVER_MAP_SIZE + column) * 2;
        texels[at] +=
          (255 - texels[at]) * shade * smoothstep(SHADE_RADII.none, SHADE_RADII.full, radii);
        texels[at + 1] +=
          (255 - texels[at + 1]) * rubble * smoothstep(RUBBLE_RADII.none, RUBBLE_RADII.full, radii);
      }
    }
  }
  return createMap(scene, texels, COVER_MAP_SIZE, Constants.TEXTUREFORMAT_RG);
}

function createMap(scene: Scene, texels: Uint8Array | Uint16Array, size: number, format: number) {
  const bytes = texels instanceof Uint8Array;
  // Half floats can be filtered everywhere, but only a browser with float targets can mip them.
  const map = new RawTexture(
    texels,
    size,
    size,
    format,
    scene,
    bytes,
    false,
    bytes ? Constants.TEXTURE_TRILINEAR_SAMPLINGMODE : Constants.TEXTURE_BILINEAR_SAMPLINGMODE,
    bytes ? Constants.TEXTURETYPE_UNSIGNED_BYTE : Constants.TEXTURETYPE_HALF_FLOAT,
  );
  map.wrapU = map.wrapV = Constants.TEXTURE_CLAMP_ADDRESSMODE;
  map.anisotropicFilteringLevel = 1;
  return map;
}
