// Shaders work in the world less `worldOrigin`, which is zero but for far out at sea.
uniform vec3 worldOrigin;
uniform mat4 worldToClip;
uniform vec3 eye;
uniform vec3 viewForward;
// The view's right and up, as long as half the picture is wide and high one metre from the eye.
uniform vec3 viewRight;
uniform vec3 viewUp;
uniform vec2 lensShift;
// 1 if the rays run side by side from a flat lens, and 0 if they spread from the eye.
uniform float parallel;
// 1 in a view that has the sea's surface lifted off.
uniform float cutaway;
// The share of the scene's width and height that one pixel takes.
uniform vec2 pixelSize;
// Simulation time in seconds.
uniform float clock;
// The y of still water.
uniform float seaLevel;

const float WATER_INDEX = 1.333;
const vec3 LUMINANCE = vec3(0.2126, 0.7152, 0.0722);
// Metres from the eye to the near plane.
const float LENS_DISTANCE = 0.25;

// From where its ray starts to a point.
vec3 sightLine(vec3 place) {
  vec3 offset = place - eye;
  return mix(offset, viewForward * dot(offset, viewForward), parallel);
}

float rangeOf(vec3 place) {
  return length(sightLine(place));
}

vec3 rayTo(vec3 place) {
  return normalize(sightLine(place));
}

// Where the ray through a point of the picture (0 to 1) is, `ahead` metres along the view's axis.
vec3 offsetThrough(vec2 screen, float ahead) {
  vec2 centred = screen * 2.0 - 1.0 + lensShift;
  vec3 aside = centred.x * viewRight + centred.y * viewUp;
  return viewForward * ahead + aside * mix(ahead, 1.0, parallel);
}

vec3 rayThrough(vec2 screen) {
  return normalize(mix(offsetThrough(screen, 1.0), viewForward, parallel));
}

vec3 onLens(vec2 screen) {
  return eye + offsetThrough(screen, LENS_DISTANCE);
}

// Parallel rays would all meet the same spot of sky or open water, so for those backgrounds
// they spread as an ordinary lens's do. `offset` is from the eye.
vec3 backgroundOffset(vec3 offset) {
  vec3 aside = offset - viewForward * dot(offset, viewForward);
  return mix(offset, viewForward * 1.2 * length(viewRight) + aside, parallel);
}

vec3 backgroundRay(vec3 offset) {
  return normalize(backgroundOffset(offset));
}

// Even noise from 0 to 1 for a pixel, with few low frequencies: the R2 sequence.
float pixelNoise(vec2 pixel) {
  return fract(dot(pixel, vec2(0.7548777, 0.5698403)));
}
