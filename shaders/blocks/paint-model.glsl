#include "../common/bump.glsl"

uniform sampler2D colourMap;
uniform sampler2D bumpMap;

uniform vec3 baseColour;
uniform vec3 emissiveColour;
uniform float glow;
// Roughness, metalness, the light that a thin leaf lets through, and triplanar repeats per metre.
uniform vec4 finish;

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
  triplanar(colourMap, bumpMap, place * finish.w, shadingNormal, albedo.rgb);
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
  if (albedo.a < 0.4) discard;
  albedo.a = 1.0;
  #endif
  albedo.rgb *= vertexColour.rgb;
  surface = vec4(finish.xyz, vertexColour.a);
  emission = emissiveColour * glow * albedo.rgb / max(baseColour, 0.01);
}
