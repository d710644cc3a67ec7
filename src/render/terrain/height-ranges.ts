import {
  floorAt,
  OPEN_SEA_FLOOR,
  TERRAIN_CELL_SIZE,
  TERRAIN_HALF_WIDTH,
  type Terrain,
} from "../../sim/terrain/terrain";

const WIDTH = 2 * TERRAIN_HALF_WIDTH;

/** The lowest and highest ground in every square of the quadtree, worked out once. */
export class HeightRanges {
  /** Of the square that was last found. */
  low = OPEN_SEA_FLOOR;
  high = OPEN_SEA_FLOOR;
  /** By the bits of a square's side: pairs of low and high, row by row. */
  private readonly levels: Float32Array[] = [];

  /** `smallest` is the side of the finest square, in metres: a power of two. */
  constructor(terrain: Terrain, smallest: number) {
    for (let side = smallest; side <= TERRAIN_HALF_WIDTH; side *= 2) {
      const across = WIDTH / side;
      const level = new Float32Array(2 * across * across);
      for (let square = 0; square < across * across; square++) {
        const x = (square % across) * side - TERRAIN_HALF_WIDTH;
        const z = Math.floor(square / across) * side - TERRAIN_HALF_WIDTH;
        if (side === smallest) this.measure(terrain, x, z, side);
        else this.joinQuarters(x, z, side);
        level[2 * square] = this.low;
        level[2 * square + 1] = this.high;
      }
      this.levels[Math.clz32(side)] = level;
    }
  }

  /** Sets `low` and `high` for a square, which is given by its least corner. */
  find(x: number, z: number, side: number): void {
    if (Math.max(x, z, -x - side, -z - side) >= TERRAIN_HALF_WIDTH) {
      this.low = this.high = OPEN_SEA_FLOOR;
    } else if (side > TERRAIN_HALF_WIDTH) {
      this.joinQuarters(x, z, side);
    } else {
      const level = this.levels[Math.clz32(side)];
      const square =
        ((z + TERRAIN_HALF_WIDTH) / side) * (WIDTH / side) + (x + TERRAIN_HALF_WIDTH) / side;
      this.low = level[2 * square];
      this.high = level[2 * square + 1];
    }
  }

  private joinQuarters(x: number, z: number, side: number): void {
    const half = side / 2;
    let low = Infinity;
    let high = -Infinity;
    for (let quarter = 0; quarter < 4; quarter++) {
      this.find(x + (quarter & 1) * half, z + (quarter >> 1) * half, half);
      low = Math.min(low, this.low);
      high = Math.max(high, this.high);
    }
    this.low = low;
    this.high = high;
  }

  private measure(terrain: Terrain, x: number, z: number, side: number): void {
    this.low = Infinity;
    this.high = -Infinity;
    for (let dz = 0; dz <= side; dz += TERRAIN_CELL_SIZE) {
      for (let dx = 0; dx <= side; dx += TERRAIN_CELL_SIZE) {
        const height = floorAt(terrain, x + dx, z + dz);
        this.low = Math.min(this.low, height);
        this.high = Math.max(this.high, height);
      }
    }
  }
}
