import { readFileSync } from "node:fs";
import path from "node:path";
import { parseSetting, SETTING_NAMES, SETTINGS } from "../../src/app/settings";
import { SettingsStore } from "../../src/app/settings-store";

test("the defaults are the published ones", () => {
  expect(new SettingsStore({}).current).toEqual({
    shadows: "maps",
    caustics: true,
    coordinates: false,
    bubbles: true,
    shafts: true,
    reflections: true,
    land: true,
    water: true,
    detail: true,
    gyroscopes: true,
    hud: true,
    causticSize: 1,
    causticSpeed: 1,
    fogDensity: 1,
    fog: "physical",
    fogColor: "#1d7fb8",
    waves: "ocean",
    weather: "clear",
    sea: 2,
    tide: 0,
    hour: 11,
    dayCycle: false,
    quality: "auto",
    resolution: "auto",
    fish: 10_000,
    fov: 84,
    view: "single",
    projection: "perspective",
    shiftX: 0,
    shiftY: 0,
    zoom: 1,
    levelHorizon: false,
    aperture: 2.8,
    focus: "auto",
    compare: "none",
    wipe: 0.5,
    inspect: "none",
    wave: 0,
    pick: "none",
    separation: 1,
    alignment: 1,
    cohesion: 1,
    timeScale: 1,
    tour: "none",
    relaxed: false,
    textSize: 1,
    reducedMotion: "auto",
    volume: 0.8,
    mute: false,
    captions: true,
    sensitivity: 1,
    invertY: false,
    padLayout: "auto",
    keys: "default",
    buttons: "default",
  });
});

test("every setting is documented", () => {
  const page = readFileSync(path.join(__dirname, "../../docs/api.md"), "utf8");
  expect(SETTING_NAMES.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

test("a value that is not text, a number or a boolean is refused", () => {
  for (const value of [null, undefined, [1], {}, NaN]) {
    expect(() => parseSetting("sea", value)).toThrow("a number from 0 to 5");
  }
});

test("bindings are stored in one form, and those that would lock the player out are refused", () => {
  expect(parseSetting("keys", "forward:KeyS")).toEqual({ keys: "forward:KeyS,back:KeyW" });
  expect(parseSetting("keys", "forward:KeyW")).toEqual({ keys: "default" });
  for (const text of ["", "fly:KeyI", "forward:F5", "cancel:KeyZ", "menu:none", "up:Enter"]) {
    expect(() => parseSetting("keys", text)).toThrow("such as forward:KeyI");
  }
  for (const text of ["menu:A", "fast:Start", "fast:B", "forward:X"]) {
    expect(() => parseSetting("buttons", text)).toThrow("such as fast:LB");
  }
});

test("a tide that rounds to nothing has no sign", () => {
  const written = [-0.01, 0.04, -0.06, 1.26].map(SETTINGS.tide.format);
  expect(written).toEqual(["0.0 m", "0.0 m", "-0.1 m", "+1.3 m"]);
});

test("the fish count follows quality until one is given", () => {
  const store = new SettingsStore({ quality: "low" });
  expect(store.current.fish).toBe(5_000);
  store.choose({ quality: "high" });
  expect(store.current.fish).toBe(20_000);
  store.choose({ fish: 0 });
  store.choose({ quality: "medium" });
  expect(store.current.fish).toBe(0);
});

test("the URL and the page API hide the player's settings, and are not saved", () => {
  const store = new SettingsStore({ sea: 5, tide: 1 });
  store.restore({ sea: 0, hour: 18 });
  store.setForVisit({ hour: 6 });
  store.choose({ tide: 2 });
  expect(store.current).toMatchObject({ sea: 5, hour: 6, tide: 2 });
  expect(store.toSave).toEqual({ sea: 0, hour: 18, tide: 2 });
});

test("a place's settings last until the next place or the next change", () => {
  const store = new SettingsStore({});
  store.choose({ fov: 70 });
  store.enterPlace({ fov: 122 });
  expect(store.current.fov).toBe(122);
  store.enterPlace({});
  expect(store.current.fov).toBe(70);
  store.enterPlace({ fov: 122 });
  store.setForVisit({ fov: 30 });
  expect(store.current.fov).toBe(30);
});

test("the URL overrides a place's settings", () => {
  const store = new SettingsStore({ fov: 60 });
  store.enterPlace({ fov: 122 });
  expect(store.current.fov).toBe(60);
});

test("a reset brings back the defaults", () => {
  const store = new SettingsStore({ land: false });
  store.choose({ water: false });
  store.reset();
  expect(store.current).toMatchObject({ land: true, water: true });
  expect(store.toSave).toEqual({});
});
