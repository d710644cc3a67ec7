#include "footprint.glsl"

// From sRGB, near enough.
vec3 toLinear(vec3 colour) {
  return colour * colour * (0.69 + 0.31 * colour);
}

// The footprint of a place, as seen along each axis.
mat2 seenAlongX(mat2x3 footprint) {
  return mat2(footprint[0].zy, footprint[1].zy);
}

mat2 seenAlongY(mat2x3 footprint) {
  return mat2(footprint[0].xz, footprint[1].xz);
}

mat2 seenAlongZ(mat2x3 footprint) {
  return mat2(footprint[0].xy, footprint[1].xy);
}

// A texture laid on from the one axis that a triangle faces most.
vec3 fromOneAxis(sampler2D colours, vec3 place, mat2x3 footprint) {
  vec3 facing = abs(cross(footprint[0], footprint[1]));
  vec2 at = place.xy;
  mat2 seen = seenAlongZ(footprint);
  if (facing.y > max(facing.x, facing.z)) {
    at = place.xz;
    seen = seenAlongY(footprint);
  } else if (facing.x > facing.z) {
    at = place.zy;
    seen = seenAlongX(footprint);
  }
  return sampleOver(colours, at, seen, 0.0).rgb;
}

// The tilt that a normal map holds. Green is up in the image, which is toward smaller v.
vec2 tiltAt(sampler2D bumps, vec2 at, mat2 footprint) {
  return (sampleOver(bumps, at, footprint, 0.0).rg - 0.5) * vec2(2.0, -2.0);
}

// Adds one axis's share of colour and tilt. Most surfaces face one or two, and skip the rest.
void addAxis(
  sampler2D colours,
  sampler2D bumps,
  vec2 at,
  mat2 footprint,
  float weight,
  inout vec3 colour,
  out vec2 tilt
) {
  tilt = vec2(0.0);
  if (weight > 0.0) {
    colour += sampleOver(colours, at, footprint, 0.0).rgb * weight;
    tilt = tiltAt(bumps, at, footprint) * weight;
  }
}

// Maps a colour and a normal map from the three axes, for shapes that have no good unwrapping.
void triplanar(
  sampler2D colours,
  sampler2D bumps,
  vec3 place,
  mat2x3 footprint,
  inout vec3 facing,
  out vec3 colour
) {
  #if QUALITY == 0
  colour = fromOneAxis(colours, place, footprint);
  #else
  vec3 weights = max(facing * facing - 0.24, 0.0);
  weights /= weights.x + weights.y + weights.z;
  vec2 fromX, fromY, fromZ;
  colour = vec3(0.0);
  addAxis(colours, bumps, place.zy, seenAlongX(footprint), weights.x, colour, fromX);
  addAxis(colours, bumps, place.xz, seenAlongY(footprint), weights.y, colour, fromY);
  addAxis(colours, bumps, place.xy, seenAlongZ(footprint), weights.z, colour, fromZ);
  facing = normalize(facing + vec3(fromY.x + fromZ.x, fromX.y + fromZ.y, fromX.x + fromY.y));
  #endif
  colour = toLinear(colour);
}

// The same for what faces only up.
void fromAbove(
  sampler2D colours,
  sampler2D bumps,
  vec3 place,
  mat2x3 footprint,
  inout vec3 facing,
  out vec3 colour
) {
  colour = toLinear(sampleOver(colours, place.xz, seenAlongY(footprint), 0.0).rgb);
  #if QUALITY > 0
  facing.xz += tiltAt(bumps, place.xz, seenAlongY(footprint));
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
