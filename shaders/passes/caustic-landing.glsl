#include "../common/view.glsl"
#include "../common/daylight.glsl"
#include "../common/ripple-table.glsl"
#include "../common/landing.glsl"

// Each pixel is a ray of sunlight. It is refracted by the ripples, and notes where it lands.

// The shortest ripples focus just under the surface and are a faint blur below, so they are left out.
const int FOCUSING_RIPPLES = 40;
// Any gentle slope gives the same picture at its own focal depth.
const float SLOPE = 0.03;
// The depth, in tiles, at which flat-on light under that slope gathers into thin folds.
const float FOCAL_DEPTH = 2.7;
const float STEP = 0.001;

varying vec2 screen;

vec2 landing(vec2 slope) {
  vec3 ray = refract(-lightInAir, normalize(vec3(-slope.x, 1.0, -slope.y)), 1.0 / WATER_INDEX);
  return ray.xz / -ray.y;
}

void main() {
  vec2 slope = vec2(0.0);
  vec3 curvature = vec3(0.0);
  for (int index = 0; index < FOCUSING_RIPPLES; index++) {
    vec4 ripple = ripples[index];
    float amplitude = SLOPE * ripple.z;
    float phase = dot(ripple.xy, screen) + ripple.w;
    slope -= ripple.xy * (amplitude * sin(phase));
    curvature -= ripple.xyx * ripple.xyy * (amplitude * cos(phase));
  }

  // Slanting light is bent more, and comes to its focus higher up.
  float bending = 1.0 - lightInAir.y / (WATER_INDEX * lightInWater.y);
  float depth = FOCAL_DEPTH * lightInWater.y * (1.0 - 1.0 / WATER_INDEX) / bending;
  vec2 here = landing(slope);
  vec2 alongX = vec2(1.0, 0.0) + depth * (landing(slope + curvature.xz * STEP) - here) / STEP;
  vec2 alongZ = vec2(0.0, 1.0) + depth * (landing(slope + curvature.zy * STEP) - here) / STEP;
  float spread = alongX.x * alongZ.y - alongX.y * alongZ.x;

  gl_FragColor = packLanding(depth * (here - landing(vec2(0.0))), spread);
}
