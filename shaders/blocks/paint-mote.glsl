void paintMote(vec2 onDisc, vec3 moteLight, out vec4 pixel) {
  pixel = vec4(moteLight, max(1.0 - dot(onDisc, onDisc), 0.0));
}
