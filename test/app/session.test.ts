import { NoticeBoard } from "../../src/app/notice-board";
import { Progress } from "../../src/app/progress";
import { Session } from "../../src/app/session";
import { SettingsStore } from "../../src/app/settings-store";
import { DATA } from "../../src/sim/data/data";
import type { Vec3 } from "../../src/sim/math";
import { stateOf } from "../../src/sim/report";
import type { World } from "../../src/sim/world";
import { SaveSlot } from "../../src/storage/save-slot";
import { buildWorld, run } from "../sim/setup";
import { MemoryStore, SAVE_V1 } from "../storage/memory-store";

const SAVED_POSITION: Vec3 = [12.5, -6, 170];

let world: World;
beforeAll(async () => {
  world = await buildWorld();
}, 60_000);

function visit(store: MemoryStore, seed?: number) {
  const notices = new NoticeBoard();
  const settings = new SettingsStore({});
  const slot = new SaveSlot(
    () => store,
    (warning) => notices.post(warning),
  );
  const progress = new Progress(slot, settings, notices, seed);
  const mouse = {
    captured: false,
    capture: () => (mouse.captured = true),
    release: () => (mouse.captured = false),
  };
  const session = new Session(world, settings, progress, { mouse, forget: () => {} });
  return { session, settings, progress, notices, mouse };
}

test("Continue resumes the saved dive, with its seed and settings", () => {
  const { session, settings, progress } = visit(new MemoryStore(SAVE_V1));
  session.continueDive();
  expect(session.screen).toBe("dive");
  expect(stateOf(world).camera.position).toEqual(SAVED_POSITION);
  expect(progress.seed).toBe(1);
  expect(settings.current).toMatchObject({ shadows: "volumetric", sea: 3.5 });
});

test("a new dive asks before it replaces a saved one", () => {
  const store = new MemoryStore(SAVE_V1);
  const { session } = visit(store);
  session.diveIn();
  expect(session.screen).toBe("confirm");
  session.press("cancel");
  session.press("quit");
  expect(session.screen).toBe("title");
  expect(store.text).toBe(SAVE_V1);

  session.diveIn();
  session.startOver();
  expect(JSON.parse(store.text!).resume.diver.position).not.toEqual(SAVED_POSITION);
});

test("under another seed the saved dive cannot be resumed, and outlives a change of settings", () => {
  const store = new MemoryStore(SAVE_V1);
  const { session, progress } = visit(store, 99);
  expect(progress.resumePoint).toBeNull();
  progress.saveSettings();
  expect(JSON.parse(store.text!)).toEqual(JSON.parse(SAVE_V1));
  session.diveIn();
  expect(session.screen).toBe("confirm");
});

test("a script that skips the title leaves the save alone", () => {
  const store = new MemoryStore(SAVE_V1);
  const { session } = visit(store);
  session.goTo("reef");
  session.press("quit");
  expect(store.text).toBe(SAVE_V1);
});

test("a dive saves itself every ten seconds", () => {
  const store = new MemoryStore();
  const { session } = visit(store);
  session.diveIn();
  session.goTo("helm");
  for (let tick = 0; tick < 600; tick++) session.tick();
  expect(JSON.parse(store.text!).resume.mode).toBe("helm");
});

test("a bad saved setting is named and the others are kept", () => {
  const { settings, notices } = visit(new MemoryStore(SAVE_V1.replace("3.5", "99")));
  expect(settings.current).toMatchObject({ shadows: "volumetric", sea: 2 });
  expect(notices.shown).toEqual([expect.stringContaining("sea")]);
});

test("the menu frees the pointer, and its key takes it back", () => {
  const { session, mouse } = visit(new MemoryStore());
  session.diveIn();
  expect(mouse.captured).toBe(true);
  session.press("menu");
  session.clickView();
  expect([session.panel, mouse.captured]).toEqual(["menu", false]);
  session.press("menu");
  expect([session.panel, mouse.captured]).toEqual([null, true]);
});

test("a new game begins at the helm by the jetty, with nothing found", () => {
  const store = new MemoryStore(SAVE_V1);
  const { session } = visit(store);
  session.continueDive();
  session.press("quit");
  session.startOver();
  const { mode, boat, expedition } = JSON.parse(store.text!).resume;
  expect(mode).toBe("helm");
  expect(boat.z).toBeCloseTo(DATA.places.start.boat.z);
  expect(expedition).toMatchObject({ beacons: [], pieces: [], coins: [], ticksPlayed: 0 });
});

test("the ending's card waits for the chest's show, and for the player to leave the menu", () => {
  const save = JSON.parse(SAVE_V1);
  save.resume.expedition.pieces = ["reef", "cave", "dropoff"];
  const store = new MemoryStore(JSON.stringify(save));
  const { session } = visit(store);
  const play = (seconds: number, intent = {}) => run(world, seconds, intent, () => session.tick());
  session.continueDive();
  session.goTo("hold");
  play(1 / 60, { interact: true });
  expect(JSON.parse(store.text!).resume.expedition.chestOpen).toBe(true);
  play(8);
  expect(session.panel).toBeNull();
  session.press("menu");
  play(10);
  session.press("menu");
  play(5);
  expect(session.panel).toBe("voyage");
  session.closePanel();
  play(15);
  expect(session.panel).toBeNull();
});
