import type { Model } from "../assets/model";
import type { ModelBatcher, Prominence } from "../materials/model-materials";
import { gaitOf, teachGait } from "./gait";

/** For animals that are no entities: a batch for each model, with the members of its groups. */
export function createTroupes<Group extends { model: string }, Member>(
  groups: Group[],
  membersOf: (group: Group) => Member | Member[],
  models: Record<string, Model>,
  batchOf: ModelBatcher,
  prominence: Prominence,
) {
  return [...new Set(groups.map(({ model }) => model))].map((name) => {
    const gait = gaitOf(name);
    const [parts] = models[name].levels;
    for (const part of parts) teachGait(part, gait);
    const members = groups.filter(({ model }) => model === name).flatMap(membersOf);
    return { gait, members, batch: batchOf(parts, prominence) };
  });
}
