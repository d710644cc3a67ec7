// Averages a square of nine pixels, less those that belong to something nearer or farther.

uniform highp sampler2D occlusionMap;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  ivec2 last = textureSize(occlusionMap, 0) - 1;
  float range = texelFetch(occlusionMap, pixel, 0).g;
  vec2 sum = vec2(0.0);
  for (int tap = 0; tap < 9; tap++) {
    ivec2 beside = clamp(pixel + ivec2(tap % 3, tap / 3) - 1, ivec2(0), last);
    vec2 other = texelFetch(occlusionMap, beside, 0).rg;
    sum += vec2(other.r, 1.0) * max(1.0 - 8.0 * abs(other.g / range - 1.0), 0.001);
  }
  gl_FragColor = vec4(sum.x / sum.y, range, 0.0, 1.0);
}
