import { bottomAt } from "../../src/sim/collision/bottom";
import { goTo } from "../../src/sim/commands";
import { distance, positionOf } from "./geometry";
import { buildWorldWith, change, editContent, run } from "./setup";

const DUGONG = {
  Grazer: { period: 40, share: 0.6 },
  Breather: { period: 100, share: 0.3 },
  Sleeper: { from: 13, until: 15 },
};

/** One animal of a new species, 4 m over the sand of the anchorage, which is 9 m down. */
async function follow(components) {
  const world = await buildWorldWith(
    (files) => {
      const turtle = files.species.find(({ name }) => name === "green turtle");
      files.species.push({ ...turtle, name: "dugong", speed: [0.15, 2], components });
      files.schools = [
        {
          species: "dugong",
          share: 1,
          site: "anchorage",
          schools: 1,
          scatter: 0,
          circuit: [5, 5],
          height: [4, 4],
          pace: 0.8,
          spacing: 1,
          stretch: 1,
        },
      ];
    },
    { fish: 1, relaxed: true },
  );
  goTo(world, { position: [-50, -4, 150], yaw: 0, pitch: 0 }, { x: 0, z: 300, yaw: 0 });
  const track = (seconds: number) => {
    const points = [];
    run(world, seconds, {}, () => points.push(positionOf(world, world.animals.ids[0])));
    return {
      highest: Math.max(...points.map(([, y]) => y)),
      overBottom: Math.min(...points.map(([x, y, z]) => y - bottomAt(world.bottom, x, z))),
      range: Math.max(...points.map((point) => distance(point, points[0]))),
    };
  };
  return { world, track };
}

test("a species that lists no behaviour keeps to its circuit", async () => {
  const { highest, overBottom } = (await follow({})).track(200);
  expect(highest).toBeLessThan(-3);
  expect(overBottom).toBeGreaterThan(1.5);
});

test("a species grazes, breathes and sleeps if its entry lists those", async () => {
  const { world, track } = await follow(DUGONG);
  const awake = track(200);
  expect(awake.highest).toBeGreaterThan(-0.5);
  expect(awake.overBottom).toBeLessThan(0.9);

  change(world, { hour: 14 });
  expect(track(100).highest).toBeGreaterThan(-1);
});

test("a sleeper rests in its own hours", async () => {
  const { world, track } = await follow({ Sleeper: DUGONG.Sleeper });
  change(world, { hour: 14 });
  track(60);
  const asleep = track(40);
  expect(asleep.range).toBeLessThan(3);
  expect(asleep.highest).toBeLessThan(-7);
  change(world, { hour: 23 });
  expect(track(60).range).toBeGreaterThan(7);
});

test("an unknown component, or number, is named", () => {
  const problemsWith = (components) =>
    editContent(({ species }) => (species[0].components = components)).problems.join();
  expect(problemsWith({ Flier: {} })).toContain("(sardine).components.Flier is an unknown key");
  expect(problemsWith({ Grazer: { share: 2 } })).toContain("Grazer.share must be 1 or less");
});
