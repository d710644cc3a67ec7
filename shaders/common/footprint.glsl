// `texture` finds its mip level by comparing neighbouring pixels, which is undefined in a branch
// that only some of them take. Take the footprint before such a branch, and `sampleOver` inside it.

#ifndef VERTEX_STAGE
// How far a coordinate moves to the next pixel across, and to the next one up.
mat2 footprintOf(vec2 at) {
  return mat2(dFdx(at), dFdy(at));
}

mat2x3 footprintOf(vec3 place) {
  return mat2x3(dFdx(place), dFdy(place));
}

// What `texture(map, at, bias)` gives outside a branch.
vec4 sampleOver(sampler2D map, vec2 at, mat2 footprint, float bias) {
  #if QUALITY > 1
  float widening = exp2(bias);
  return textureGrad(map, at, footprint[0] * widening, footprint[1] * widening);
  #else
  // Only `high` filters anisotropically. A level is enough here, and is quicker than gradients.
  vec2 texels = vec2(textureSize(map, 0));
  vec2 across = footprint[0] * texels;
  vec2 up = footprint[1] * texels;
  float longestSquared = max(dot(across, across), dot(up, up));
  return textureLod(map, at, 0.5 * log2(longestSquared + 1e-12) + bias);
  #endif
}
#endif
