import type { Content } from "./check";
import { findNamesOf } from "./expedition-file";
import { describe, nameChecksOf, namesOf, referencesIn } from "./problems";
import type { Path, Reference } from "./problems";
import { stepId, type Condition, type StepEntry } from "./quest-file";

/** A step, and where it stands in the file. */
interface Listed {
  id: string;
  quest: string;
  path: Path;
  step: StepEntry;
}

type Mention = Reference & { kind: "step" | "find" | "site" };

/** A sentence for each unknown name in the quests, or else for each step that can never be done. */
export function checkQuests(content: Content): string[] {
  const { unknown, repeated } = nameChecksOf(content);
  const steps = content.quests.flatMap(({ name: quest, steps }, index) =>
    steps.map((step, at): Listed => {
      return { id: stepId(quest, step.name), quest, path: ["quests", index, "steps", at], step };
    }),
  );
  const mentions = steps.flatMap(mentionsIn);
  const known = {
    step: steps.map(({ id }) => id),
    find: findNamesOf(content.expedition),
    site: ["island", ...namesOf(content.terrain.sites)],
  };
  const problems = [
    ...repeated(referencesIn(["quests"], content.quests, "name")),
    ...repeated(steps.map(({ id, path }) => ({ name: id, path: [...path, "name"] }))),
    ...Object.entries(known).flatMap(([kind, names]) =>
      unknown(
        kind,
        mentions.filter((mention) => mention.kind === kind),
        names,
      ),
    ),
  ];
  if (problems.length > 0) return problems;
  return findDeadEnds(steps).map(({ path, cause }) => describe(content, path, cause));
}

function mentionsIn({ quest, path, step }: Listed): Mention[] {
  const mentions: Mention[] = [];
  const note = (kind: Mention["kind"], name: string | undefined, ...keys: Path) => {
    if (name === undefined) return;
    const full = kind === "step" ? stepId(quest, name) : name;
    mentions.push({ kind, name: full, path: [...path, ...keys] });
  };
  const noteCondition = (condition: Condition | undefined, ...keys: Path) => {
    if (!condition) return;
    note("find", condition.found, ...keys, "found");
    note("step", condition.done, ...keys, "done");
    note("site", condition.near?.site, ...keys, "near", "site");
    noteCondition(condition.not, ...keys, "not");
  };

  step.after.forEach((name, index) => note("step", name, "after", index));
  noteCondition(step.when, "when");
  note("site", step.use?.site, "use", "site");
  noteCondition(step.goal?.if, "goal", "if");
  note("find", step.goal?.find, "goal", "find");
  note("site", step.goal?.point?.site, "goal", "point", "site");
  step.then.forEach((effect, index) => {
    noteCondition(effect.if, "then", index, "if");
    note("find", effect.unlock, "then", index, "unlock");
    effect.bearing?.forEach((name, end) => note("find", name, "then", index, "bearing", end));
  });
  return mentions;
}

/** Does every step that can be done, again and again. Those that are left wait for ever. */
function findDeadEnds(steps: Listed[]): { path: Path; cause: string }[] {
  const done = new Set<string>();
  const awaitedBy = ({ quest, step: { after, when } }: Listed): string | undefined => {
    const earlier = [...after, ...(when.done ? [when.done] : [])].map((name) =>
      stepId(quest, name),
    );
    const keys = steps.filter(({ step }) =>
      step.then.some(({ unlock }) => unlock && unlock === when.found),
    );
    return [...earlier, ...keys.map(({ id }) => id)].find((id) => !done.has(id));
  };
  for (let before = -1; done.size > before;) {
    before = done.size;
    for (const each of steps) if (!each.step.repeats && !awaitedBy(each)) done.add(each.id);
  }
  return steps.filter(awaitedBy).map((each) => ({
    path: each.path,
    cause: `is a dead end: it waits for "${awaitedBy(each)}", which can never be done`,
  }));
}
