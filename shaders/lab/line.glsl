#include "hidden.glsl"

varying vec3 place;
varying vec4 colour;
varying vec3 onLine;
varying float showsThrough;

void main() {
  // This undoes the perspective with which it was blended between the corners.
  vec3 at = onLine * gl_FragCoord.w;
  float offLine = length(vec2(at.x, at.y - clamp(at.y, 0.0, at.z)));
  float cover = clamp((1.0 - offLine) / (fwidth(at.x) + 0.001) + 0.5, 0.0, 1.0);
  gl_FragColor = vec4(colour.rgb, colour.a * cover * mix(1.0, showsThrough, hiddenAt(place)));
}
