import { lerp, smoothstep, TAU } from "../../sim/math";
import { nextRandom, randomBetween, type Random } from "../../sim/random";

// Sounds that are made of many small events are computed sample by sample. `rate` is in hertz.

export type Samples = Float32Array<ArrayBuffer>;
export type Range = readonly [low: number, high: number];

/** Hertz. One-pole filters two octaves apart, each half as loud, add up to a pink slope. */
const PINK_POLES = [40, 160, 640, 2560, 10240];
const NOISE_RMS = 0.25;
/** Seconds over which the end of a loop is blended into its start. */
const LOOP_SEAM = 0.25;
/** A ring is cut off after this many time constants, 60 dB down. */
const RING_SPAN = 7;

/** Noise with equal power in each octave, which loops without a seam. */
export function pinkNoise(random: Random, rate: number, seconds: number): Samples {
  const length = Math.round(seconds * rate);
  const seam = Math.round(LOOP_SEAM * rate);
  const samples = new Float32Array(length + seam);
  const white = samples.map(() => randomBetween(random, -1, 1));
  for (const pole of PINK_POLES) {
    const follow = 1 - Math.exp((-TAU * pole) / rate);
    const weight = 1 / Math.sqrt(pole);
    for (let index = 0, value = 0; index < samples.length; index++) {
      value += follow * (white[index] - value);
      samples[index] += weight * value;
    }
  }
  for (let index = 0; index < seam; index++) {
    const angle = (TAU / 4) * (index / seam);
    samples[index] = samples[index] * Math.sin(angle) + samples[length + index] * Math.cos(angle);
  }
  return withRms(samples.slice(0, length), NOISE_RMS);
}

export interface Bubbling {
  /** The time over which bubbles are let go. */
  seconds: number;
  count: number;
  hertz: Range;
}

/** Cycles in which a bubble's ring falls to 1/e, and the share by which its pitch rises meanwhile. */
const BUBBLE = { cycles: 11, rise: 0.14, level: 0.5 };

/** Each bubble rings at a pitch set by its size, which rises as it leaves its source. */
export function bubbles(
  random: Random,
  rate: number,
  { seconds, count, hertz }: Bubbling,
): Samples {
  const [lowest, highest] = hertz;
  const tail = (RING_SPAN * BUBBLE.cycles) / lowest;
  const samples = new Float32Array(Math.ceil((seconds + tail) * rate));
  for (let bubble = 0; bubble < count; bubble++) {
    const pitch = lowest * (highest / lowest) ** nextRandom(random);
    const start = Math.floor(nextRandom(random) * seconds * rate);
    const level = BUBBLE.level * randomBetween(random, 0.25, 1) * Math.sqrt(lowest / pitch);
    addRing(samples, start, { step: pitch / rate, ...BUBBLE, level });
  }
  return samples;
}

const SNAP = { perSecond: 55, hertz: [1500, 4200], cycles: 2.2 } as const;

/** Snapping shrimp: a great many faint clicks, and a few near ones. */
export function crackle(random: Random, rate: number, seconds: number): Samples {
  const tail = (RING_SPAN * SNAP.cycles) / SNAP.hertz[0];
  const samples = new Float32Array(Math.ceil((seconds + tail) * rate));
  for (let snap = 0; snap < SNAP.perSecond * seconds; snap++) {
    addRing(samples, Math.floor(nextRandom(random) * seconds * rate), {
      step: randomBetween(random, ...SNAP.hertz) / rate,
      cycles: SNAP.cycles,
      rise: 0,
      level: lerp(0.1, 1, nextRandom(random) ** 5),
    });
  }
  return samples;
}

/** The modes of a beam, as multiples of its lowest. */
const TIMBER = { modes: [1, 2.3, 3.9, 5.6], cycles: 5, slipsPerSecond: [14, 52] } as const;

/** Wood that sticks and slips, faster or slower as the strain changes. Each slip rings the beam. */
export function creak(random: Random, rate: number, seconds: number, hertz: number): Samples {
  const tail = (RING_SPAN * TIMBER.cycles) / hertz;
  const samples = new Float32Array(Math.ceil((seconds + tail) * rate));
  const slip = new Float32Array(Math.floor(tail * rate));
  for (const mode of TIMBER.modes) {
    const step = (mode * hertz) / rate;
    addRing(slip, 0, { step, cycles: TIMBER.cycles, rise: 0, level: 0.4 / Math.sqrt(mode) });
  }
  const first = randomBetween(random, ...TIMBER.slipsPerSecond);
  const last = randomBetween(random, ...TIMBER.slipsPerSecond);
  for (let time = 0; time < seconds;) {
    const strain = Math.sin((Math.PI * time) / seconds);
    const level = strain * randomBetween(random, 0.6, 1);
    const start = Math.floor(time * rate);
    for (let index = 0; index < slip.length; index++) samples[start + index] += level * slip[index];
    time += randomBetween(random, 0.92, 1.08) / (lerp(first, last, time / seconds) * (1 + strain));
  }
  return samples;
}

/** Seconds to the first echo and to the full wash, and the hertz at which the tail is cut. */
const HALL = { gap: 0.015, swell: 0.06, brightest: 6000, darkest: 700 };

/** The response of a large soft space: noise that dies by 60 dB, its highs first. */
export function reverberation(random: Random, rate: number, seconds: number): Samples {
  const samples = new Float32Array(Math.round(seconds * rate));
  const decay = Math.exp(-RING_SPAN / samples.length);
  const darkening = (HALL.darkest / HALL.brightest) ** (1 / samples.length);
  let follow = 1 - Math.exp((-TAU * HALL.brightest) / rate);
  for (let index = 0, value = 0, level = 1; index < samples.length; index++) {
    value += follow * (randomBetween(random, -1, 1) - value);
    samples[index] = value * level * smoothstep(HALL.gap, HALL.swell, index / rate);
    level *= decay;
    follow *= darkening;
  }
  return samples;
}

interface Ring {
  /** Cycles a sample. */
  step: number;
  cycles: number;
  rise: number;
  level: number;
}

/** Adds a dying sine. It swells over its first cycle, so that it starts without a click. */
function addRing(samples: Samples, start: number, { step, cycles, rise, level }: Ring): void {
  const timeConstant = cycles / step;
  const decay = Math.exp(-1 / timeConstant);
  const length = Math.min(RING_SPAN * timeConstant, samples.length - start);
  // The sine is the height of a point that turns and shrinks, far cheaper than `Math.sin` a sample.
  // As the pitch rises, its turn is itself turned by `bend`.
  const bend = (TAU * step * rise) / timeConstant;
  const [bendX, bendY] = [Math.cos(bend), Math.sin(bend)];
  let turnX = decay * Math.cos(TAU * step);
  let turnY = decay * Math.sin(TAU * step);
  for (let index = 0, x = level, y = 0; index < length; index++) {
    samples[start + index] += Math.min(1, index * step) * y;
    const nextX = x * turnX - y * turnY;
    y = x * turnY + y * turnX;
    x = nextX;
    const nextTurnX = turnX * bendX - turnY * bendY;
    turnY = turnX * bendY + turnY * bendX;
    turnX = nextTurnX;
  }
}

function withRms(samples: Samples, rms: number): Samples {
  const power = samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length;
  const scale = rms / Math.sqrt(power);
  return samples.map((sample) => sample * scale);
}
