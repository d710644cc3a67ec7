import { TAU } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { BASE } from "./cumulus";
import { march } from "./march";
import type { LitCloud } from "./march";
import type { Placement } from "./weather";

/** Azimuth runs across; the bottom row is the horizon, and height is sqrt(elevation / 90 degrees). */
export interface Panorama {
  width: number;
  height: number;
  /** Per pixel: three brightnesses, weighted by opacity, then the opacity. */
  light: Float32Array;
  /** Per pixel, the share that nearer clouds have not covered. */
  open: Float32Array;
}

const BASE_METRES = 700;
const EARTH_RADIUS_METRES = 6371000;
/** The range at which haze has taken all but 1/e of a cloud's contrast. */
const HAZE_METRES = 27000;

export function createPanorama(width: number, height: number): Panorama {
  const pixels = width * height;
  return {
    width,
    height,
    light: new Float32Array(pixels * 4),
    open: new Float32Array(pixels).fill(1),
  };
}

/** Ray-marches one cloud in behind those already drawn. */
export function drawCloud(panorama: Panorama, cloud: LitCloud, placement: Placement): void {
  const { width, height, light, open } = panorama;
  const { azimuth, range } = placement;
  const { size } = cloud.density;
  const voxel = placement.width / size[0];
  const floor = BASE_METRES - BASE * voxel - range ** 2 / (2 * EARTH_RADIUS_METRES);
  const eye: Vec3 = [
    size[0] / 2 - (range * Math.sin(azimuth)) / voxel,
    -floor / voxel,
    size[2] / 2 - (range * Math.cos(azimuth)) / voxel,
  ];
  const radius = 0.6 * placement.width;
  const halfColumns = (Math.asin(Math.min(1, radius / range)) / TAU) * width;
  const middle = (azimuth / TAU) * width;
  const [top, bottom] = [
    Math.atan2(floor + size[1] * voxel, Math.max(0, range - radius)),
    Math.atan2(floor, range + radius),
  ].map((elevation) => height * (1 - Math.sqrt(Math.max(0, elevation) / (TAU / 4))));
  const voxelsPerPixel = (range * TAU) / width / voxel;
  const rays = Math.min(3, Math.ceil(voxelsPerPixel));
  const contrast = Math.exp(-((range / HAZE_METRES) ** 1.25));
  const seen = new Float64Array(4);

  for (let row = Math.floor(top); row < bottom; row++) {
    for (let column = Math.floor(middle - halfColumns); column < middle + halfColumns; column++) {
      const pixel = row * width + ((column + width) % width);
      if (open[pixel] < 0.005) continue;
      seen.fill(0);
      for (let ray = 0; ray < rays; ray++) {
        const offset = (ray + 0.5) / rays;
        march(cloud, eye, directionAt(panorama, column + offset, row + offset), seen);
      }
      for (let channel = 0; channel < 4; channel++) {
        light[pixel * 4 + channel] += (open[pixel] * contrast * seen[channel]) / rays;
      }
      open[pixel] *= 1 - seen[3] / rays;
    }
  }
}

function directionAt({ width, height }: Panorama, column: number, row: number): Vec3 {
  const azimuth = (TAU * column) / width;
  const elevation = (TAU / 4) * (1 - row / height) ** 2;
  const level = Math.cos(elevation);
  return [level * Math.sin(azimuth), Math.sin(elevation), level * Math.cos(azimuth)];
}
