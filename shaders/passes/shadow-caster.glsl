#include "../common/cutout.glsl"

#ifdef CUTOUT
uniform sampler2D colourMap;
varying vec2 onTexture;
#endif

// Only depth is kept. A part that has no holes lies far off the texture: see `shadows/outline.ts`.
void main() {
  gl_FragColor = vec4(1.0);
  #ifdef CUTOUT
  float alpha = texture(colourMap, onTexture).a;
  if (alpha < CUTOUT_ALPHA && onTexture.x > -500.0) discard;
  #endif
}
