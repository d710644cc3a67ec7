uniform vec3 baseColour;
uniform vec3 emissiveColour;
uniform float glow;
// 1 if the glow is fluorescence, which is strongest where most light falls.
uniform float fluorescent;
// Roughness, metalness, the light that a thin leaf lets through, and triplanar repeats per metre.
uniform vec4 finish;

vec3 emissionOf(vec3 albedo, vec3 facing, float skyView) {
  float exposure = skyView * skyView * (0.6 + 0.4 * facing.y);
  return emissiveColour * glow * albedo / max(baseColour, 0.01) * mix(1.0, exposure, fluorescent);
}
