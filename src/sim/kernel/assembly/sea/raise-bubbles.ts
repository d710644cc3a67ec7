import { Indices, LANES, lanes, Lanes, max, only, sqrt } from "../lanes/index";
import { clamp, cos, fractionOf, ONE, sin, FULL_TURN, TURNS_PER_RADIAN, ZERO } from "../math";
import { ATMOSPHERE_DEPTH, Bubble, BUBBLE_LIFT, Bubbles, Buoyancy, Rising, Sea } from "../shared";
import { TICK, Transform, Velocity } from "../shared";

/** A bubble spirals, as the eddies that it sheds push it about: rad/s round, and m/s sideways. */
const WOBBLE_RATE = 7;
const WOBBLE_SPEED = lanes(0.09);
/** m/s. Each also strays its own way, taking its id for a yaw, so that a column slowly spreads. */
const STRAYING_SPEED = lanes(0.005);
/** Radii in metres of a small, a middling and a large bubble, and the m/s at which each rises. */
const SMALL = lanes(0.005);
const MIDDLING = lanes(0.025);
const LARGE = lanes(0.04);
const SMALL_SPEED = lanes(0.21);
const MIDDLING_SPEED = lanes(0.29);
const LARGE_SPEED = lanes(0.33);

/** Moves each bubble up at the speed that buoyancy gave it, wobbling and swelling. */
export function raiseBubbles(): void {
  const count = listRising();
  for (let index = 0; index < count; index += LANES) {
    wobble(Rising.ids.indices(index), Rising.ids.lanes(index));
  }
  for (let index = 0; index < count; index++) {
    const bubble = Rising.ids[index];
    Transform.x[bubble] += Velocity.x[bubble] * TICK;
    Transform.y[bubble] += Velocity.y[bubble] * TICK;
    Transform.z[bubble] += Velocity.z[bubble] * TICK;
  }
  for (let index = 0; index < count; index += LANES) swellEach(Rising.ids.indices(index));
}

export function swell(bubble: i32): void {
  swellEach(only(bubble));
}

function listRising(): i32 {
  let count = 0;
  for (let index = 0; index < Bubbles.count; index++) {
    const bubble = Bubbles.ids[index];
    if (Bubble.burst[bubble] === 0) Rising.ids[count++] = bubble;
  }
  Rising.ids.pad(count);
  return count;
}

function wobble(bubbles: Indices, yaw: Lanes): void {
  const turns = (Bubble.wobblePhase.gather(bubbles) + lanes(WOBBLE_RATE * TICK)) * TURNS_PER_RADIAN;
  const phase = FULL_TURN * fractionOf(turns);
  Bubble.wobblePhase.scatter(bubbles, phase);
  Velocity.x.scatter(bubbles, WOBBLE_SPEED * sin(phase) + STRAYING_SPEED * sin(yaw));
  Velocity.z.scatter(bubbles, WOBBLE_SPEED * cos(phase) + STRAYING_SPEED * cos(yaw));
}

/** Boyle's law: sizes each bubble for the pressure at its depth. Its size sets its drag. */
function swellEach(bubbles: Indices): void {
  const depth = max(ZERO, lanes(Sea.level) - Transform.y.gather(bubbles));
  const atmospheres = ONE + depth * lanes(1.0 / ATMOSPHERE_DEPTH);
  const radius = Bubble.surfaceRadius.gather(bubbles) / cubeRoot(atmospheres);
  Bubble.radius.scatter(bubbles, radius);
  Buoyancy.height.scatter(bubbles, radius + radius);
  Buoyancy.drag.scatter(bubbles, lanes(BUBBLE_LIFT) / risingSpeedOf(radius));
}

function risingSpeedOf(radius: Lanes): Lanes {
  const toMiddling = clamp((radius - SMALL) / (MIDDLING - SMALL), ZERO, ONE);
  const toLarge = clamp((radius - MIDDLING) / (LARGE - MIDDLING), ZERO, ONE);
  const gained = toMiddling * (MIDDLING_SPEED - SMALL_SPEED);
  return SMALL_SPEED + gained + toLarge * (LARGE_SPEED - MIDDLING_SPEED);
}

/** One step of Halley's method from the fourth root: within 0.5% up to ten. */
function cubeRoot(value: Lanes): Lanes {
  const guess = sqrt(sqrt(value));
  const cube = guess * guess * guess;
  return (guess * (cube + value + value)) / (cube + cube + value);
}
