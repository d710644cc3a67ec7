import { watchReducedMotion } from "../../src/app/player-settings";
import { DEFAULT_SETTINGS, renderSettingsOf, type Settings } from "../../src/app/settings";
import { panesOf } from "../../src/render/views/shots";

const ROLL = 0.2;
const HELMSMAN = {
  eye: { x: 0, y: 1, z: 0, yaw: 0.5, pitch: -0.1, roll: ROLL },
  isAboard: true,
  isSubmerged: false,
  seaLevel: 0,
};

/** A visit on a system whose preference can change. It gives the eye that the renderer would use. */
function visit() {
  const system = { prefersReduced: false };
  const reducesMotion = watchReducedMotion({
    matchMedia: (query) => ({
      get matches() {
        return query === "(prefers-reduced-motion: reduce)" && system.prefersReduced;
      },
    }),
  });
  const eyeWith = (change: Partial<Settings>) => {
    const settings = { ...DEFAULT_SETTINGS, ...change };
    const rung = { quality: "low", resolution: 1 } as const;
    return panesOf(renderSettingsOf(settings, rung, reducesMotion(settings)), HELMSMAN, 1)[0].eye;
  };
  return { system, eyeWith };
}

test("a level horizon takes out the boat's roll, and nothing else", () => {
  const { eyeWith } = visit();
  expect(eyeWith({})).toEqual(HELMSMAN.eye);
  expect(eyeWith({ levelHorizon: true })).toEqual({ ...HELMSMAN.eye, roll: 0 });
});

test("reduced motion follows the system as it changes, unless the player has chosen", () => {
  const { system, eyeWith } = visit();
  expect(eyeWith({}).roll).toBe(ROLL);
  expect(eyeWith({ reducedMotion: "on" }).roll).toBe(0);
  system.prefersReduced = true;
  expect(eyeWith({}).roll).toBe(0);
  expect(eyeWith({ reducedMotion: "off" }).roll).toBe(ROLL);
});
