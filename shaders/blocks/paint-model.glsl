#include "../common/bump.glsl"
#include "../common/cutout.glsl"
#include "../common/model-finish.glsl"

uniform sampler2D colourMap;
uniform sampler2D bumpMap;

void paintModel(
  vec3 place,
  vec3 facing,
  vec2 at,
  vec4 vertexColour,
  out vec4 albedo,
  out vec3 shadingNormal,
  out vec4 surface,
  out vec3 emission
) {
  shadingNormal = normalize(facing);
  #ifdef TRIPLANAR
  albedo.a = 1.0;
  vec3 scaled = place * finish.w;
  triplanar(colourMap, bumpMap, scaled, footprintOf(scaled), shadingNormal, albedo.rgb);
  #else
  albedo = texture(colourMap, at);
  albedo.rgb = toLinear(albedo.rgb);
  #endif
  #ifdef BUMPED
  #if QUALITY > 0
  shadingNormal = bumped(bumpMap, at, place, shadingNormal);
  #endif
  #endif
  #ifdef CUTOUT
  isCutOut = albedo.a < CUTOUT_ALPHA;
  albedo.a = 1.0;
  #endif
  #ifdef OPAQUE
  // A player's picture may have an alpha that means nothing.
  albedo.a = 1.0;
  #endif
  albedo.rgb *= vertexColour.rgb;
  surface = vec4(finish.xyz, vertexColour.a);
  emission = emissionOf(albedo.rgb, shadingNormal, vertexColour.a);
}
