import { goTo, resume, startExpedition } from "../../src/sim/commands";
import { TICK } from "../../src/sim/constants";
import { landmarksFound } from "../../src/sim/expedition/chart";
import { expeditionReadingsOf } from "../../src/sim/expedition/readings";
import { recordOf } from "../../src/sim/expedition/record";
import { resumePointOf } from "../../src/sim/report";
import { playExpedition } from "./scripted-player";
import { buildWorld } from "./setup";

const MOST_SECONDS = 900;
const MILESTONES = ["beacon", "piece", "chest", "rescued"];

test.each([1, 2, 3])("a player who follows the marks finishes on seed %i", async (seed) => {
  const world = await buildWorld({ bubbles: false }, seed);
  startExpedition(world);
  const story = playExpedition(world, "coin", MOST_SECONDS);

  const leg = ["beacon", "piece"];
  const milestones = story.filter((kind) => MILESTONES.includes(kind));
  expect(milestones).toEqual([...leg, ...leg, ...leg, "chest"]);
  expect(story.filter((kind) => kind === "splash").length).toBeGreaterThanOrEqual(4);
  expect(world.tick * TICK).toBeLessThan(MOST_SECONDS);
  expect(expeditionReadingsOf(world)).toMatchObject({ pieces: { found: 3 }, chestOpen: true });
  const charted = landmarksFound(world).map(({ name }) => name);
  expect(charted).toEqual(expect.arrayContaining(["Jetty", "Cave", "Wreck", "Bait ball"]));
});

test("after the ending, the marks lead to every coin", async () => {
  const world = await buildWorld({ bubbles: false, sea: 0 });
  goTo(world, "hold");
  const ended = { ...recordOf(world), pieces: ["reef", "cave", "dropoff"], chestOpen: true };
  resume(world, { ...resumePointOf(world), expedition: ended });
  const story = playExpedition(world, "home", MOST_SECONDS);
  expect(story.filter((kind) => kind === "coin")).toHaveLength(36);
  expect(story).not.toContain("rescued");
});
