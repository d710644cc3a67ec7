import fc from "fast-check";
import { MemoryStore } from "./memory-store";
import { continueIn, openTab, photo, pointAt, pointsIn } from "./tab";

function twoTabsInOneGame() {
  const store = new MemoryStore();
  const first = openTab(store);
  first.progress.saveDive(pointAt(100));
  return { store, first, second: continueIn(store) };
}

test("the tab that is behind is told, adds its finds, and catches up by continuing", () => {
  const { store, first, second } = twoTabsInOneGame();
  second.progress.saveDive(pointAt(5000, { pieces: ["reef"], charted: btoa("\x01\x80") }));
  first.progress.saveDive(pointAt(700, { coins: ["a"], charted: btoa("\x02") }));

  const both = pointAt(5000, { pieces: ["reef"], coins: ["a"], charted: btoa("\x03\x80") });
  expect(pointsIn(store)).toEqual([both]);
  expect(first.notices.shown).toEqual([expect.stringContaining("gone further")]);
  expect(second.notices.shown).toEqual([]);

  first.progress.saveDive(first.progress.latestGame!.resume);
  expect(first.notices.shown).toEqual([]);
});

test("a setting that is changed at the title changes only that setting", () => {
  const store = new MemoryStore();
  const [playing, atTitle] = [openTab(store), openTab(store)];
  playing.settings.choose({ sea: 4 });
  playing.progress.saveDive(pointAt(5000));
  atTitle.settings.choose({ tide: 1 });
  atTitle.progress.saveSettings();
  expect(pointsIn(store)).toEqual([pointAt(5000)]);

  playing.progress.saveDive(pointAt(5600));
  expect(openTab(store).settings.toSave).toEqual({ sea: 4, tide: 1 });
  playing.settings.reset();
  playing.progress.saveSettings();
  expect(openTab(store).settings.toSave).toEqual({ tide: 1 });
});

test("a tab goes on saving its game when another begins a new one, or deletes this one", () => {
  const { store, first, second } = twoTabsInOneGame();
  second.progress.deleteGame(first.progress.ownGameId!);
  second.progress.beginGame();
  second.progress.saveDive(pointAt(1));
  first.progress.saveDive(pointAt(900, { coins: ["mine"] }));
  expect(pointsIn(store)).toEqual([pointAt(900, { coins: ["mine"] }), pointAt(1)]);
  expect(first.progress.status).toBe("saved");
});

test("a later choice in another tab is not taken for a lost write", () => {
  const { store, first, second } = twoTabsInOneGame();
  for (const [tab, sea] of [
    [first, 4],
    [second, 2],
  ] as const) {
    tab.settings.choose({ sea });
    tab.progress.saveSettings();
  }
  first.progress.repair();
  expect(openTab(store).settings.toSave).toEqual({ sea: 2 });
});

/** As in a browser: a tab reads its own copy, which hears of the others' writes some time later. */
class LaggingStore extends MemoryStore {
  constructor(private readonly shared: MemoryStore) {
    super();
    this.catchUp();
  }

  catchUp(): void {
    this.items.clear();
    for (const [key, text] of this.shared.items) this.items.set(key, text);
  }

  setItem(key: string, text: string): void {
    super.setItem(key, text);
    this.shared.setItem(key, text);
  }

  removeItem(key: string): void {
    super.removeItem(key);
    this.shared.removeItem(key);
  }
}

const SETTING_OF_TAB = ["causticSize", "causticSpeed", "fogDensity"] as const;
const ACTIONS = ["find", "set", "learn", "photo", "new", "hear"] as const;
const steps = fc.array(
  fc.record({ tab: fc.nat(SETTING_OF_TAB.length - 1), action: fc.constantFrom(...ACTIONS) }),
  { minLength: 10, maxLength: 50 },
);

test("however three tabs write over each other, no find, game, setting or photo is lost", () => {
  const property = fc.property(steps, (script) => {
    const shared = new MemoryStore();
    openTab(shared).progress.saveDive(pointAt(0));
    const games = [new Set<string>()];
    const settings = {};
    const learnt = new Set<string>();
    const log = {};
    const tabs = SETTING_OF_TAB.map((setting) => {
      const store = new LaggingStore(shared);
      return { ...continueIn(store), store, setting, game: games[0], coins: [] as string[] };
    });
    const hear = ({ store, progress }) => {
      store.catchUp();
      progress.repair();
    };

    script.forEach(({ tab: index, action }, turn) => {
      const tab = tabs[index];
      if (action === "hear") {
        hear(tab);
      } else if (action === "set") {
        settings[tab.setting] = 1 + turn / 100;
        tab.settings.choose({ [tab.setting]: 1 + turn / 100 });
        tab.progress.saveSettings();
      } else if (action === "learn") {
        learnt.add(`prompt ${turn}`);
        tab.progress.learn(`prompt ${turn}`);
      } else if (action === "photo") {
        log[`fish ${index}`] = { taken: turn, image: photo(turn) };
        tab.progress.addPhoto(`fish ${index}`, photo(turn), turn);
      } else {
        if (action === "new") {
          tab.progress.beginGame();
          Object.assign(tab, { game: new Set(), coins: [] });
          games.push(tab.game);
        }
        tab.coins.push(`coin ${turn}`);
        tab.game.add(`coin ${turn}`);
        tab.progress.saveDive(pointAt(turn, { coins: [...tab.coins] }));
      }
    });
    tabs.forEach(hear);

    const visit = openTab(shared);
    const listed = (lists: Iterable<string>[]) =>
      lists.map((each) => [...each].sort().join()).sort();
    expect(listed(pointsIn(shared).map(({ expedition }) => expedition.coins))).toEqual(
      listed(games),
    );
    expect([visit.settings.toSave, visit.progress.learnt, visit.progress.log]).toEqual([
      settings,
      learnt,
      log,
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});
