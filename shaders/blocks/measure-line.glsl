void measureLine(vec3 line, out float range) {
  range = length(line);
}
