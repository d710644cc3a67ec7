// From sRGB, near enough. Software renderers decode an sRGB texture several times more slowly.
vec3 toLinear(vec3 colour) {
  return colour * colour * (0.69 + 0.31 * colour);
}

// A texture laid on from the one axis that a triangle faces most.
vec3 fromOneAxis(sampler2D colours, vec3 place) {
  vec3 facing = abs(cross(dFdx(place), dFdy(place)));
  vec2 aside = vec2(facing.x > facing.z ? place.z : place.x, place.y);
  return texture(colours, facing.y > max(facing.x, facing.z) ? place.xz : aside).rgb;
}

// Adds one axis's share of colour and tilt. Most surfaces face one or two, and skip the rest.
void addAxis(
  sampler2D colours,
  sampler2D bumps,
  vec2 at,
  float weight,
  inout vec3 colour,
  out vec2 tilt
) {
  tilt = vec2(0.0);
  if (weight > 0.0) {
    colour += texture(colours, at).rgb * weight;
    // Green is up in the image, which is toward smaller v.
    tilt = (texture(bumps, at).rg - 0.5) * vec2(2.0, -2.0) * weight;
  }
}

// Maps a colour and a normal map from the three axes, for shapes that have no good unwrapping.
void triplanar(sampler2D colours, sampler2D bumps, vec3 place, inout vec3 facing, out vec3 colour) {
  #if QUALITY == 0
  colour = fromOneAxis(colours, place);
  #else
  vec3 weights = max(facing * facing - 0.24, 0.0);
  weights /= weights.x + weights.y + weights.z;
  vec2 fromX, fromY, fromZ;
  colour = vec3(0.0);
  addAxis(colours, bumps, place.zy, weights.x, colour, fromX);
  addAxis(colours, bumps, place.xz, weights.y, colour, fromY);
  addAxis(colours, bumps, place.xy, weights.z, colour, fromZ);
  facing = normalize(facing + vec3(fromY.x + fromZ.x, fromX.y + fromZ.y, fromX.x + fromY.y));
  #endif
  colour = toLinear(colour);
}

// The same for what faces only up.
void fromAbove(sampler2D colours, sampler2D bumps, vec2 at, inout vec3 facing, out vec3 colour) {
  colour = toLinear(texture(colours, at).rgb);
  #if QUALITY > 0
  facing.xz += (texture(bumps, at).rg - 0.5) * vec2(2.0, -2.0);
  #endif
}

// Applies a tangent-space normal map. The tangents come from how the texture runs across the pixel.
vec3 bumped(sampler2D bumps, vec2 at, vec3 place, vec3 facing) {
  vec3 acrossY = cross(dFdy(place), facing);
  vec3 acrossX = cross(facing, dFdx(place));
  float handedness = sign(dot(dFdx(place), acrossY));
  vec3 alongU = acrossY * dFdx(at).x + acrossX * dFdy(at).x;
  vec3 alongV = acrossY * dFdx(at).y + acrossX * dFdy(at).y;
  alongU *= inversesqrt(dot(alongU, alongU) + 1e-30);
  alongV *= inversesqrt(dot(alongV, alongV) + 1e-30);
  vec3 tilt = texture(bumps, at).rgb * 2.0 - 1.0;
  return normalize(facing * tilt.z + (alongU * tilt.x - alongV * tilt.y) * handedness);
}
