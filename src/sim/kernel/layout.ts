import { BOTTOM_CELLS } from "../collision/bottom";
import { createComponents } from "../components";
import { MOST_SURF_LINES } from "../data/water-file";
import { WAVE_COUNT } from "../ocean/wave-table";
import { TERRAIN_CELLS } from "../terrain/terrain";
import { createAllocator, type Allocator } from "./allocator";

/** Every entity's id is below this. */
export const MAX_ENTITIES = 102_400;
export const MOST_PROBED = 64;
export const MAX_SPECIES = 256;
export const MAX_SCHOOLS = 32_768;
/** So many consecutive ids think together, since their data shares the processor's cache lines. */
export const BATCH = 32;
/** Numbers in a fish's record in the cells, and the least size of their table of buckets. */
export const RECORD_SIZE = 8;
export const FEWEST_BUCKETS = 1 << 12;
/** Along each side of the map of disturbances. A tile's entries are the bits of one integer. */
export const TILES = 64;
export const MOST_PER_TILE = 32;

/** Bytes left for the compiler's own data. */
const RESERVED = 1 << 16;
/** A loop over whole lanes may run a little past the end of a list. */
const LENGTH = MAX_ENTITIES + BATCH;
const MOST_BUCKETS = 1 << (32 - Math.clz32(MAX_ENTITIES));

/** Bytes for a second module that reads this memory, as the renderer's does. */
const SPARE = 1 << 25;

export type Tables = ReturnType<typeof layOut>["tables"];

/**
 * Everything in the kernel's memory. The build gives the kernel each column's address, under the
 * same name. There, a column of one number is a plain property.
 */
export function layOut(buffer: ArrayBuffer) {
  const allocate = createAllocator(buffer, RESERVED);
  return {
    components: createComponents(allocate, LENGTH),
    tables: {
      ...inputs(allocate),
      ...queries(allocate),
      ...workingSpace(allocate),
      Spare: { bytes: allocate.bytes(SPARE) },
    },
  };
}

