import type { Gait } from "../../sim/data/gait-file";
import type { Model } from "../assets/model";
import type { Batch } from "../instancing/batch";
import { MOTION } from "../instancing/instances";
import { writeMatrix, type Placement } from "../interpolation";
import type { ModelKit, Prominence } from "../materials/model-kit";
import { gaitOf, teachGait } from "./gait";

/** For animals that are no entities: a batch for each model, with the members of its groups. */
export function createTroupes<Group extends { model: string }, Member>(
  gaits: Gait[],
  groups: Group[],
  membersOf: (group: Group) => Member | Member[],
  models: Record<string, Model>,
  kit: ModelKit,
  prominence: Prominence,
) {
  return [...new Set(groups.map(({ model }) => model))].map((name) => {
    const gait = gaitOf(gaits, name);
    const [parts] = models[name].levels;
    for (const part of parts) teachGait(part, gait);
    const members = groups.filter(({ model }) => model === name).flatMap(membersOf);
    return { gait, members, batch: kit.batchOf(parts, prominence) };
  });
}

/** Adds one such animal, at a phase of its stroke and with a stroke so wide. */
export function addAnimal(
  batch: Batch,
  place: Placement,
  scale: number,
  phase: number,
  width: number,
): void {
  const at = batch.add();
  writeMatrix(place, scale, batch.data, at);
  batch.data[at + MOTION] = phase;
  batch.data[at + MOTION + 1] = width;
}
