// Blurs along one axis with a peak and a long skirt, as the eye's own glare has.

uniform sampler2D glareMap;
// One texel along that axis.
uniform vec2 glareStep;
varying vec2 screen;

// Each sample falls between two texels and takes in both, so that none is missed.
const vec3 OFFSETS = vec3(1.4, 3.45, 5.45);
const vec3 WEIGHTS = vec3(0.26, 0.105, 0.035);

vec3 eitherSide(float texels) {
  vec2 offset = glareStep * texels;
  return textureLod(glareMap, screen + offset, 0.0).rgb +
  textureLod(glareMap, screen - offset, 0.0).rgb;
}

void main() {
  vec3 skirt = mat3(eitherSide(OFFSETS.x), eitherSide(OFFSETS.y), eitherSide(OFFSETS.z)) * WEIGHTS;
  vec3 peak = textureLod(glareMap, screen, 0.0).rgb * (1.0 - 2.0 * dot(WEIGHTS, vec3(1.0)));
  gl_FragColor = vec4(peak + skirt, 1.0);
}
