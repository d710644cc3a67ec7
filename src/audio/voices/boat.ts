import { lerp, TAU } from "../../sim/math";
import type { Buses } from "../synth/mixer";
import { Spot } from "../synth/spot";
import type { Studio } from "../synth/studio";
import { AUDIBLE, nowAndThen, type Voice } from "./voice";

/** Each pair runs from idle to full speed. */
const MOTOR = {
  firingHertz: [24, 92],
  cutoffHertz: [420, 1250],
  level: [0.07, 0.115],
} as const;
/** Full load opens the cutoff by this share, and adds this much to the level. */
const STRAIN = { brightness: 0.6, level: 0.25 };
/** The time constant of its flywheel, in seconds. */
const FLYWHEEL = 0.12;
/** The cowling's resonance. */
const COWL = { type: "peaking", frequency: 230, Q: 1.2, gain: 6 } as const;
/** A motor never runs quite evenly: the hertz of its wavering, and the cents for unit noise. */
const WAVER = { hertz: 7, cents: 330 };
const EXHAUST = { hertz: 700, level: 1.1 };
const HARMONICS = 48;
/** Cycles either way by which each harmonic is out of phase. */
const PHASE_SCATTER = 0.12;
const BOAT_SPREAD = 0.45;

/** A train of firing pulses, and a puff of exhaust noise with each, heard through the cowling. */
export function createOutboard(studio: Studio, { air }: Buses): Voice {
  const spot = new Spot(studio, air, BOAT_SPREAD);
  const firing = studio.oscillator(MOTOR.firingHertz[0], firingWave(studio));
  const waver = studio.noise().connect(studio.filter("lowpass", WAVER.hertz));
  waver.connect(studio.gain(WAVER.cents)).connect(firing.detune);

  const cowl = new BiquadFilterNode(studio.context, COWL);
  const silencer = studio.filter("lowpass", MOTOR.cutoffHertz[0]);
  const level = studio.gain(0);
  firing.connect(cowl).connect(silencer).connect(level).connect(spot.input);

  const puffs = studio.gain(0);
  firing.connect(studio.gain(EXHAUST.level)).connect(puffs.gain);
  studio.noise().connect(studio.filter("highpass", EXHAUST.hertz)).connect(puffs).connect(cowl);

  return ({ motor }) => {
    const { revs, load } = motor;
    const cutoff = lerp(...MOTOR.cutoffHertz, revs) * (1 + STRAIN.brightness * load);
    spot.place(motor, FLYWHEEL);
    studio.glide(firing.frequency, lerp(...MOTOR.firingHertz, revs), FLYWHEEL);
    studio.glide(silencer.frequency, cutoff, FLYWHEEL);
    studio.glide(level.gain, lerp(...MOTOR.level, revs) * (1 + STRAIN.level * load), FLYWHEEL);
  };
}

/** Harmonics that are roughly in phase make a pulse; scattering them a little softens its edge. */
function firingWave(studio: Studio): PeriodicWave {
  const real = [0];
  const imag = [0];
  for (let harmonic = 1; harmonic <= HARMONICS; harmonic++) {
    const phase = TAU * studio.between(-PHASE_SCATTER, PHASE_SCATTER);
    real.push(Math.sin(phase) / harmonic);
    imag.push(Math.cos(phase) / harmonic);
  }
  return new PeriodicWave(studio.context, { real, imag });
}

const RUSH = { level: 0.26, hertz: [500, 1900], Q: 0.5, surge: 0.5 } as const;
/** Seconds between laps at rest, and between slaps; and the least blow that is a slap. */
const LAP_WAIT = [0.7, 2.4] as const;
const SLAP_WAIT = [0.35, 0.6] as const;
const LEAST_SLAP = 0.25;

/** Water that laps at a resting hull, rushes past a moving one, and slaps it as it falls. */
export function createHull(studio: Studio, { air }: Buses): Voice {
  const spot = new Spot(studio, air, BOAT_SPREAD);
  const band = studio.filter("bandpass", RUSH.hertz[0], RUSH.Q);
  const rushing = studio.gain(0);
  studio.noise().connect(band).connect(rushing).connect(spot.input);
  const laps = nowAndThen(studio, LAP_WAIT);
  const slaps = nowAndThen(studio, SLAP_WAIT);

  return ({ hull }) => {
    spot.place(hull);
    studio.glide(rushing.gain, RUSH.level * hull.rush * (1 + RUSH.surge * hull.slap));
    studio.glide(band.frequency, lerp(...RUSH.hertz, hull.rush));
    if (hull.level < AUDIBLE) return;

    const at = studio.now;
    if (laps()) {
      const size = studio.between(0.4, 1);
      const wash = { at, level: 0.13 * size, attack: 0.14, decay: 1.1 };
      studio.hiss(spot.input, "bandpass", [520, 1300], wash);
      studio.bubble(spot.input, { seconds: 0.35, count: 5, hertz: [330, 1100] }, 0.09 * size, at);
    }
    if (hull.slap > LEAST_SLAP && slaps()) {
      const blow = { at, level: 0.3 * hull.slap, attack: 0.015, decay: 0.4 };
      const spray = { at, level: 0.18 * hull.slap, attack: 0.08, decay: 1.2 };
      studio.hiss(spot.input, "lowpass", [800, 200], blow);
      studio.hiss(spot.input, "bandpass", [2200, 4000], spray);
    }
  };
}
