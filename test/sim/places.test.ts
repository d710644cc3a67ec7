import { goTo, resume } from "../../src/sim/commands";
import { CONTENT, PLACE_NAMES } from "../../src/app/content";
import type { Pose, Vec3 } from "../../src/sim/math";
import { surfaceAt } from "../../src/sim/ocean/ocean";
import { placeSettings } from "../../src/sim/places";
import { readingsOf, resumePointOf, stateOf } from "../../src/sim/report";
import { floorAt } from "../../src/sim/terrain/terrain";
import type { World } from "../../src/sim/world";
import {
  angleBetween,
  crosses,
  distance,
  minus,
  positionOf,
  propNamed,
  sceneryAround,
} from "./geometry";
import { buildWorld, change, press, run } from "./setup";

const AT_THE_HELM = ["helm", "chase", "start"];
/** Metres that the water may carry a diver in a second. */
const IN_A_CURRENT = { surf: 1.5, seamount: 0.7 };

describe.each([1, 20260])("with seed %d", (seed) => {
  let world: World;
  const eye = () => positionOf(world, world.camera);

  beforeAll(async () => {
    world = await buildWorld({ bubbles: false }, seed);
  });

  test("a new game begins at the wreck, facing it", () => {
    const { position, heading, boatDistance } = readingsOf(world);
    const [x, , z] = minus(propNamed(world, "wreck").position, position);
    expect(Math.hypot(x, z)).toBeCloseTo(16, -0.7);
    expect(Math.abs(angleBetween(Math.atan2(x, z), heading))).toBeLessThan(0.2);
    expect(boatDistance).toBeLessThan(10);
  });

  test.each(PLACE_NAMES)("%s starts at rest and stays there", (name) => {
    goTo(world, "helm");
    run(world, 0.5, { forward: 1 });
    goTo(world, name);
    const { mode, camera, boat } = stateOf(world);
    expect(mode).toBe(AT_THE_HELM.includes(name) ? "helm" : "swim");
    expect(world.components.Previous.z[world.camera]).toBe(camera.position[2]);
    expect(readingsOf(world).depthUnderKeel).toBeGreaterThan(1);
    run(world, 1);
    expect(stateOf(world).boat.position).toEqual([
      boat.position[0],
      expect.any(Number),
      boat.position[2],
    ]);
    const afloat = mode === "helm" || CONTENT.places[name].freeboard !== undefined;
    const drifts = afloat ? 0.6 : (IN_A_CURRENT[name] ?? 0);
    expect(distance(eye(), camera.position)).toBeLessThanOrEqual(drifts);
  });

  test("waterline rides exactly on the waves and the tide until the player swims", () => {
    const HALF_UNDER = 0.035;
    const freeboard = () => eye()[1] - surfaceAt(world.ocean, eye()[0], eye()[2]);
    goTo(world, "waterline");
    expect(readingsOf(world).boatDistance).toBeCloseTo(9, 0);
    run(world, 2, { turn: 0.01 }, () => expect(freeboard()).toBeCloseTo(HALF_UNDER, 6));
    change(world, { tide: 1, sea: 3 });
    expect(freeboard()).toBeCloseTo(HALF_UNDER, 6);
    run(world, 3, { forward: -1 });
    expect(freeboard()).toBeCloseTo(0.25, 1);
    change(world, { tide: 0, sea: 2 });
  });

  test("the scenery stands on the ground or on rock, and keeps out of the clearings", () => {
    expect(world.scenery.length).toBeGreaterThan(6500);
    const floating = world.scenery.filter(
      ({ position: [x, y, z] }) => y > floorAt(world.terrain, x, z),
    );
    const isScatteredRock = ({ model }) =>
      /^rock-(boulder|slab|bommie|pinnacle)|granite|palm|grove/.test(model);
    const isHeld = ({ position }) => CONTENT.scenery.props.some(({ y }) => y === position[1]);
    expect(floating.filter((prop) => isScatteredRock(prop) && !isHeld(prop))).toEqual([]);

    const reef: Vec3 = [70, -6, 105];
    const rocks = sceneryAround(world, reef, 12);
    const planted = floating.filter(({ position }) => distance(position, reef) < 7);
    expect(planted.length).toBeGreaterThan(50);
    const loose = planted.filter(
      ({ position: [x, y, z] }) => !crosses([x, y, z], [x, y + 1.2, z], rocks),
    );
    expect(loose).toEqual([]);

    const within = (x: number, z: number, radius: number) =>
      world.scenery.filter(
        ({ model, position }) =>
          CONTENT.looks[model]?.casts !== false &&
          Math.hypot(position[0] - x, position[2] - z) < radius,
      );
    expect(within(-70, 150, 18)).toEqual([]);
    expect(within(10, 62, 14).map(({ model }) => model)).toEqual(["gyroscope"]);
    expect(within(70, 105, 50).length).toBeGreaterThan(1400);
  });
});

