#include "../common/lamps.glsl"
#include "../common/caustics.glsl"
#include "../common/scene-target.glsl"
#include "../common/shadow-maps.glsl"
#include "../common/skylight.glsl"

// Walks each view ray through the water and adds up the beams and the halos that it crosses.
// Alpha is the share of the ray's glow that is missing, because it came from water in shadow.

uniform highp sampler2D sceneMap;
uniform float shaftStrength;
// The middle and the radius of the bait ball, and the share of the sun that it stops.
uniform vec4 ballPlace;
uniform float ballDarkness;
varying vec2 screen;

#if QUALITY > 2
const int STEPS = 36;
#elif QUALITY > 1
const int STEPS = 18;
#elif QUALITY > 0
const int STEPS = 12;
#else
const int STEPS = 9;
#endif
// Metres. Steps grow with distance, where a beam takes fewer pixels.
const float REACH = 26.0;
const vec3 SHAFT_COLOUR = vec3(0.27, 0.72, 0.9);
const vec3 DUSK_SHAFT_COLOUR = vec3(1.15, 2.0, 1.3);
const float SHADE_PER_METRE = 0.17;
// The share of a lamp's light that a metre of water scatters toward the eye.
const float LAMP_SCATTER = 0.006;

// The light scattered toward the eye from the one beam under a hole in a roof.
float skylightBeam(vec3 lens, vec3 ray, float range) {
  vec3 start = acrossBeam(lens - skylight.xyz, skylightAxis);
  vec3 heading = acrossBeam(ray, skylightAxis);
  float speed = max(dot(heading, heading), 1e-4);
  float nearest = -dot(start, heading) / speed;
  float inside = max(1.0 - pow(length(start + heading * nearest) / (1.35 * skylight.w), 2.0), 0.0);
  float halfChord = skylight.w * sqrt(inside / speed);
  float from = clamp(nearest - halfChord, 0.0, range);
  float until = clamp(nearest + halfChord, 0.0, range);
  vec3 middle = lens + ray * (0.5 * (from + until));
  float streaks = beamsAt(tileAt(skylight.xz + (start + heading * nearest).xz));
  float fallen = skylight.y + 1.0 - middle.y;
  // From close by it would veil the whole picture, so only its brightest rays are left.
  float rays = 0.36 * clamp(streaks - 1.0, 0.0, 1.5);
  float brightness = mix(0.03 + rays, 0.55 + 0.45 * streaks, smoothstep(1.5, 6.0, nearest));
  return (until - from) *
  inside *
  brightness *
  smoothstep(0.0, 1.0, fallen) *
  exp(-0.16 * fallen - 0.05 * from);
}

// Beams too near and too fine for the march. Seen end on, they spread from the sun like spokes.
float sunburst(vec3 lens, vec3 ray, float range) {
  float depth = seaLevel - lens.y;
  vec3 aside = acrossBeam(ray, lightInWater);
  float offSun = length(aside);
  vec2 onRing = 0.2 * aside.xz / (offSun + 0.001);
  float spokes = max(beamsAt(tileAt(entryPoint(lens)) + onRing) - 0.75, 0.0);
  float spread = smoothstep(0.0, 0.14, offSun) * smoothstep(0.45, 1.0, dot(ray, lightInWater));
  // It takes some water to show them, and whatever is nearer than the surface hides most of it.
  float water = smoothstep(0.5, 4.0, depth) * exp(-0.07 * depth) * min(range / depth, 1.0);
  return depth > 0.5
    ? spokes * spread * spread * water
    : 0.0;
}

