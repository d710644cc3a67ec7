// The short waves, longest first: radians across the tile along x and z (whole turns, so the
// tile is seamless), the amplitude in tiles, and the phase now.
// `water/ripple-table.ts` makes them.
const int RIPPLE_COUNT = 64;
uniform vec4 ripples[RIPPLE_COUNT];
