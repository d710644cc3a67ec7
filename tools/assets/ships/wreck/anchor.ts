/** The bower anchor, which stands on its crown off the starboard bow, and its chain. */
import { aim, bothSides, grid, mapVertices, merge, rotateY, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { spline, tube } from "../../kit/tube";
import { add, curve, lerp, mix, steps, subtract, TAU } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { onSeabed, sideAt, STARBOARD } from "./lines";
import type { Detail } from "./timber";

const CROWN = onSeabed(-4.7, 0.25, 8);
const RING = onSeabed(-3.6, 3, 9.2);
/** Metres. */
const SHANK = 2.9;
const ARM_RADIUS = 1.15;
/** Radians: how far each arm sweeps up from the crown, and the turn that shows both to starboard. */
const ARM_SWEEP = 1.3;
const TURN = 1;
/** Metres by which the ends of its stock stand out, so that the stock shows from the side too. */
const STOCK_SKEW = 0.6;
const CHAIN_LINKS = 18;

/** The half-width of a fluke, in metres, by the share of the way from its barbs to its bill. */
const flukeWidth = curve([
  [0, 0.26],
  [0.4, 0.2],
  [1, 0],
]);

/** A point `inward` metres inside the arms' arc. */
function onArm(share: number, inward = 0): Vec3 {
  const [angle, reach] = [share * ARM_SWEEP, ARM_RADIUS - inward];
  return [reach * Math.sin(angle), ARM_RADIUS - reach * Math.cos(angle), 0];
}

/** A barbed spade, thick along its spine, so that it reads from every side. */
function fluke(segments: number): Mesh {
  return grid(4, segments + 1, (u, v) => {
    const t = Math.max(0, lerp(-1 / segments, 1, v));
    const width = v === 0 ? 0 : flukeWidth(t);
    const [outward, across] = [Math.cos(TAU * u), Math.sin(TAU * u)];
    const share = v === 0 ? 0.82 : lerp(0.72, 1.28, t);
    return add(onArm(share, width * outward), [0, 0, 0.55 * width * across]);
  });
}

/** From one end of the stock, at -1, to the other. `skew` turns it out of the arms' plane. */
const onStock = (share: number, skew: number): Vec3 => [0.75 * share, SHANK - 0.35, skew * share];

/** Points along the middle of the shank, the arms and an unskewed stock. */
export function anchorBones(): Vec3[] {
  return [
    ...steps(14, -0.1, SHANK + 0.1).map((y): Vec3 => [0, y, 0]),
    ...steps(16, -1.15, 1.15).map((share) => onArm(share)),
    ...steps(6, -0.95, 0.95).map((share) => onStock(share, 0)),
  ];
}

/** An anchor that stands on its crown at the origin, with its arms along x. */
export function uprightAnchor(detail: Detail, skew: number): Mesh {
  const [sides, segments] = detail === "near" ? [6, 5] : [3, 2];
  const arm = tube(
    steps(segments, 0, 0.9).map((share) => onArm(share)),
    { radius: (t) => lerp(0.13, 0.075, t), sides },
  );
  const shank = tube(
    [-0.28, -0.05, SHANK / 2, SHANK].map((y): Vec3 => [0, y, 0]),
    { radius: (t) => (t === 0 ? 0 : lerp(0.16, 0.07, t)), sides },
  );
  const stock = tube(
    steps(2, -1, 1).map((share) => onStock(share, skew)),
    { radius: (t) => 0.12 - 0.1 * Math.abs(t - 0.5), sides, caps: true },
  );
  const loop = steps(2 * segments, 0, TAU).map((angle): Vec3 => [
    0.22 * Math.sin(angle),
    SHANK + 0.14 - 0.22 * Math.cos(angle),
    0,
  ]);
  const ring = tube(loop, { radius: 0.045, sides: 4 });
  const whole = merge([shank, stock, ring, bothSides(merge([arm, fluke(segments - 1)]))]);
  return mapVertices(whole, ({ position: [x, y, z] }) => ({ uv: [x + z, y + z] }));
}

export function anchor(detail: Detail): Mesh {
  return translate(
    aim(rotateY(uprightAnchor(detail, STOCK_SKEW), -TURN), subtract(RING, CROWN)),
    CROWN,
  );
}

/** Points on the anchor's chain, from its ring to the bow. */
export function chainPath(segments: number): Vec3[] {
  const hawse = sideAt(STARBOARD, 11.2, 21);
  const bight = add(mix(RING, hawse, 0.5), [0.2, -0.6, 0.2]);
  return spline([RING, bight, hawse], segments);
}

export function chain(): Mesh {
  const joints = chainPath(CHAIN_LINKS);
  const outline: Vec3[] = [
    [0, -0.05, 0],
    [0.08, 0.13, 0],
    [0, 0.33, 0],
    [-0.08, 0.13, 0],
    [0, -0.05, 0],
  ];
  const link = tube(outline, { radius: 0.032, sides: 3 });
  const links = joints.slice(1).map((joint, index) => {
    const turned = rotateY(link, (index * TAU) / 4);
    return translate(aim(turned, subtract(joint, joints[index])), joints[index]);
  });
  return merge(links);
}