// The inverse square of the distance from each submerged lamp, integrated along the ray.
vec3 halos(vec3 lens, vec3 ray, float range) {
  vec3 sum = vec3(0.0);
  for (int lamp = 0; lamp < min(int(lampCount), MOST_LAMPS); lamp++) {
    vec3 offset = lampPlaces[lamp].xyz - lens;
    float nearest = dot(offset, ray);
    float miss = distance(offset, ray * nearest);
    float spread = sqrt(miss * miss + 0.1 * lampColours[lamp].w);
    float integral = (atan((range - nearest) / spread) + atan(nearest / spread)) / spread;
    float ending = exp(-1.2 * miss * miss / lampColours[lamp].w);
    // A beam as narrow as the diver's has no halo, and a lamp in the air has no water round it.
    float counts =
      step(0.5, length(offset)) *
      step(lampCones[lamp].w, 0.85) *
      step(lampPlaces[lamp].y, seaLevel);
    sum += lampColours[lamp].rgb * waterClarity(length(offset)) * (integral * ending * counts);
  }
  // Sheltered water is clearer.
  return LAMP_SCATTER * (1.0 - 0.6 * indoors) * sum;
}

float sunPastBall(vec3 place) {
  vec3 toBall = (ballPlace.xyz - place) / ballPlace.w;
  float within = 1.0 - smoothstep(0.5, 1.1, length(acrossBeam(toBall, lightInWater)));
  return 1.0 - ballDarkness * within * smoothstep(-0.5, 0.7, dot(toBall, lightInWater));
}

// How much of the sun a point in the water sees. Of solid things only shadow maps can say, and
// `low` does not ask.
float sunAt(vec3 place) {
  float lit = 1.0;
  #if defined(SHADOW_MAPS) && QUALITY > 0
  vec3 nearest = (worldToShadow * vec4(place, 1.0)).xyz;
  vec4 at = vec4(nearest, 0.0);
  if (offMiddle(at.xyz) > 0.49) at = vec4(inSecond(nearest), 1.0);
  #if QUALITY > 1
  if (offMiddle(at.xyz) > 0.49) at = vec4(inLast(nearest), 2.0);
  #endif
  if (offMiddle(at.xyz) < 0.49) lit = sampleMapsInBranch(at, vec2(0.0));
  #endif
  return lit * sunPastBall(place);
}

void main() {
  vec3 lens = eye + offsetThrough(screen, 0.0);
  vec3 ray = rayThrough(screen);
  float range = scenePixel(sceneMap, screen).a;
  // Each of four pixels in a square starts at its own quarter of a step; a blur then joins them.
  vec2 inSquare = floor(mod(gl_FragCoord.xy, 2.0));
  float jitter = fract(0.125 + 0.5 * inSquare.x + 0.75 * inSquare.y);

  float sum = 0.0;
  float shaded = 0.0;
  float along = 0.0;
  for (int index = 0; index < STEPS && along < range; index++) {
    float share = (float(index) + jitter) / float(STEPS);
    along = REACH * share * (0.3 + 0.7 * share);
    float stride = REACH * (0.3 + 1.4 * share) / float(STEPS);
    vec3 place = lens + ray * along;
    float depth = seaLevel - place.y;

    float inWater = clamp(depth, 0.0, 1.0) * clamp((range - along) / stride, 0.0, 1.0);
    // The nearest metres are left clear, or they would veil the whole picture.
    float seen = inWater * smoothstep(1.0, 6.0, along) * stride * exp(-0.085 * along * fogDensity);
    if (seen > 0.0) {
      float lit = sunAt(place);
      sum += max(beamOver(place) - 1.4, 0.0) * lit * seen * exp(-0.075 * depth);
      shaded += (1.0 - lit) * seen;
    }
  }
  // Water scatters mostly forward, so beams are brightest when one looks toward the sun.
  float forward = 0.4 + 0.35 / (1.7 - dot(ray, lightInWater));
  sum += 4.2 * sunburst(lens, ray, range) * (1.0 - parallel) * (1.0 - indoors);
  sum *= forward * (1.0 - 0.9 * indoors);
  if (skylight.w > 0.0) sum += (0.55 + 1.05 * indoors) * skylightBeam(lens, ray, range);
  vec3 light =
    mix(SHAFT_COLOUR, DUSK_SHAFT_COLOUR, dusk) * directLight * (sum * shaftStrength) +
    halos(lens, ray, range);
  // The shade of a roof is baked, and needs no help.
  shaded *= SHADE_PER_METRE * min(directLight.g, 1.0) * (1.0 - indoors);
  gl_FragColor = vec4(sqrt(light), 1.0 - exp(-shaded));
}
