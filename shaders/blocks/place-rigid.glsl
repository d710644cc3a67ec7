void placeRigid(vec3 point, vec4 right, vec4 up, vec4 ahead, vec4 origin, out vec3 worldPlace) {
  worldPlace = (mat4(right, up, ahead, origin) * vec4(point, 1.0)).xyz;
}
