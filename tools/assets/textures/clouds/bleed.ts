/** The opacity below which a pixel's own colour gives way to its surroundings'. */
const TRUSTED_OPACITY = 0.01;

function halve(weighted: Float32Array, width: number, height: number): Float32Array {
  const half = new Float32Array(weighted.length / 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [from, to] = [(y * width + x) * 4, ((y >> 1) * (width / 2) + (x >> 1)) * 4];
      for (let channel = 0; channel < 4; channel++)
        half[to + channel] += weighted[from + channel] / 4;
    }
  }
  return half;
}

/**
 * Divides opacity out of premultiplied RGBA, and spreads colour smoothly into the clear parts from
 * ever coarser copies, so that filtering never draws a dark fringe. The picture wraps sideways.
 */
export function bleed(weighted: Float32Array, width: number, height: number): Float32Array {
  if (height === 1) {
    return weighted.map((value, index) => value / Math.max(weighted[index | 3], 1e-6));
  }
  const [columns, rows] = [width / 2, height / 2];
  const coarse = bleed(halve(weighted, width, height), columns, rows);
  const straight = weighted.slice();
  for (let y = 0; y < height; y++) {
    const near = (y >> 1) * columns;
    const far = Math.min(rows - 1, Math.max(0, (y >> 1) + (y & 1 ? 1 : -1))) * columns;
    for (let x = 0; x < width; x++) {
      const pixel = (y * width + x) * 4;
      const own = x >> 1;
      const other = (own + (x & 1 ? 1 : columns - 1)) % columns;
      const borrowed = Math.max(0, TRUSTED_OPACITY - weighted[pixel + 3]);
      for (let channel = 0; channel < 3; channel++) {
        const level = 3 * coarse[(near + own) * 4 + channel] + coarse[(near + other) * 4 + channel];
        const beyond = 3 * coarse[(far + own) * 4 + channel] + coarse[(far + other) * 4 + channel];
        const light = weighted[pixel + channel] + (borrowed * (3 * level + beyond)) / 16;
        straight[pixel + channel] = light / (weighted[pixel + 3] + borrowed);
      }
    }
  }
  return straight;
}
