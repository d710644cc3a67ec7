import { mapVertices, merge } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { linear } from "../../kit/paint";
import { tube } from "../../kit/tube";
import { mix } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { SEAT_Y } from "./joinery";

/** From the grip to the tip: the share of the way, and the half width in metres. */
const PROFILE: Vec2[] = [
  [0, 0.015],
  [0.06, 0.017],
  [0.07, 0.024],
  [0.7, 0.019],
  [0.78, 0.04],
  [0.91, 0.057],
  [0.912, 0.057],
  [0.97, 0.062],
  [1, 0.045],
];
/** The share of the way at which the round shaft flattens, and its half thickness in metres. */
const BLADE = { from: 0.75, halfDepth: 0.009 };

function oar(grip: Vec3, tip: Vec3): Mesh {
  const path = PROFILE.map(([share]) => mix(grip, tip, share));
  const shaft = tube(path, {
    caps: true,
    radius(t, angle) {
      const [share, halfWidth] = PROFILE[Math.round(t * (PROFILE.length - 1))];
      const halfDepth = share > BLADE.from ? BLADE.halfDepth : halfWidth;
      return 1 / Math.hypot(Math.cos(angle) / halfWidth, Math.sin(angle) / halfDepth);
    },
  });
  return mapVertices(shaft, ({ uv }) => ({
    uv: [2 * uv[1], uv[0]],
    color: linear(uv[1] > 0.7 ? "#e2543a" : "#ecc98c"),
  }));
}

/** A pair of oars, stowed along the port side on the seats. */
export function oars(): Mesh {
  const y = SEAT_Y + 0.022;
  return merge([oar([0.53, y, -1.5], [0.4, y, 1.02]), oar([0.46, y, -1.56], [0.26, y, 0.98])]);
}
