// The numbers that the kernel shares with the rest. The build writes each into `assembly/shared.ts`.

import { HuntPhase } from "../life/hunt";

export { BUBBLE_LIFT } from "../bubbles/bubble";
export { BOTTOM_CELL_SIZE, BOTTOM_CELLS } from "../collision/bottom";
export { ATMOSPHERE_DEPTH, TICK } from "../constants";
export * from "../life/constants";
export { LARGE_RADIUS } from "../life/species";
export { SHORE_PERIOD, WINDWARD_X, WINDWARD_Z } from "../ocean/breakers";
export { SWASH_DEPTH } from "../ocean/ocean";
export { TERRAIN_CELL_SIZE, TERRAIN_CELLS, TERRAIN_HALF_WIDTH } from "../terrain/terrain";
export { BATCH, FEWEST_BUCKETS, MOST_PER_TILE, MOST_PROBED, RECORD_SIZE, TILES } from "./layout";

export const CHARGING = HuntPhase.charge;
