import * as v from "valibot";
import { curve, entry, listOf, number, positive, text } from "./values";

/** The y of the level floor that goes on without end beyond the grid. The profile ends there. */
export const OPEN_SEA_FLOOR = -70;

/** A level patch that has the same height under every seed, for a landmark to stand on. */
const site = entry({
  name: text,
  x: number,
  z: number,
  radius: positive,
  floor: number,
  /** How far beyond its radius it has blended into the ground. */
  blend: positive,
  /** Within this distance the coast and the contours do not wander with the seed. */
  steadies: v.optional(positive),
});

/** `assets/terrain.json`, in metres. */
export const terrainFile = entry({
  island: entry({ x: number, z: number }),
  /** The ground's y by distance from the middle of the island. */
  profile: curve,
  /** Raised on top of the profile; a negative height makes a valley. */
  hills: listOf(entry({ x: number, z: number, radius: positive, height: number })),
  /** Where two overlap, the later wins. */
  sites: listOf(site),
});

export type Site = v.InferOutput<typeof site>;
export type Geography = v.InferOutput<typeof terrainFile>;
