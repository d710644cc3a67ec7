#include "../common/water-normal.glsl"
#include "../common/foam.glsl"
#include "../common/wake.glsl"
#include "../common/sky-map.glsl"
#include "../common/water-optics.glsl"
#include "../common/scene-target.glsl"
#include "../common/lens-cut.glsl"

// The scene as it was before the water was drawn.
uniform highp sampler2D behindWater;
uniform sampler2D windowSkyMap;

// The whole sky is squeezed into the window, which brightens it. The eye's white balance
// gives some of the red back.
const vec3 WINDOW_GAIN = vec3(1.1, 1.5, 1.3);

// The glow of the water just under the surface, along a level ray; and of the sky through ripples.
const vec3 SUNLIT_WATER = vec3(0.11, 0.64, 0.78);
const vec3 LEAKED_SKY = vec3(0.06, 0.2, 0.24);
const vec3 SKY_FLASH = vec3(0.3, 0.42, 0.4);
// The picture of the seabed has had the water's loss once already.
const float MIRROR_GAIN = 1.25;

// Radians that the lines on a ripple advance for each unit of its slope.
const float CONTOURS = 44.0;

const float CRITICAL_COSINE = sqrt(1.0 - 1.0 / (WATER_INDEX * WATER_INDEX));

// Ripples look like glass by repeating the sky's light and dark in thin lines of equal slope.
// Shading that merely followed the slope would look like plaster.
float glassiness(vec3 ray, vec3 facing, vec2 tile, mat2 footprint) {
  vec2 slope = 0.55 * facing.xz;
  #if QUALITY > 0
  slope += turnedRippleLayer(tile, footprint, vec2(0.6, -0.8), 0.3) * (0.6 * rippleSlope);
  #endif
  // The lines curve round the middle of the window.
  vec2 outward = ray.xz * inversesqrt(dot(ray.xz, ray.xz) + 0.03);
  float phase = CONTOURS * dot(slope, outward) + 14.0 * ray.y;
  float wave = 0.5 + 0.5 * sin(phase);
  float line = wave * wave * wave;
  float strength = clamp(1.3 - 0.5 * fwidth(phase), 0.0, 1.0) * min(20.0 * rippleSlope, 1.0);
  // They glitter round the sun, and are faint far from it.
  float sunny = smoothstep(0.55, 1.0, dot(ray, lightInWater));
  float glitter = (0.22 + 0.9 * sunny * sunny) * line * line * line;
  return 1.0 + strength * (glitter + 0.13 * cos(phase) - 0.15);
}

// What a ray that leaves the water meets: the sky, the sun, or something that floats or stands there.
vec3 throughWindow(
  vec3 outward,
  vec3 facing,
  float range,
  vec2 tile,
  mat2 footprint,
  float relief
) {
  float disc = max(1.0 - 450.0 * (1.0 - dot(outward, lightInAir)), 0.0);
  #if QUALITY > 0
  // The finest ripples scatter small images of the sun round the large one.
  vec2 tilt = turnedRippleLayer(tile, footprint, vec2(0.92, -0.39), 3.1) * (1.1 * rippleSlope);
  vec3 stray = normalize(outward + vec3(tilt.x, 0.0, tilt.y));
  disc = max(0.6 * disc, 0.8 - 400.0 * (1.0 - dot(stray, lightInAir)));
  #endif
  vec3 sun = directLight * (30.0 * disc * disc * disc);
  vec3 sky = (skyFrom(windowSkyMap, outward) * relief + sun) * WINDOW_GAIN;
  #if QUALITY > 0
  vec4 above = scenePixel(behindWater, gl_FragCoord.xy * pixelSize + facing.xz * 0.008);
  if (above.a > range && above.a < range + 12.0) sky = above.rgb;
  #endif
  return sky;
}

// Where a point is in the picture, from 0 to 1.
vec2 onScreen(vec3 place) {
  vec4 clip = worldToClip * vec4(place, 1.0);
  return clip.xy / max(clip.w, LENS_DISTANCE) * 0.5 + 0.5;
}

