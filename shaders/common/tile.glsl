// Metres along one side of the tile that holds the ripples and their caustics.
uniform float tileSize;
// Seconds that the ripples have run.
uniform float tileClock;

// Where a point of the sea lies on the tile. A slow warp keeps the repeats from lining up.
vec2 tileAt(vec2 place) {
  vec2 plain = place / tileSize;
  return plain +
  0.085 * sin(plain.yx * vec2(2.3, 1.9) + plain * 0.7 + tileClock * vec2(0.11, 0.13));
}
