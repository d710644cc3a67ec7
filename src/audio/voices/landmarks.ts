import { hertzOf } from "../music/score";
import type { Buses } from "../synth/mixer";
import { Spot } from "../synth/spot";
import type { Studio } from "../synth/studio";
import { crackle, creak } from "../synth/waveforms";
import { AUDIBLE, nowAndThen, type Voice } from "./voice";

const REEF = { spread: 0.5, level: 0.1, seconds: 1, wait: [0.8, 1] } as const;

/** Snapping shrimp, in overlapping stretches. */
export function createReef(studio: Studio, { water }: Buses): Voice {
  const spot = new Spot(studio, water, REEF.spread);
  const due = nowAndThen(studio, REEF.wait);
  const snaps = () => crackle(studio.random, studio.rate, REEF.seconds);
  return ({ reef, submersion }) => {
    spot.place(reef);
    if (reef.level * submersion < AUDIBLE || !due()) return;
    studio.playTake(spot.input, "reef", snaps, REEF.level);
  };
}

const VENT = { spread: 0.2, level: 0.08, wait: [0.5, 0.7] } as const;
const SEEP = { seconds: 0.7, count: 8, hertz: [480, 1700] } as const;

export function createVent(studio: Studio, { water }: Buses): Voice {
  const spot = new Spot(studio, water, VENT.spread);
  const due = nowAndThen(studio, VENT.wait);
  return ({ vent }) => {
    spot.place(vent);
    if (vent.level >= AUDIBLE && due()) studio.bubble(spot.input, SEEP, VENT.level);
  };
}

const WRECK = {
  spread: 0.25,
  level: 0.11,
  wait: [4, 11],
  seconds: [0.9, 2.4],
  hertz: [95, 210],
} as const;

/** Timbers of many sizes, working in the swell. */
export function createWreck(studio: Studio, { water }: Buses): Voice {
  const spot = new Spot(studio, water, WRECK.spread);
  const due = nowAndThen(studio, WRECK.wait);
  return ({ wreck }) => {
    spot.place(wreck);
    if (wreck.level < AUDIBLE || !due()) return;
    const seconds = studio.between(...WRECK.seconds);
    const timber = creak(studio.random, studio.rate, seconds, studio.between(...WRECK.hertz));
    studio.play(spot.input, timber, WRECK.level);
  };
}

const HUM_SPREAD = 0.2;
/** An open chord in the music's key. Each note has a twin, `beat` hertz sharp, that makes it pulse. */
const HUM = [
  { note: "D3", level: 0.022, beat: 0.31 },
  { note: "A3", level: 0.018, beat: 0.47 },
  { note: "E4", level: 0.011, beat: 0.73 },
  { note: "A4", level: 0.007, beat: 0.19 },
  { note: "D5", level: 0.004, beat: 1.13 },
];
const TWIN_LEVEL = 0.5;

export function createBeaconHum(studio: Studio, { air }: Buses): Voice {
  const spot = new Spot(studio, air, HUM_SPREAD);
  for (const { note, level, beat } of HUM) {
    const gain = studio.gain(level);
    const twin = studio.oscillator(hertzOf(note) + beat);
    studio.oscillator(hertzOf(note)).connect(gain).connect(spot.input);
    twin.connect(studio.gain(TWIN_LEVEL)).connect(gain);
  }
  return ({ beacon }) => spot.place(beacon);
}
