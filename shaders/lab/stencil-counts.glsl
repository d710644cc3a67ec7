// The number of shadow volumes that each pixel is in: see `createStencilFills`.

uniform sampler2D shadowMask;
varying vec2 screen;

const vec3 COLOURS[4] = vec3[](
  vec3(0.2, 0.45, 1.0),
  vec3(0.3, 1.0, 0.3),
  vec3(1.0, 0.9, 0.1),
  vec3(1.0, 0.2, 0.2)
);

void main() {
  int count = int(
    8.0 * texelFetch(shadowMask, ivec2(screen * vec2(textureSize(shadowMask, 0))), 0).b + 0.5
  );
  gl_FragColor = vec4(COLOURS[clamp(count - 1, 0, 3)], count > 0 ? 0.62 : 0.0);
}
