uniform mat4 worldToClip;
uniform vec3 eye;
uniform vec3 viewForward;
// The view's right and up, as long as half the picture is wide and high one metre from the eye.
uniform vec3 viewRight;
uniform vec3 viewUp;
// The share of the scene's width and height that one pixel takes.
uniform vec2 pixelSize;
// Simulation time in seconds.
uniform float clock;
// The y of still water.
uniform float seaLevel;

const float WATER_INDEX = 1.333;
const vec3 LUMINANCE = vec3(0.2126, 0.7152, 0.0722);

// The ray through a point of the picture (0 to 1), one metre long along the view's axis.
vec3 rayThrough(vec2 screen) {
  vec2 centred = screen * 2.0 - 1.0;
  return viewForward + centred.x * viewRight + centred.y * viewUp;
}

// Even noise from 0 to 1 for a pixel, with few low frequencies: the R2 sequence.
float pixelNoise(vec2 pixel) {
  return fract(dot(pixel, vec2(0.7548777, 0.5698403)));
}
