uniform highp sampler2D sceneMap;

void main() {
  gl_FragColor = texelFetch(sceneMap, ivec2(gl_FragCoord.xy), 0);
}
