void addSun(vec3 shaded, vec3 sunny, vec3 sunShare, out vec3 radiance) {
  radiance = shaded + sunny * sunShare;
}
