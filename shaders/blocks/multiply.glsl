void multiply(vec3 light, vec3 gain, out vec3 product) {
  product = light * gain;
}
