// Covers the target, and finds once what all its pixels need to know of the gathered rays.

uniform sampler2D causticRays;
attribute vec2 position;
varying vec2 screen;
// The share of the tile that a texel spans, and the rays' mean.
varying vec2 gathered;

void main() {
  float side = float(textureSize(causticRays, 0).x);
  gathered = vec2(1.0 / side, texelFetch(causticRays, ivec2(0), int(log2(side + 0.5))).r);
  screen = position * 0.5 + 0.5;
  gl_Position = vec4(position, 0.0, 1.0);
}
