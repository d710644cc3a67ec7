/** Seconds in one tick of the simulation. */
export const TICK = 1 / 60;

/** m/s² */
export const GRAVITY = 9.81;
