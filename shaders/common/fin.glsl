// How much of the water a fin hides, by its colour and its painted alpha. Dark pigment hides it all.
float opacityOfFin(vec4 albedo) {
  #ifdef PULSES
  return albedo.a;
  #else
  return 1.0 - (1.0 - albedo.a) * min(2.0 * (albedo.r + albedo.g), 0.65);
  #endif
}
