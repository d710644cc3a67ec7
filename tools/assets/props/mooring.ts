import { lodNodes, type ModelNode } from "../kit/glb";
import { aim, mapVertices, merge, resize, tint, translate } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { noise } from "../kit/noise";
import { grey, linear, paint } from "../kit/paint";
import { lathe, spline, tube } from "../kit/tube";
import { mix, smoothstep, subtract, TAU } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";

/** From the ring of the kedge, which has the same origin, to a float that is clear of any keel. */
const LINE: Vec3[] = [
  [0, 0, 1.76],
  [0.1, 0.45, 1.9],
  [0.35, 1.6, 1.7],
  [0.55, 3.4, 1.2],
  [0.6, 6, 0.8],
];
/** Metres. */
const ROPE_RADIUS = 0.028;
const LAY = 0.16;
const FLOAT_RADIUS = 0.22;
/** The shares of the way up at which small floats keep the line off the sand. */
const CORKS = [0.4, 0.5];
/** A float's outline, in radii, and half the height of the white band round its waist. */
const SPINDLE: Vec2[] = [
  [0, -2.1],
  [0.42, -2.05],
  [0.78, -1.3],
  [0.98, -0.46],
  [0.99, -0.4],
  [0.99, 0.4],
  [0.98, 0.46],
  [0.78, 1.3],
  [0.42, 2.05],
  [0, 2.1],
];
const BAND = 0.43;
const WHITE = linear("#fff8ea");
const [MANILA, WEED, FLOAT] = [linear("#f2dca8"), linear("#7c9a48"), linear("#ff6a22")];

function line(segments: number, sides: number): Mesh {
  const path = spline(LINE, segments);
  const rope = tint(tube(path, { radius: ROPE_RADIUS, sides, repeat: LAY }), ({ position }) =>
    mix(MANILA, WEED, smoothstep(0, 0.5, noise(position, 1.7))),
  );
  const floatAt = (share: number, radius: number) => {
    const at = Math.round(share * segments);
    const spindle = tint(lathe(SPINDLE, 2 * sides), ({ position: [, y] }) =>
      Math.abs(y) < BAND ? WHITE : FLOAT,
    );
    const painted = mapVertices(resize(spindle, radius), () => ({ uv: [0, 0] }));
    return translate(aim(painted, subtract(path[at], path[at - 1])), path[at]);
  };
  const corks = CORKS.map((share) => floatAt(share, 0.4 * FLOAT_RADIUS));
  return merge([rope, ...corks, floatAt(1, FLOAT_RADIUS)]);
}

/** A line of three strands, which rises from an anchor to a sunken float. */
export function mooring(): ModelNode[] {
  const strands = paint(32, (u, v) => grey(0.55 + 0.45 * Math.abs(Math.cos(1.5 * TAU * (u + v)))));
  return lodNodes([line(30, 7), line(10, 3)], { name: "rope", texture: strands, roughness: 0.8 });
}
