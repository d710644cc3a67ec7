// Blurs along one axis with a peak and a long skirt, as the eye's own glare has.

uniform sampler2D glareMap;
uniform vec2 glareStep;
varying vec2 screen;

const int REACH = 3;
// Steps between samples.
const float STRIDE = 1.5;

void main() {
  vec4 sum = vec4(0.0);
  for (int tap = -REACH; tap <= REACH; tap++) {
    float offset = STRIDE * float(tap);
    vec3 light = textureLod(glareMap, screen + glareStep * offset, 0.0).rgb;
    sum += vec4(light, 1.0) * (1.0 / (3.0 + offset * offset) - 0.025);
  }
  gl_FragColor = sum / sum.a;
}
