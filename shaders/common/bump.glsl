// From sRGB, near enough. Software renderers decode an sRGB texture several times more slowly.
vec3 toLinear(vec3 colour) {
  return colour * colour * (0.69 + 0.31 * colour);
}

// Maps a colour and a normal map from the three axes, for shapes that have no good unwrapping.
void triplanar(sampler2D colours, sampler2D bumps, vec3 place, inout vec3 facing, out vec3 colour) {
  #if QUALITY == 0
  // Only the axis that the surface faces most.
  vec2 at =
    abs(facing.y) > 0.6
      ? place.xz
      : vec2(abs(facing.x) > abs(facing.z) ? place.z : place.x, place.y);
  colour = toLinear(
    textureGrad(colours, at, dFdx(place.xz + place.y), dFdy(place.xz + place.y)).rgb
  );
  #else
  vec3 weights = facing * facing;
  weights *= weights;
  weights /= weights.x + weights.y + weights.z;
  colour =
    texture(colours, place.zy).rgb * weights.x +
    texture(colours, place.xz).rgb * weights.y +
    texture(colours, place.xy).rgb * weights.z;
  colour = toLinear(colour);
  // Green is up in the image, which is toward smaller v.
  const vec2 TO_TILT = vec2(2.0, -2.0);
  vec2 fromX = (texture(bumps, place.zy).rg - 0.5) * TO_TILT * weights.x;
  vec2 fromY = (texture(bumps, place.xz).rg - 0.5) * TO_TILT * weights.y;
  vec2 fromZ = (texture(bumps, place.xy).rg - 0.5) * TO_TILT * weights.z;
  facing = normalize(facing + vec3(fromY.x + fromZ.x, fromX.y + fromZ.y, fromX.x + fromY.y));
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
