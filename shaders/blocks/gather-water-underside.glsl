#include "../common/water-optics.glsl"
#include "../common/foam.glsl"
#include "../common/breakers.glsl"
#include "../common/wake.glsl"

// Looking steeply up, the eye is balanced for the very water that it looks through.
const float NEAR_SURFACE_CLARITY = 0.5;
// An eye that looks into the window closes down, and the mirror round it seems this much darker.
const vec3 BESIDE_WINDOW = vec3(0.22, 0.36, 0.54);

// What changes slowly over the sea, as seen from below: the line of sight and the water along it,
// the seabed that it mirrors (the light on it, and its depth), the place on the ripples' tile, and foam.
void gatherWaterUnderside(
  vec3 place,
  vec2 rest,
  vec4 waves,
  out vec3 line,
  out vec3 clarity,
  out vec3 veil,
  out vec3 dimming,
  out vec4 seabed,
  out vec2 tile,
  out vec3 onWake,
  out float foamy
) {
  line = sightLine(place);
  vec3 ray = normalize(line);
  clarity = waterClarity(
    length(line) * mix(1.0, NEAR_SURFACE_CLARITY, smoothstep(0.0, 0.4, ray.y))
  );
  float facingWindow = smoothstep(0.15, 0.85, viewForward.y) * min(1.5 * clarity.b, 1.0);
  dimming = mix(vec3(1.0), BESIDE_WINDOW, facingWindow * smoothstep(0.1, 0.55, ray.y));
  veil = waterVeil(backgroundRay(place - eye), clarity) * dimming;

  float depth = max(place.y - floorAt(place.xz), 0.0);
  seabed = vec4(daylightAt(depth, 1.0) * seaLight * vec3(0.55, 1.1, 1.3), depth);
  tile = tileAt(rest);
  onWake = onWakePatch(place.xz);
  foamy = max(whitecapCover(rest, waves), hullCover(offHull(place)));
  #ifdef STIRRED
  foamy = max(foamy, breakerCover(place.xz));
  #endif
}
