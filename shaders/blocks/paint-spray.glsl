#include "../common/scene-target.glsl"

uniform sampler2D foamMap;

// A drop is a disc. A puff of mist is torn into shreds by the foam's lace, more as it thins.
void paintSpray(vec4 onPuff, vec4 sprayLight, vec2 puff, out vec4 pixel) {
  float body = max(1.0 - dot(onPuff.xy, onPuff.xy), 0.0);
  float lace = texture(foamMap, onPuff.zw).r;
  float shreds = body * (0.07 + 0.8 * smoothstep(0.8, 1.15, lace + 0.6 * body * sprayLight.a));
  float drop = min(2.5 * body, 1.0);
  #ifdef WASH
  // Under water it is a cloud of bubbles too small to see.
  shreds = mix(shreds, smoothstep(0.1, 0.9, body + 0.45 * (lace - 0.6)) * 0.6, 0.8);
  // A bubble is clear in its middle, but for a glint.
  vec2 offGlint = onPuff.xy - vec2(-0.25, 0.35);
  drop = min(5.0 * body, 1.0) * (1.0 - 0.9 * body) + max(1.0 - 14.0 * dot(offGlint, offGlint), 0.0);
  #endif
  float opacity = mix(drop, shreds, puff.x) * sprayLight.a * smoothstep(-0.12, 0.15, puff.y);
  pixel = vec4(packScene(sprayLight.rgb, 0.0).rgb, opacity);
}
