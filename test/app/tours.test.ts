import { existsSync } from "node:fs";
import path from "node:path";
import { PLACE_NAMES } from "../../src/app/content";
import { TOUR_STEPS } from "../../src/app/lab-settings";
import { TourGuide } from "../../src/app/lab/tour-guide";
import { TOURS } from "../../src/app/lab/tours";
import { parseSetting } from "../../src/app/settings";
import { SettingsStore } from "../../src/app/settings-store";

test.each(Object.entries(TOURS))(
  "each step of %s has a real place, settings and source",
  (_, { steps }) => {
    expect(steps).toHaveLength(TOUR_STEPS);
    for (const { place, settings, source } of steps) {
      expect(PLACE_NAMES).toContain(place);
      expect([source, existsSync(path.join(__dirname, "../..", source))]).toEqual([source, true]);
      for (const [name, value] of Object.entries(settings))
        expect(parseSetting(name, value)).toEqual({ [name]: value });
    }
  },
);

test.each(["maps.0", "maps.5", "maps.2.1", "maps.", "gravity"])("tour=%s is refused", (text) => {
  expect(() => parseSetting("tour", text)).toThrow(/takes none, or one of projected, volumes/);
});

test("a tour gives back what it borrowed, saves nothing, and leaves a voyage its running day", () => {
  const settings = new SettingsStore({ sea: 3 });
  settings.choose({ shadows: "off" });
  const before = settings.current;
  const guide = new TourGuide({
    settings,
    rowOf: () => ({ text: "" }),
    goTo() {},
    covered: () => [0.3, 0],
  });
  settings.onChange(() => guide.follow(false));
  settings.setForVisit(parseSetting("tour", "caustics"));
  expect(settings.current).toMatchObject({ inspect: "caustic-rays", sea: 0, shadows: "maps" });
  for (let step = 0; step < TOUR_STEPS; step++) guide.move(1);
  expect(settings.current).toEqual(before);
  expect(settings.toSave).toEqual({ shadows: "off" });
  settings.enterGame({ dayCycle: true });
  expect(settings.current.dayCycle).toBe(true);
});
