/** A gilded seahorse. Its points are metres from the head of the stem. */
import { bothSides, mapVertices, merge, resize, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { sphere, spline, tube } from "../../kit/tube";
import { along, curve, normalize, scale, steps, subtract } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { gilded, painted, TAR, VERMILION } from "./livery";
import { alongGrain, grained } from "./timber";
import type { Detail } from "./timber";

/** From the tip of the curled tail to that of the snout: y, z and the radius there. */
const SPINE = [
  [-2.02, 1.98, 0],
  [-1.9, 2.1, 0.045],
  [-2.04, 2.24, 0.06],
  [-2.26, 2.06, 0.075],
  [-2.12, 1.72, 0.1],
  [-1.65, 1.62, 0.15],
  [-1.22, 1.86, 0.3],
  [-0.8, 1.92, 0.33],
  [-0.42, 1.74, 0.18],
  [-0.08, 1.78, 0.16],
  [0, 2.06, 0.21],
  [-0.16, 2.32, 0.09],
  [-0.3, 2.58, 0.06],
  [-0.35, 2.68, 0.095],
];
const KNOTS = SPINE.map(([y, z]): Vec3 => [0, y, z]);
const girthAt = curve(SPINE.map(([, , radius], knot) => [knot / (SPINE.length - 1), radius]));
/** Shares of the way along the spine. */
const RINGED_TO = 0.68;
const MANE = [0.4, 0.77] as const;
const MANE_SPINES = 11;
const EYE: Vec3 = [0.135, 0.01, 2.13];
/** Its width over its depth. */
const SLIMNESS = 0.75;
/** The share of its light that a groove loses, for each share of the radius that it is deep. */
const GROOVE_SHADE = 5;

/** Every other ring of the body stands proud, as its bony plates do, and the grooves are dark. */
function body(segments: number, sides: number, relief: number): Mesh {
  const groove = (t: number) => (t < RINGED_TO ? relief * (Math.round(t * segments) % 2) : 0);
  const radius = (t: number) => girthAt(t) * (1 - groove(t));
  const carved = tube(spline(KNOTS, segments), { radius, sides, caps: true });
  const gilt = mapVertices(gilded(carved, 0.45), ({ color, uv }) => ({
    color: scale(color, 1 - GROOVE_SHADE * groove(uv[1])),
  }));
  return resize(alongGrain(gilt), [SLIMNESS, 1, 1]);
}

function mane(): Mesh {
  const path = spline(KNOTS, 100);
  const spines = steps(MANE_SPINES - 1, ...MANE).map((t) => {
    const at = Math.round(100 * t);
    const [, up, ahead] = normalize(subtract(path[at + 1], path[at - 1]));
    const back: Vec3 = [0, ahead, -up];
    const reaches = [0.7 * girthAt(t), girthAt(t) + 0.24];
    const ends = reaches.map((reach) => along(path[at], back, reach));
    return tube(ends, { radius: (share) => 0.1 * (1 - share), sides: 4 });
  });
  return resize(merge(spines), [0.5, 1, 1]);
}

export function figurehead(detail: Detail): Mesh {
  if (detail === "far") return body(13, 4, 0);
  return merge([
    body(65, 8, 0.12),
    painted(grained(mane()), VERMILION),
    painted(grained(bothSides(translate(sphere(0.045, 6, 4), EYE))), TAR),
  ]);
}
