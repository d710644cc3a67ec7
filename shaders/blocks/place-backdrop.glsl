// A triangle that covers the picture, infinitely far away.
void placeBackdrop(vec3 corner, out vec4 clipPlace) {
  clipPlace = vec4(corner.xy, 1.0, 1.0);
}
