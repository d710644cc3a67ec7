#include "../common/view.glsl"

// See `water/layer.ts`. Alpha is the range, and is negative where there is no sea.
uniform highp sampler2D seaLayer;

// The sea is cut just behind what `press-to-lens.glsl` has placed.
const float PRESSED_DEPTH = 0.0001;

// Gives each pixel the depth that the sea has there, so what stands in it keeps a sharp edge.
void paintSeaLayer(out vec4 pixel) {
  vec2 screen = gl_FragCoord.xy * pixelSize;
  #if QUALITY > 1
  pixel = texelFetch(seaLayer, ivec2(gl_FragCoord.xy), 0);
  #else
  pixel = textureLod(seaLayer, screen, 0.0);
  #endif
  // The projection has no far plane: see `views/optics.ts`.
  float depth = 1.0 - LENS_DISTANCE * length(offsetThrough(screen, 1.0)) / pixel.a;
  if (min(pixel.a, depth - PRESSED_DEPTH) < 0.0) discard;
  gl_FragDepth = depth;
}
