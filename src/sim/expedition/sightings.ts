import { query, type EntityId } from "bitecs";
import { isInSight } from "../collision/sight";
import { SPECIES } from "../life/species";
import { radians, type Vec3 } from "../math";
import { frameOf, vectorOf } from "../physics/body";
import { toLocal } from "../physics/frame";
import { addScaled, lengthOf, UP } from "../physics/vector";
import type { World } from "../world";

/** The share of the picture's width that an animal's length must span. */
const LEAST_SIZE = 0.04;
/** Metres of water at the usual fog, beyond which an animal is only a shadow. */
const CLEAR_RANGE = 28;
/** Metres: the near plane. */
const NEAREST = 0.25;
/** The share of its worth that an animal loses at the picture's edge. */
const EDGE_PENALTY = 0.5;
/** Of each species, the best so many are tried for a clear line of sight. */
const MOST_TRIED = 200;
/** The share of its length over its middle at which it is looked for, since a crab's is on the sand. */
const BACK_HEIGHT = 0.1;

export interface Lens {
  /** Horizontal degrees. */
  fov: number;
  /** Width over height. */
  aspect: number;
  /** How far the picture's middle is right of and above the view's axis, in half-pictures. */
  shift?: [number, number];
  /** The setting of that name; 0 with the fog off. 1 if left out. */
  fogDensity?: number;
}

/** Says by its name whether a species is worth looking for. */
export type Wanted = (species: string) => boolean;

/** The best-placed animal of one species. */
export interface Sighting {
  /** Its name in `assets/species.json`. */
  species: string;
  /** Its middle, from 0 to 1 across the picture and down it. */
  x: number;
  y: number;
  /** Its length, as a share of the picture's width. */
  size: number;
  /** Metres. */
  distance: number;
}

type Candidate = Sighting & { animal: EntityId };

/** The species that are in frame, large enough, clear of the fog and unhidden. Best first. */
export function sightingsOf(world: World, lens: Lens, isWanted: Wanted = () => true): Sighting[] {
  const eye = vectorOf(world.components.Transform, world.camera);
  const isSeen = ({ animal }: Candidate) => isInSight(world, eye, backOf(world, animal));
  const seen = candidatesBySpecies(world, lens, isWanted).flatMap(
    (candidates) => candidates.sort(bestFirst).slice(0, MOST_TRIED).find(isSeen) ?? [],
  );
  return seen
    .sort(bestFirst)
    .map(({ species, x, y, size, distance }) => ({ species, x, y, size, distance }));
}

function candidatesBySpecies(world: World, lens: Lens, isWanted: Wanted): Candidate[][] {
  const { Transform, Fish } = world.components;
  const { fov, aspect, shift = [0, 0], fogDensity = 1 } = lens;
  const view = frameOf(world, world.camera);
  const halfWidth = Math.tan(radians(fov) / 2);
  const candidates = SPECIES.map((): Candidate[] => []);
  const wanted = SPECIES.map(({ name }) => isWanted(name));
  const [eyeX, , eyeZ] = view.origin;
  // An animal more than so many of its lengths away is too small even in the picture's corner.
  const toCorner = Math.hypot(
    1,
    halfWidth * (1 + Math.abs(shift[0])),
    (halfWidth * (1 + Math.abs(shift[1]))) / aspect,
  );
  const mostLengths = toCorner / (2 * halfWidth * LEAST_SIZE);

  for (const animal of query(world, [Fish])) {
    const squaredRange = (Transform.x[animal] - eyeX) ** 2 + (Transform.z[animal] - eyeZ) ** 2;
    if (squaredRange > (mostLengths * Fish.length[animal]) ** 2) continue;
    if (!wanted[Fish.species[animal]]) continue;
    const offset = toLocal(view, vectorOf(Transform, animal));
    const [right, up, ahead] = offset;
    const distance = lengthOf(offset);
    if (ahead < NEAREST || distance * fogDensity > CLEAR_RANGE) continue;
    const width = 2 * halfWidth * ahead;
    const x = 0.5 + right / width - shift[0] / 2;
    const y = 0.5 - (up * aspect) / width + shift[1] / 2;
    const size = Fish.length[animal] / width;
    if (size < LEAST_SIZE || offCentre({ x, y }) > 1) continue;
    const species = Fish.species[animal];
    candidates[species].push({ species: SPECIES[species].name, x, y, size, distance, animal });
  }
  return candidates;
}

function backOf({ components: { Transform, Fish } }: World, animal: EntityId): Vec3 {
  return addScaled(vectorOf(Transform, animal), UP, BACK_HEIGHT * Fish.length[animal]);
}

/** 0 in the middle of the picture, and 1 on its edge. */
function offCentre({ x, y }: Pick<Sighting, "x" | "y">): number {
  return 2 * Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5));
}

function bestFirst(one: Sighting, other: Sighting): number {
  const worth = (sighting: Sighting) => sighting.size * (1 - EDGE_PENALTY * offCentre(sighting));
  return worth(other) - worth(one);
}
