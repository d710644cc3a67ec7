// For a texture seen at a slant, the mip level halfway between those of its two axes. For what is
// soft or faint that is as sharp as anisotropic filtering, at a third of its cost in software.
#ifndef VERTEX_STAGE
float slantLevel(sampler2D map, vec2 at) {
  vec2 across = dFdx(at);
  vec2 up = dFdy(at);
  float side = float(textureSize(map, 0).x);
  return 0.5 * log2(abs(across.x * up.y - across.y * up.x) * side * side + 1e-6);
}

vec4 atSlant(sampler2D map, vec2 at, float bias) {
  return textureLod(map, at, slantLevel(map, at) + bias);
}
#endif