/** What the kernel is told of the world. */
function inputs({ doubles, floats, ints, bytes }: Allocator) {
  return {
    Now: { tick: ints(1), hour: doubles(1), camera: ints(1) },
    /** Multiply the rules of schooling. */
    Rules: { separation: doubles(1), alignment: doubles(1), cohesion: doubles(1) },
    /** For one fish, or none if that is 0: what `flock` last found, and what two of its rules added. */
    Probe: {
      fish: ints(1),
      count: ints(1),
      neighbours: ints(MOST_PROBED),
      separation: doubles(3),
      cohesion: doubles(3),
    },
    Sea: {
      level: doubles(1),
      time: doubles(1),
      rings: ints(1),
      choppiness: doubles(1),
      calmingDepth: doubles(1),
      troughDepth: doubles(1),
      islandX: doubles(1),
      islandZ: doubles(1),
      shoreHeight: doubles(1),
      breakerHeight: doubles(1),
    },
    Surf: {
      count: ints(1),
      x: doubles(MOST_SURF_LINES),
      z: doubles(MOST_SURF_LINES),
      alongX: doubles(MOST_SURF_LINES),
      alongZ: doubles(MOST_SURF_LINES),
      halfLength: doubles(MOST_SURF_LINES),
      width: doubles(MOST_SURF_LINES),
      period: doubles(MOST_SURF_LINES),
    },
    Waves: {
      count: ints(1),
      x: doubles(WAVE_COUNT),
      z: doubles(WAVE_COUNT),
      wavenumber: doubles(WAVE_COUNT),
      frequency: doubles(WAVE_COUNT),
      phase: doubles(WAVE_COUNT),
      amplitude: floats(WAVE_COUNT),
      /** Its direction times its wavenumber, and times its amplitude. */
      phaseRateX: floats(WAVE_COUNT),
      phaseRateZ: floats(WAVE_COUNT),
      swayX: floats(WAVE_COUNT),
      swayZ: floats(WAVE_COUNT),
      /** Working space: each one's phase at the point in hand. */
      phaseHere: floats(WAVE_COUNT),
    },
    Seabed: {
      openSeaFloor: doubles(1),
      heights: floats((TERRAIN_CELLS + 1) ** 2),
      tops: floats(BOTTOM_CELLS ** 2),
      /** By terrain cell: the highest thing in it, and in the cells round about. */
      peaks: floats(TERRAIN_CELLS ** 2),
      summits: floats(TERRAIN_CELLS ** 2),
    },
    Species: {
      count: ints(1),
      slowest: floats(MAX_SPECIES),
      fastest: floats(MAX_SPECIES),
      turnLimit: floats(MAX_SPECIES),
      shyness: floats(MAX_SPECIES),
      drift: floats(MAX_SPECIES),
      stride: floats(MAX_SPECIES),
      restingRate: floats(MAX_SPECIES),
      /** Of those that `noticeDisturbances` serves: the greatest shyness, and the greatest radius. */
      shyest: doubles(1),
      widest: doubles(1),
    },
    Schools: {
      count: ints(1),
      species: bytes(MAX_SCHOOLS),
      homeX: floats(MAX_SCHOOLS),
      homeY: floats(MAX_SCHOOLS),
      homeZ: floats(MAX_SCHOOLS),
      circuitX: floats(MAX_SCHOOLS),
      circuitZ: floats(MAX_SCHOOLS),
      lowestY: floats(MAX_SCHOOLS),
      highestY: floats(MAX_SCHOOLS),
      rate: floats(MAX_SCHOOLS),
      phase: floats(MAX_SCHOOLS),
      pace: floats(MAX_SCHOOLS),
      /** Its pace if it is a ball, and otherwise 0. */
      millingPace: floats(MAX_SCHOOLS),
      /** Whether a den or a passage keeps its fish in the water, and not the chart of heights. */
      ignoresChart: bytes(MAX_SCHOOLS),
      denX: floats(MAX_SCHOOLS),
      denY: floats(MAX_SCHOOLS),
      denZ: floats(MAX_SCHOOLS),
      /** Whether it comes to wheel over the wreck at the ending. */
      summoned: bytes(MAX_SCHOOLS),
      /** The fish that it has while the eye is near. */
      quota: ints(MAX_SCHOOLS),
      /** Metres from its home within which it may be seen, and beyond that at which it fills. */
      range: floats(MAX_SCHOOLS),
      notice: floats(MAX_SCHOOLS),
      /** Its run of `Animals.bySchool`. */
      firstMember: ints(MAX_SCHOOLS),
      size: ints(MAX_SCHOOLS),
    },
    Lens: {
      right: floats(3),
      up: floats(3),
      forward: floats(3),
      /** Metres across the picture, one metre ahead. */
      width: doubles(1),
      aspect: doubles(1),
      /** Of the picture's middle from the view's axis, in pictures. */
      shiftRight: doubles(1),
      shiftUp: doubles(1),
      range: doubles(1),
      /** The y over which an animal is seen through air alone, and so at any range. */
      clearAbove: doubles(1),
    },
  };
}

/** Which entities have which components. bitECS knows, and these follow it. */
function queries({ ints, bytes }: Allocator) {
  const list = () => ({ ids: ints(LENGTH), count: ints(1) });
  return {
    /** How many of each BATCH of ids have `Previous`, and a count beyond which none has. */
    Batches: { bodies: bytes(LENGTH / BATCH + 1), count: ints(1) },
    Animals: {
      ids: ints(LENGTH),
      isAnimal: bytes(LENGTH),
      swims: bytes(LENGTH),
      bySchool: ints(LENGTH),
    },
    /** The schools that have any fish. */
    Stocked: { ids: ints(MAX_SCHOOLS), count: ints(1) },
    /** By entity: 1 if it has the component of this name. */
    Has: {
      Large: bytes(LENGTH),
      Presence: bytes(LENGTH),
      Breather: bytes(LENGTH),
      Sleeper: bytes(LENGTH),
      Grazer: bytes(LENGTH),
      Hider: bytes(LENGTH),
      Curious: bytes(LENGTH),
      Drifter: bytes(LENGTH),
    },
    Hulls: list(),
    DiversInWater: list(),
    LargeAnimals: list(),
    Cetaceans: list(),
    Hunters: list(),
    Denizens: list(),
    Buoyant: list(),
    Bubbles: list(),
  };
}

