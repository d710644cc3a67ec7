#include "seabed.glsl"
#include "scene-target.glsl"

// The scene as it was before the water was drawn.
uniform highp sampler2D behindWater;

// Metres of water beyond which nothing is in sight, and so there is nothing to bend.
const float UNSEEN = 70.0;

vec4 behindAt(vec2 screen, vec2 across, float thickness, float range) {
  float lever = min(min(thickness, 5.0), (UNSEEN - thickness) / 6.0);
  vec2 at = screen + across * (0.4 * lever / mix(range + lever, 1.0, parallel));
  #if QUALITY == 0
  return scenePixel(behindWater, at);
  #else
  return unpackScene(textureLod(behindWater, at, 0.0));
  #endif
}

// What shows through the surface, and the metres of water in front of it along the straight ray.
// The picture is bent by `across`, which is how far the waves turn the ray from where flat water
// would send it. `sinking` is how fast the straight ray and the refracted one go down.
vec4 lookThrough(vec2 across, vec2 sinking, float range, vec4 seabed, vec3 body) {
  vec2 screen = gl_FragCoord.xy * pixelSize;
  vec4 straight = scenePixel(behindWater, screen);
  float thickness = max(straight.a - range, 0.0);

  vec4 seen = straight;
  if (thickness < UNSEEN) seen = behindAt(screen, across, thickness, range);
  #if QUALITY > 0
  // Having landed on something nearer the surface, bend only as much as that thing calls for.
  float nearer = max(seen.a - range, 0.0);
  if (nearer < 0.6 * thickness) seen = behindAt(screen, across, nearer, range);
  #endif
  // Something in front of the water cannot show through it.
  seen = seen.a < range ? straight : seen;
  float reach = max(seen.a - range, 0.0);

  // A glancing straight ray lands far from where the refracted one does: use the seabed there.
  vec4 bottom = vec4(seen.rgb, reach * max(sinking.x, 0.02));
  // Over the abyss that is done sooner, or a whale's flukes would show as a stain far from it.
  float astray = 4.0 * (1.0 - sinking.x) * smoothstep(24.0, 36.0, seabed.a);
  // And sooner still for a lens at the waterline, which would else show the reef twice.
  astray += 14.0 * (1.0 - smoothstep(0.15, 0.45, sinking.x)) * (1.0 - smoothstep(0.5, 2.5, range));
  bottom = mix(bottom, seabed, smoothstep(22.0, 60.0, reach * (1.0 + astray)));

  float path = bottom.a / sinking.y;
  // Over deep water, what is just under would be so clear that it seemed to hang in the air.
  path += min(6.0 * path, clamp(0.4 * seabed.a - 3.0, 0.0, 3.0));
  #if FOG == 0
  vec3 clarity = exp(-(DAYLIGHT_LOSS + 0.022) * (path * fogDensity));
  #else
  vec3 clarity = waterClarity(2.0 * path);
  #endif
  return vec4(bottom.rgb * clarity + body * (1.0 - clarity.g), thickness);
}
