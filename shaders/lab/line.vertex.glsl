#include "../common/instance.glsl"
#include "../common/view.glsl"

// A line of a steady width in the picture, with round ends: see `render/lab/pen.ts`.

attribute vec3 position;
varying vec3 place;
varying vec4 colour;
varying float showsThrough;
// Across it and along it in half widths, and its length in those.
varying vec3 onLine;

void main() {
  mat4 placing;
  vec4 motion, unused;
  loadInstance(placing, colour, motion, unused);
  showsThrough = motion.y;
  vec3 from = placing[3].xyz;
  vec3 to = from + placing[0].xyz;
  // Whatever of it is behind the lens is cut off.
  vec2 ahead = vec2(dot(from - eye, viewForward), dot(to - eye, viewForward)) - LENS_DISTANCE;
  vec3 onLens = mix(from, to, ahead.x / (ahead.x - ahead.y + 1e-9));
  if (ahead.x < 0.0) from = onLens;
  if (ahead.y < 0.0) to = onLens;

  vec4 start = worldToClip * vec4(from, 1.0);
  vec4 end = worldToClip * vec4(to, 1.0);
  vec2 halfWidth = motion.x * vec2(pixelSize.x / pixelSize.y, 1.0);
  vec2 span = (end.xy / end.w - start.xy / start.w) / halfWidth;
  vec2 along = normalize(span + vec2(1e-4, 0.0));
  vec4 own = position.y < 0.0 ? start : end;
  vec2 corner = (along * position.y + vec2(along.y, -along.x) * position.x) * halfWidth;
  place = position.y < 0.0 ? from : to;
  onLine = vec3(position.x, position.y + max(position.y, 0.0) * length(span), length(span)) * own.w;
  bool isShown = max(ahead.x, ahead.y) > 0.0 && placing[3].y > -1e6;
  gl_Position = isShown ? vec4(own.xy + corner * own.w, 0.0, own.w) : vec4(2.0, 2.0, 2.0, 1.0);
}
