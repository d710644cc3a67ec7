/** Seconds in one tick of the simulation. */
export const TICK = 1 / 60;

/** m/s² */
export const GRAVITY = 9.81;

/** Metres of sea water that weigh as much as the atmosphere. */
export const ATMOSPHERE_DEPTH = 10;
