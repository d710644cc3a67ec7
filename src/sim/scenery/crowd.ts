/** Metres. */
const BUCKET_SIZE = 4;
/** More buckets than the map has along a side, so that each has a key of its own. */
const BUCKETS_PER_ROW = 1024;

/** The footprints of what has been placed, listed in every bucket of the map that they touch. */
export type Crowd = Map<number, { x: number; z: number; radius: number }[]>;

export function createCrowd(): Crowd {
  return new Map();
}

export function joinCrowd(crowd: Crowd, x: number, z: number, radius: number): void {
  for (const key of bucketsUnder(x, z, radius)) {
    const bucket = crowd.get(key) ?? [];
    bucket.push({ x, z, radius });
    crowd.set(key, bucket);
  }
}

/** `spacing`, at most 1, shrinks every footprint. */
export function isCrowded(
  crowd: Crowd,
  x: number,
  z: number,
  radius: number,
  spacing: number,
): boolean {
  for (const key of bucketsUnder(x, z, radius)) {
    for (const other of crowd.get(key) ?? []) {
      const room = spacing * (radius + other.radius);
      if ((other.x - x) ** 2 + (other.z - z) ** 2 < room ** 2) return true;
    }
  }
  return false;
}

function bucketsUnder(x: number, z: number, radius: number): number[] {
  const keys = [];
  for (let row = bucketOf(z - radius); row <= bucketOf(z + radius); row++) {
    for (let column = bucketOf(x - radius); column <= bucketOf(x + radius); column++) {
      keys.push(row * BUCKETS_PER_ROW + column);
    }
  }
  return keys;
}

function bucketOf(coordinate: number): number {
  return Math.floor(coordinate / BUCKET_SIZE);
}
