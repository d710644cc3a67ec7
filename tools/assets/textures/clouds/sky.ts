import sharp from "sharp";
import type { Asset } from "../../kit/asset";
import { bleed } from "./bleed";
import { growCumulus } from "./cumulus";
import type { Species } from "./cumulus";
import { lightCloud } from "./light";
import { occupiedBlocks } from "./march";
import type { LitCloud } from "./march";
import { createPanorama, drawCloud } from "./panorama";
import { placeClouds, SHAPES } from "./weather";

const WIDTH = 4096;
const HEIGHT = 1024;

function createCloud(species: Species, seed: number): LitCloud {
  const density = growCumulus(species, seed);
  const extinction = (species.extinction * species.width) / density.size[0];
  const brightness = lightCloud(density, extinction);
  return { density, extinction, brightness, occupied: occupiedBlocks(density) };
}

/**
 * Trade-wind cumulus from sea level. Alpha is opacity; red, green and blue are linear brightness
 * under a low sun in +X, a high sun and a low sun in -X.
 */
export const clouds: Asset = {
  name: "clouds",
  path: "textures/clouds.webp",
  async build() {
    const shapes = SHAPES.map(createCloud);
    const placements = placeClouds();
    const panorama = createPanorama(WIDTH, HEIGHT);
    for (const placement of placements) drawCloud(panorama, shapes[placement.shape], placement);
    const pixels = new Uint8ClampedArray(bleed(panorama.light, WIDTH, HEIGHT).map((v) => v * 255));
    // `exact` keeps the colour under clear pixels, which the encoder would otherwise discard.
    const bytes = await sharp(pixels, { raw: { width: WIDTH, height: HEIGHT, channels: 4 } })
      .webp({ quality: 85, alphaQuality: 72, exact: true })
      .toBuffer();
    return { bytes, summary: `${WIDTH} x ${HEIGHT}, ${placements.length} clouds` };
  },
};
