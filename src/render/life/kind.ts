import type { Species } from "../../sim/life/species";
import type { Model } from "../assets/model";
import { Rig } from "../instancing/rig";
import { prominenceOf, type ModelBatcher } from "../materials/model-materials";
import { outlinesOf } from "../shadows/cascade";
import { crossOf } from "./animal-shadows";
import { oneFlankOf } from "./flank";
import { createJointPose, gaitOf, teachGait, type Stroke } from "./gait";

/** The depth, in lengths, of a body as deep as a tang's. */
const DEEP_BODY = 0.7;
/** The level of detail at which a small fish is a flat card. */
const CARD_LEVEL = 3;

export type Kind = ReturnType<typeof createKind>;

/** All that is drawn for one species. */
export function createKind(species: Species, model: Model, batchOf: ModelBatcher, stroke: Stroke) {
  const name = species.model;
  const gait = gaitOf(name);
  const missing = Object.keys(gait.joints).find((node) => !model.nodes[node]);
  if (missing) {
    throw new Error(`assets/gaits.json: ${gait.name} turns ${missing}, which ${name}.glb lacks.`);
  }
  const parts = Object.values(model.nodes).flatMap((node) => node?.parts ?? []);
  for (const part of parts) teachGait(part, gait);
  const isLarge = model.nodes.shadow !== undefined;
  const isSmallFish = !isLarge && gait.swim !== undefined;
  const levels = model.levels.map((parts, level) => {
    // A jelly is painted by pixel. A small fish is a few pixels between vertices even at its middle level.
    if (gait.pulse) return { parts, prominence: "exact" as const };
    if (!isSmallFish || level === 0) return { parts, prominence: prominenceOf(model, level) };
    return {
      parts: level === CARD_LEVEL ? parts.map(oneFlankOf) : parts,
      prominence: "far" as const,
    };
  });
  const span = 2 * Math.max(model.footprint, model.halfHeight);
  return {
    species,
    model,
    gait,
    parts,
    levels: levels.map(({ parts, prominence }) => batchOf(parts, prominence)),
    /** A large animal's `shadow` mesh, or a small one's two diamonds. */
    outline: isLarge ? outlinesOf(model)[2][0] : crossOf(model),
    rig: new Rig(model, batchOf),
    pose: createJointPose(gait, stroke),
    /** Its greatest size, in its lengths: a manta is wider than it is long. */
    span,
    /** Levels of detail go by the area that it covers, so a slender fish changes sooner. */
    bulk: gait.swim ? Math.min(1, Math.sqrt((2 * model.halfHeight) / DEEP_BODY)) : 1,
    isLarge,
  };
}
