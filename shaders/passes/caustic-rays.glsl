varying float spread;

// The sun is a disc, so not even a fold is infinitely bright.
const float LEAST_SPREAD = 0.1;
// Leaves room for overlapping folds in a target that ends at 1.
const float SCALE = 1.0 / 20.0;

void main() {
  float brightness = inversesqrt(spread * spread + LEAST_SPREAD * LEAST_SPREAD);
  gl_FragColor = vec4(vec3(brightness * SCALE), 1.0);
}
