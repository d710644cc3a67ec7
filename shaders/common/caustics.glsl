#include "view.glsl"
#include "daylight.glsl"
#include "tile.glsl"

// Light under the ripples over light under flat water, divided by CAUSTIC_RANGE. Its mean is 1.
uniform sampler2D causticMap;
uniform sampler2D beamMap;
uniform float causticStrength;

const float CAUSTIC_RANGE = 8.0;
// Longer waves gather light too, more broadly; the same tile this many times larger stands in.
const float BEAM_SCALE = 4.3;

// Where the sunlight that reaches a submerged point came through the surface.
vec2 entryPoint(vec3 place) {
  return place.xz + lightInWater.xz * ((seaLevel - place.y) / lightInWater.y);
}

// The caustics blurred. Looked up at BEAM_SCALE, these are the broad beams, which show as shafts
// in the water and as brighter patches where they land.
float beamsAt(vec2 tile) {
  return textureLod(beamMap, tile, 0.0).g * CAUSTIC_RANGE;
}

// The broad beam that a submerged point is in.
float beamOver(vec3 place) {
  return beamsAt(entryPoint(place) / (tileSize * BEAM_SCALE));
}
