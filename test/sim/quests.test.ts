import { interactionOf } from "../../src/app/gui/key-hints";
import { Instruments } from "../../src/app/gui/instruments";
import { Narrator } from "../../src/app/story/narrator";
import { goTo, resume, returnToBoat, startExpedition } from "../../src/sim/commands";
import { goalOf } from "../../src/sim/expedition/goal";
import { newRecord, recordOf } from "../../src/sim/expedition/record";
import { resumePointOf } from "../../src/sim/report";
import { buildWorld, buildWorldWith, change, editContent, run } from "./setup";

const BELL = {
  name: "bell",
  steps: [
    {
      name: "listen",
      when: { near: { site: "anchorage", within: 10 }, hours: [22, 4] },
      goal: { point: { site: "anchorage" }, label: "Anchorage", objective: "Wait for night" },
      then: [{ say: "A bell tolls." }],
    },
    {
      name: "ring",
      after: ["listen"],
      use: { site: "anchorage", at: [5, 0], y: -8, prompt: "Ring the bell" },
      goal: {
        point: { site: "anchorage", at: [5, 0], y: -8 },
        label: "Bell",
        objective: "Find it",
      },
      then: [{ say: "Something answers." }, { unlock: "reef piece" }],
    },
    {
      name: "leave",
      after: ["ring"],
      when: { event: "board" },
      then: [{ aside: "All is still." }],
    },
  ],
};

test("a quest of three steps, added by data, is led to, told, saved and resumed", async () => {
  const world = await buildWorldWith(({ quests }) => quests.unshift(BELL));
  const narrator = new Narrator(world);
  const play = (seconds: number, intent = {}) =>
    run(world, seconds, intent, () => narrator.tick(true));
  const swimAt = (position) =>
    goTo(world, { position, yaw: 0, pitch: 0 }, { x: -70, z: 160, yaw: 0 });
  const done = () => recordOf(world).steps.filter((step) => step.startsWith("bell/"));
  const piecesTaken = () => {
    swimAt([72.4, -4.9, 108.8]);
    run(world, 0.1);
    return recordOf(world).pieces;
  };
  startExpedition(world);
  expect(goalOf(world)).toMatchObject({
    words: { label: "Anchorage" },
    destination: { position: [-70, 0, 150] },
  });
  expect(piecesTaken()).toEqual([]);

  swimAt([-65, -7, 150]);
  play(1 / 60, { interact: true });
  expect(done()).toEqual([]);
  change(world, { hour: 1 });
  play(1);
  expect(narrator.shown).toEqual(["A bell tolls."]);
  expect(goalOf(world).destination).toMatchObject({ position: [-65, -8, 150], depth: 8 });
  expect(interactionOf(new Instruments(world, () => {})).does).toBe("Ring the bell");

  play(1 / 60, { interact: true });
  expect(narrator.shown).toEqual(["Something answers."]);
  const saved = JSON.parse(JSON.stringify(resumePointOf(world)));
  startExpedition(world);
  expect(done()).toEqual([]);
  resume(world, saved);
  expect(done()).toEqual(["bell/listen", "bell/ring"]);

  swimAt([-68, 0, 160]);
  play(1 / 60, { interact: true });
  expect(narrator.shown).toEqual(["Something answers."]);
  play(6);
  expect(narrator.shown).toEqual(["All is still."]);
  expect(done()).toHaveLength(3);
  expect(piecesTaken()).toEqual(["reef"]);
});

test("a save with no steps earns them from its finds, and nothing is told again", async () => {
  const world = await buildWorld();
  returnToBoat(world);
  const expedition = { ...newRecord(), pieces: ["reef", "cave", "dropoff"], coins: ["trail-1"] };
  resume(world, { ...resumePointOf(world), expedition });
  expect(recordOf(world).steps).toEqual(
    expect.arrayContaining(["key/whole key", "key/first coin"]),
  );
  run(world, 1, {}, () => expect(world.quests.effects).toEqual([]));
  expect(goalOf(world).kind).toBe("chest");
});

test.each([
  [
    'steps[1] (ring).after[0] names an unknown step, "bell/lisen"',
    ([, ring]) => (ring.after = ["lisen"]),
  ],
  ['then[1].unlock names an unknown find, "pearl"', ([, ring]) => (ring.then[1].unlock = "pearl")],
  [
    'when.not.near.site names an unknown site, "moon"',
    ([listen]) => (listen.when.not = { near: { site: "moon", within: 1 } }),
  ],
  ["when.event must be one of splash,", ([, , leave]) => (leave.when.event = "sneeze")],
  ["then[0] must have exactly one of say,", ([listen]) => (listen.then[0].aside = "Hush.")],
  ["(ring).name is already the name", ([, , leave]) => (leave.name = "ring")],
  ['(listen) is a dead end: it waits for "bell/leave"', ([listen]) => (listen.after = ["leave"])],
  ['(ring) is a dead end: it waits for "bell/listen"', ([listen]) => (listen.repeats = true)],
  // The piece that the first step would need is locked until the second.
  [
    '(listen) is a dead end: it waits for "bell/ring"',
    ([listen]) => (listen.when = { found: "reef piece" }),
  ],
])("reports: %s", (message, spoil) => {
  const quest = JSON.parse(JSON.stringify(BELL));
  spoil(quest.steps);
  expect(editContent(({ quests }) => quests.push(quest)).problems).toContainEqual(
    expect.stringContaining(message),
  );
});
