// Only a jelly's denser parts glow or hide the water behind them: its organs, and its rim, which
// `place-model.glsl` has made brighter. Any other model passes through unchanged.
void thinJelly(vec4 painted, vec3 evenGlow, vec4 vertexColour, out vec4 albedo, out vec3 emission) {
  albedo = painted;
  emission = evenGlow;
  #ifdef PULSES
  float rim = smoothstep(1.0, 2.6, vertexColour.g);
  albedo.a = mix(painted.a * painted.a, 0.75, rim * rim);
  emission *= painted.rgb;
  #endif
}
