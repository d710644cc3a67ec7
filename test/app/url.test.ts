import fc from "fast-check";
import { SETTING_NAMES } from "../../src/app/settings";
import { parseLaunch } from "../../src/app/url";

test("an address with no query asks for nothing", () => {
  expect(parseLaunch("")).toEqual({
    settings: {},
    moment: {},
    paused: false,
    bench: false,
    problems: [],
  });
});

test.each([
  ["caustics=0", { caustics: false }],
  ["caustics=false", { caustics: false }],
  ["caustics=OFF", { caustics: false }],
  ["dayCycle=on", { dayCycle: true }],
  ["shadows=show-volumes", { shadows: "show-volumes" }],
  ["fog=off", { fog: "off" }],
  ["tide=-2.25", { tide: -2.25 }],
  ["tide=+.5", { tide: 0.5 }],
  ["fish=1e5", { fish: 100_000 }],
  ["fish=10.6", { fish: 11 }],
  ["resolution=auto", { resolution: "auto" }],
  ["resolution=0.25", { resolution: 0.25 }],
  ["fogColor=1D7FB8", { fogColor: "#1d7fb8" }],
  ["fogColor=%23f80", { fogColor: "#ff8800" }],
])("%s is read", (query, settings) => {
  expect(parseLaunch(`?${query}`)).toMatchObject({ settings, problems: [] });
});

test("seed, place, pose, paused and bench are read", () => {
  expect(parseLaunch("?seed=0&place=wreck&paused=1&bench=true")).toMatchObject({
    seed: 0,
    start: "wreck",
    paused: true,
    bench: true,
  });
  expect(parseLaunch("?pose=1,-2.5,3,0.5,-1").start).toEqual({
    position: [1, -2.5, 3],
    yaw: 0.5,
    pitch: -1,
  });
});

test.each([
  "fish=-1",
  "fish=1e9",
  "fish=",
  "fish=0x10",
  "fish=auto",
  "sea=NaN",
  "sea=Infinity",
  "sea=2m",
  "fov=9.9",
  "hud=",
  "hud=2",
  "shadows=soft",
  "fogColor=blue",
  "seed=1.5",
  "seed=",
  "paused=",
  "place=atlantis",
  "place=constructor",
  "pose=1,2,3",
  "pose=1,2,,4,5",
  "pose=1e999,0,0,0,0",
  "trim=0,0",
  "trim=0,3,0",
  "waveTime=-1",
  "helm=bow",
  "lamp=2",
  "shadow=off",
  "toString=1",
  "__proto__=1",
])("%s is named and left out", (query) => {
  const { problems, ...asked } = parseLaunch(`?${query}&tide=1`);
  expect(asked).toEqual({ settings: { tide: 1 }, moment: {}, paused: false, bench: false });
  expect(problems).toEqual([expect.stringContaining(query.split("=")[0])]);
});

test("a long value is cut short, and tracking parameters pass in silence", () => {
  const { problems } = parseLaunch(`?utm_source=a&fbclid=b&sea=${"x".repeat(5000)}`);
  expect(problems).toHaveLength(1);
  expect(problems[0].length).toBeLessThan(120);
});

test("any value is either taken or named", () => {
  const property = fc.property(fc.constantFrom(...SETTING_NAMES), fc.string(), (name, value) => {
    const { settings, problems } = parseLaunch(new URLSearchParams({ [name]: value }).toString());
    expect(Object.keys(settings).length + problems.length).toBe(1);
  });
  fc.assert(property, { seed: 1 });
});
