#include "view.glsl"

// 1 as the lens leaves the water, falling to 0 as it dries.
uniform float lensWetness;

// The drop in one cell of a grid with so many to the picture's height: how far a point is from its
// middle in radii (x, y), and its radius as a share of that height (z), which is 0 outside it.
vec3 dropAt(vec2 at, float cells, float dried) {
  float column = floor(at.x * cells);
  float weight = fract(sin(column * 12.99 + cells) * 437.585);
  // Heavy ones slide down, faster and faster.
  vec2 grid =
    vec2(at.x, at.y + weight * weight * dried * dried * 0.9) * cells + vec2(0.0, 7.0 * weight);
  vec3 chance = fract(sin(dot(floor(grid), vec2(17.3, 41.7)) + vec3(0.0, 1.7, 4.1)) * 437.585);
  float radius = 0.3 * sqrt(max(chance.z - 0.5 - 0.5 * dried, 0.0) * 2.0);
  vec2 offset = (fract(grid) - 0.35 - 0.3 * chance.xy) / (radius + 0.001);
  // Each hangs like a pear.
  offset.x *= 1.1 + 0.18 * clamp(offset.y, -1.0, 1.0);
  return vec3(offset, radius / cells) * (1.0 - smoothstep(0.85, 1.0, length(offset)));
}

// A drop shows the picture upside down, with a dark rim and a glint.
vec3 throughDrop(vec3 drop) {
  float rim = dot(drop.xy, drop.xy);
  vec2 shift = -drop.xy * (drop.z * (2.0 + 2.0 * rim));
  float glint = max(1.0 - 4.0 * distance(drop.xy, vec2(-0.3, 0.5)), 0.0);
  return vec3(shift.x * pixelSize.x / pixelSize.y, shift.y, 1.0 - 0.45 * rim * rim + 2.5 * glint);
}

// How water on the lens shifts the picture (x, y), and what it multiplies the light by (z). First a
// sheet drains from the top in ragged runs, and then the drops that it leaves slide and shrink.
vec3 runOffAt(vec2 screen) {
  float aspect = pixelSize.y / pixelSize.x;
  vec2 at = vec2(screen.x * aspect, screen.y);
  float dried = 1.0 - lensWetness;
  float runs = sin(9.0 * at.x + 2.0 * sin(4.3 * at.x)) + 0.5 * sin(23.0 * at.x + 1.0);
  float underEdge = 1.15 - dried * (5.0 + runs) - at.y;
  float sheet = smoothstep(0.0, 0.05, underEdge);
  vec2 flowing = sin(vec2(31.0, 17.0) * at.x + vec2(5.0, 14.0) * (at.y + 6.0 * dried) + 2.0 * runs);
  vec2 shift = sheet * (0.012 * flowing + vec2(0.0, 0.05 * exp(-14.0 * max(underEdge, 0.0))));

  vec3 drop = dropAt(at, 5.0, dried);
  if (drop.z == 0.0) drop = dropAt(at + 3.1, 12.0, dried);
  return throughDrop(drop * (1.0 - sheet)) + vec3(shift.x / aspect, shift.y, 0.0);
}

// The same for the small drops and bubbles that cling on either side of the waterline. They are
// gone where `offLine` is a half.
vec3 beadsAt(vec2 screen, float offLine) {
  vec2 at = vec2(screen.x * pixelSize.y / pixelSize.x, screen.y);
  vec3 drop = dropAt(at, 34.0, 0.45);
  return throughDrop(drop * (1.0 - smoothstep(0.25, 0.48, offLine)));
}
