// A shape that covers the picture, at the depth that its z gives: -1 is nearest, 1 farthest.
void placeBackdrop(vec3 corner, out vec4 clipPlace) {
  clipPlace = vec4(corner, 1.0);
}
