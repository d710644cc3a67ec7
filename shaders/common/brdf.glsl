// The least roughness: a smaller highlight would flicker.
const float SMOOTHEST = 0.18;

// Lambert's cosine, with the share `through` of the light from behind shining through.
float matt(vec3 facing, vec3 toLight, float through) {
  float incidence = dot(facing, toLight);
  return max(incidence, -through * incidence);
}

// A GGX highlight without its Fresnel term, times the cosine at the light, in units in which
// a white matt surface that faces the light gives 1.
float highlight(vec3 facing, vec3 toEye, vec3 toLight, float roughness) {
  vec3 halfway = normalize(toEye + toLight);
  float alignment = max(dot(facing, halfway), 0.0);
  float width = roughness * roughness;
  float spread = width / (alignment * alignment * (width * width - 1.0) + 1.0);
  float incidence = max(dot(toLight, halfway), 0.25);
  return spread * spread * max(dot(facing, toLight), 0.0) / (4.0 * incidence * incidence);
}
