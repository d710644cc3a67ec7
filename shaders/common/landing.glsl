// Where a ray of sunlight lands, in tiles from where flat water would put it, and its spread: the
// area of a small patch's image over the area of the patch, negative where it has folded over.
// Both are squeezed into the range from 0 to 1, the spread most finely near a fold.

const float FARTHEST_LANDING = 0.2;

vec4 packLanding(vec2 offset, float spread) {
  vec3 centred = vec3(offset / FARTHEST_LANDING, spread / (abs(spread) + 2.0));
  return vec4(0.5 + 0.5 * centred, 1.0);
}

vec3 unpackLanding(vec4 pixel) {
  vec3 centred = 2.0 * pixel.xyz - 1.0;
  return vec3(centred.xy * FARTHEST_LANDING, 2.0 * centred.z / (1.001 - abs(centred.z)));
}
