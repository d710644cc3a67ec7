// The screen-space mask of the projected and volumetric shadows. Green is 1 inside a shadow
// volume. Red is the distance to a projected shadow, packed as below, or 0 where there is none.

float packShadowRange(float range) {
  return clamp(log2(1.0 + range) / 8.0, 0.01, 1.0);
}
