import type { Gpu } from "../gpu/gpu";
import { setFiltering } from "../gpu/textures";
import type { Budget } from "../quality";
import type { Library } from "./library";
import { partsOf } from "./model";

/** Gives the library's textures the filtering that a budget allows. */
export function createFiltering(gpu: Gpu, { models, textures, streamer }: Library) {
  const { sandMap, sandBumpMap, scrubMap, foamMap, cloudMap } = textures;
  const ofGround = [sandMap, sandBumpMap, scrubMap, foamMap, cloudMap];
  const parts = Object.values(models).flatMap(partsOf);
  const ofModels = parts.flatMap(({ finish }) => [finish.colourMap, finish.bumpMap]);
  // Only the ground, foam and leaves are seen at such a slant as to be worth anisotropic filtering.
  const leaves = parts.flatMap(({ defines, finish }) => (defines.CUTOUT ? finish.colourMap : []));
  const slanted = new Set([sandBumpMap, scrubMap, foamMap, ...leaves]);
  const samplers = [...Object.values(textures), ...ofModels];
  let present: { budget: Budget; generation: number; revision: number } | undefined;

  return function filter(budget: Budget): void {
    const { generation } = gpu;
    const { revision } = streamer;
    const isSame = budget === present?.budget && generation === present.generation;
    if (isSame && revision === present?.revision) return;
    present = { budget, generation, revision };
    for (const each of samplers) {
      const usesMips = budget.usesMips[ofGround.includes(each) ? "ground" : "models"];
      setFiltering(each.texture!.get(), usesMips, slanted.has(each) ? budget.anisotropy : 1);
    }
  };
}