// Outside the window the surface is a perfect mirror, of the depths and of a near seabed. Where the
// picture holds the part of the seabed that a ray lands on, the mirror shows that, reef and all.
vec3 mirroredDepths(vec3 place, vec3 ray, vec3 mirrored, vec4 seabed) {
  float descent = max(abs(mirrored.y), 0.01);
  #if FOG == 0 || FOG == 4
  vec3 depths = glowLight * mix(SUNLIT_WATER, glowDownward(descent), smoothstep(0.0, 0.5, descent));
  #else
  vec3 depths = glowToward(-descent);
  #endif
  float path = min(seabed.a / descent, SIGHT_LIMIT);
  vec3 bottom = seabed.rgb * SAND;
  #if QUALITY > 0
  // The picture is broken up by only half of the slope, so that it can still be made out.
  vec3 calmer = mix(vec3(ray.x, -ray.y, ray.z), vec3(mirrored.x, -descent, mirrored.z), 0.45);
  vec3 landing = place + calmer * min(seabed.a / max(-calmer.y, 0.01), SIGHT_LIMIT);
  bottom = seabed.rgb * distantSeabed(landing.xz);
  #endif
  vec3 clarity = waterClarity(path + 7.0);
  vec3 radiance = bottom * clarity + depths * (1.0 - clarity.b);
  #if QUALITY > 0
  vec2 at = onScreen(landing);
  vec2 inset = min(at, 1.0 - at);
  vec4 seen = unpackScene(textureLod(behindWater, at, 0.0));
  // What is much nearer than the landing only stands in front of it.
  float fits = smoothstep(0.25, 0.5, seen.a / rangeOf(landing)) * (1.0 - parallel);
  fits *= smoothstep(0.0, 0.12, min(inset.x, inset.y)) * smoothstep(0.05, 0.3, clarity.b);
  radiance = mix(radiance, MIRROR_GAIN * seen.rgb, 0.8 * fits);
  #endif
  return radiance;
}

// WINDOW is off for patches too far aside to show the sky, and STIRRED for those with no foam.
void shadeWaterUnderside(
  vec2 rest,
  vec4 waves,
  vec3 line,
  vec3 clarity,
  vec3 veil,
  vec3 dimming,
  vec4 seabed,
  vec2 tile,
  vec3 onWake,
  float foamy,
  out vec4 pixel
) {
  float range = length(line);
  vec3 ray = line / range;
  #ifdef STIRRED
  vec4 wake = wakeAt(onWake);
  #else
  vec4 wake = vec4(0.0);
  #endif
  mat2 footprint = footprintOf(tile);
  vec3 facing = undersideNormal(tile, footprint, waves.xy + wake.xy, range);

  float cosine = max(dot(facing, ray), 0.0);

  vec3 radiance = mirroredDepths(eye + line, ray, reflect(ray, facing), seabed);
  // Facets too small to draw already let some of the sky in, the more as they near the window.
  float leaking = smoothstep(0.2, CRITICAL_COSINE, cosine) * min(12.0 * rippleSlope, 1.0);
  radiance += seaLight * LEAKED_SKY * (leaking * leaking);
  // The steepest of them flash with it.
  radiance += seaLight * SKY_FLASH * smoothstep(0.16, 0.3, dot(facing.xz, ray.xz) + 0.22 * ray.y);
  radiance *= dimming;

  #ifdef WINDOW
  // Fresnel's curve is vertical at the critical angle, but ripples too fine to see blur it both ways.
  float blur = fwidth(cosine) + 0.5 * rippleSlope;
  float withinWindow = smoothstep(-blur, blur, cosine - CRITICAL_COSINE);
  float relief = glassiness(ray, facing, tile, footprint);
  if (withinWindow > 0.0) {
    cosine = max(cosine, CRITICAL_COSINE + 0.5 * blur * (1.0 + withinWindow));
    float cosInAir = WATER_INDEX * sqrt(cosine * cosine - CRITICAL_COSINE * CRITICAL_COSINE);
    vec3 outward = normalize(WATER_INDEX * ray + (cosInAir - WATER_INDEX * cosine) * facing);
    float passed = withinWindow * (1.0 - reflectanceOfSea(cosInAir));
    radiance = mix(
      radiance,
      throughWindow(outward, facing, range, tile, footprint, relief),
      passed
    );
  }
  #endif

  #ifdef STIRRED
  radiance = mix(radiance, seaLight * vec3(0.25, 0.7, 0.85), 0.6 * min(wake.w, 1.0));
  float foam = foamAt(rest, max(wakeCover(wake), foamy)).x;
  radiance = mix(radiance, seaLight * vec3(0.8, 1.0, 1.05), 0.85 * foam);
  #endif
  pixel = packScene(radiance * clarity + veil, range);
  #ifdef WINDOW
  if (isShortOfLens(line)) discard;
  #endif
}
