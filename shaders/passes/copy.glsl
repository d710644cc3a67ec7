uniform highp sampler2D sceneMap;
varying vec2 screen;

void main() {
  gl_FragColor = textureLod(sceneMap, screen, 0.0);
}
