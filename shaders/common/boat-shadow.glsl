#include "caustics.glsl"
#include "foam.glsl"

// Metres from the boat's middle within which light may have passed beside its hull.
const float BESIDE_BOAT = 4.0;
// Metres aside for each metre of depth and each unit of slope. Snell's law gives 0.25, which would
// tear the shadow to shreds.
const float WAVERING = 0.07;

// The ripples bend the light that passes the boat, so its shadow wavers. Gives the metres aside.
vec3 rippleOfBoatShadow(vec3 place) {
  vec2 entry = entryPoint(place);
  float nearness = clamp(BESIDE_BOAT - distance(entry, hullPlace.xy), 0.0, 1.0);
  float water = nearness * clamp(seaLevel - place.y, 0.0, 10.0);
  vec2 slope = vec2(0.0);
  if (nearness > 0.0) slope = (textureLod(rippleMap, entry / tileSize, 2.0).rg - 0.5) * 8.0;
  slope *= water * rippleSlope * WAVERING;
  return vec3(slope.x, 0.0, slope.y);
}
