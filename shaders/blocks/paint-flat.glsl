uniform vec4 flatColour;

void paintFlat(out vec4 pixel) {
  pixel = flatColour;
}
