attribute vec2 position;
varying vec2 screen;

void main() {
  screen = position * 0.5 + 0.5;
  gl_Position = vec4(position, 0.0, 1.0);
}