describe("commands", () => {
  let world: World;
  beforeAll(async () => {
    world = await buildWorld({ bubbles: false });
  });

  test.each([
    ["under water", [-70, -1, 150], "swim"],
    ["just over the sand", [-70, -8.8, 150], "swim"],
    ["in the wreck's hold", [-3, -14.5, 199], "swim"],
    ["high in the air", [-70, 20, 150], "free"],
    ["in the ground", [-70, -12, 150], "free"],
    ["in a rock", [73.4, -5.5, 101.4], "free"],
  ] as [string, Vec3, string][])("a pose %s is kept exactly", (_, position, mode) => {
    const pose = { position, yaw: -2, pitch: 0.5 };
    goTo(world, pose);
    run(world, 2);
    expect(stateOf(world)).toMatchObject({ mode, camera: pose });
  });

  test("a bad place or pose throws and changes nothing", () => {
    const before = stateOf(world);
    expect(() => goTo(world, "constructor")).toThrow(/no place "constructor".*wreck/);
    for (const pose of [
      null,
      {},
      { position: [0, 1], yaw: 0, pitch: 0 },
      { position: [0, NaN, 0], yaw: 0, pitch: 0 },
    ]) {
      expect(() => goTo(world, pose as Pose)).toThrow(/pose/);
    }
    expect(stateOf(world)).toEqual(before);
  });

  test("the readings give the eye's position and the terrain cell below it", () => {
    goTo(world, { position: [-71, -3, 150.5], yaw: 0, pitch: 0 });
    expect(readingsOf(world)).toMatchObject({ position: [-71, -3, 150.5], cell: [220, 331] });
    goTo(world, { position: [-900, -3, 900], yaw: 0, pitch: 0 });
    expect(readingsOf(world).cell).toEqual([0, 511]);
  });

  test("deep has the lamp on until the next jump, unless the player had it on already", () => {
    const lampAfter = (place) => (goTo(world, place), world.lampOn);
    expect(["reef", "deep", "reef"].map(lampAfter)).toEqual([false, true, false]);
    press(world, { switchLamp: true });
    expect(["deep", "reef"].map(lampAfter)).toEqual([true, true]);
    press(world, { switchLamp: true });
  });

  test("only snell, boat-over-wreck and blue-hole ask for a wider lens", () => {
    expect(PLACE_NAMES.filter((name) => placeSettings(CONTENT, name).fov)).toEqual([
      "snell",
      "boat-over-wreck",
      "blue-hole",
    ]);
    expect(placeSettings(CONTENT, "snell")).toEqual({ fov: 122 });
  });

  test.each(["reef", "start"])(
    "a point saved at %s resumes there, not where the free camera was",
    (name) => {
      goTo(world, name);
      const { mode, camera } = stateOf(world);
      press(world, { switchFreeCamera: true });
      run(world, 0.5, { up: 1, fast: true });
      const saved = JSON.stringify(resumePointOf(world));
      goTo(world, "meadow");
      resume(world, JSON.parse(saved));
      expect(world.mode).toBe(mode);
      expect(distance(stateOf(world).camera.position, camera.position)).toBeLessThan(0.4);
    },
  );

  test("the hour follows its setting, and runs a day in 20 minutes", () => {
    change(world, { hour: 23.98, dayCycle: true });
    run(world, 2);
    change(world, { tide: 1 });
    expect(world.hour).toBeCloseTo(0.02, 6);
    change(world, { hour: 6, dayCycle: false });
    run(world, 1);
    expect(world.hour).toBe(6);
  });
});
