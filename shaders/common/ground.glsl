// Height, and the x and z of the normal, at each point of the terrain's grid.
uniform highp sampler2D groundMap;
// Scale and offset from metres to the map.
uniform vec3 groundMapping;
// What the scenery does to the ground: red is the sky that it hides, green the rubble round it.
uniform sampler2D coverMap;
uniform sampler2D noiseMap;

// The mean colours of the ground's textures, and of a reef with all that stands on it.
const vec3 SAND = vec3(0.74, 0.66, 0.5);
const vec3 ROCK = vec3(0.47, 0.42, 0.32);
const vec3 SCRUB = vec3(0.1, 0.19, 0.04);
const vec3 RUBBLE = vec3(0.2, 0.2, 0.12);

vec2 onGroundMap(vec2 place) {
  return place * groundMapping.x + groundMapping.yz;
}

float floorAt(vec2 place) {
  return textureLod(groundMap, onGroundMap(place), 0.0).r;
}

// The seabed's colour with all detail left out, for rays that the picture has no pixel for.
vec3 distantSeabed(vec2 place) {
  vec2 cover = textureLod(coverMap, onGroundMap(place), 0.0).rg;
  return mix(SAND, RUBBLE, cover.g) * (1.0 - 0.7 * cover.r);
}

// Sand on the seabed is darker than a beach, which leaves the caustics room to shine.
vec3 soddenAt(float y) {
  return mix(vec3(0.68, 0.63, 0.62), vec3(1.0), clamp(1.0 + 0.55 * y, 0.0, 1.0));
}
