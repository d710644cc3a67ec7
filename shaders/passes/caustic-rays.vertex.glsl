#include "../common/landing.glsl"

// Each vertex is a ray of `caustic-landing.glsl`, put where it lands. `position` counts rays.

uniform highp sampler2D landingMap;
attribute vec2 position;
varying float spread;

void main() {
  float rays = float(textureSize(landingMap, 0).x);
  vec3 landing = unpackLanding(texelFetch(landingMap, ivec2(mod(position + 0.5, rays)), 0));
  spread = landing.z;
  gl_Position = vec4(((position + 0.5) / rays + landing.xy) * 2.0 - 1.0, 0.0, 1.0);
}