/** What is filled before it is read, and so is not state. */
function workingSpace({ doubles, floats, ints, bytes }: Allocator) {
  const entries = TILES * TILES * MOST_PER_TILE;
  return {
    /** The swimmers that have a turn in this tick. */
    Roster: {
      movers: ints(LENGTH),
      moverCount: ints(1),
      /** The first id of each set of lanes that holds a mover. */
      groups: ints(LENGTH),
      groupCount: ints(1),
      thinkers: ints(LENGTH),
      thinkerCount: ints(1),
      thinkingGroups: ints(LENGTH),
      thinkingGroupCount: ints(1),
      /** By entity, in those groups: 0 or 1. */
      thinks: floats(LENGTH),
      /** The movers that may be about to touch the bottom or come near the surface. */
      hemmedIn: ints(LENGTH),
      hemmedInCount: ints(1),
      /** By entity: the seconds that its move covers, or 0, and what a thinker is doing, such as GRAZING. */
      time: floats(LENGTH),
      activity: bytes(LENGTH),
    },
    Cells: {
      /** The number of buckets less one, and how many lie between one row and the next. */
      mask: ints(1),
      side: ints(1),
      /** The slot at which each bucket begins. */
      starts: ints(MOST_BUCKETS + 1),
      /** By slot. */
      records: floats(RECORD_SIZE * LENGTH),
      entities: ints(LENGTH),
      /** By entity. */
      buckets: ints(LENGTH),
    },
    /** What a search of the cells found. */
    Found: {
      /** The runs of slots to look in. Any of the nine rows of cells may be in two. */
      runBegins: ints(2 * 9),
      runEnds: ints(2 * 9),
      /** Blocks of slots, with a bit for each slot that is in range. */
      firstSlots: ints(LENGTH),
      sensed: ints(LENGTH),
      entities: ints(LENGTH),
    },
    /** By entity: a multiple of each species' `shyness`, and the alarm that it raises, 0 to 1. */
    Disturbances: { wariness: floats(LENGTH), fright: floats(LENGTH) },
    /** What fish give way to, and where it will shortly be: MOST_PER_TILE entries for each tile. */
    Tiles: {
      counts: bytes(TILES * TILES),
      body: ints(entries),
      x: floats(entries),
      y: floats(entries),
      z: floats(entries),
      radius: floats(entries),
      wariness: floats(entries),
    },
    /** By school: the phases of its leader's three motions, and the metres that its fish stray. */
    Leaders: {
      lap: floats(MAX_SCHOOLS),
      swell: floats(MAX_SCHOOLS),
      rise: floats(MAX_SCHOOLS),
      drift: floats(MAX_SCHOOLS),
    },
    /** The schools that are due more fish, and by school the metres until each is in sight. */
    ShortSchools: { ids: ints(MAX_SCHOOLS), gap: floats(MAX_SCHOOLS) },
    /** The bubbles that are not yet bursting. */
    Rising: { ids: ints(LENGTH) },
    Spread: { x: doubles(1), y: doubles(1), z: doubles(1), radius: doubles(1) },
    /** The animals in a picture. `worth` is by entity: how large and central each is, roughly. */
    Framed: {
      ids: ints(LENGTH),
      worth: floats(LENGTH),
    },
  };
}
