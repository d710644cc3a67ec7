import type { Material, ModelNode } from "../kit/glb";
import { grid, mapVertices, merge } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom, noise, tilingCells } from "../kit/noise";
import { draw, paint, sample, srgb } from "../kit/paint";
import { tube } from "../kit/tube";
import { curve, lerp, mix, smoothstep } from "../kit/vector";
import type { Vec2 } from "../kit/vector";
import { levels } from "./levels";

const SIZE = 512;
const TILE_METRES = 1.44;
/** Where the stalk forks, in the picture. */
const FORK: Vec2 = [0.5, 0.9];
/** Its height over the ground. */
const FORK_METRES = 0.11;
/** Radians either side of upright. */
const SPREAD = 1.5;
const BUDS = 2600;
/** The longest stretch of vein, in picture widths. */
const STRIDE = 0.016;

const VEIN = srgb("#93403c");
const LACE = srgb("#dc7460");
const EDGE = srgb("#f5b890");

const envelope = curve([
  [0, 0.84],
  [0.45, 0.79],
  [0.8, 0.63],
  [1.2, 0.45],
  [SPREAD, 0.2],
]);

/** How far the fan reaches at an angle from upright, in picture widths: lobes with clefts between. */
function outline(angle: number): number {
  const cleft = Math.exp(-7 * Math.abs(Math.sin(3.3 * angle + 0.9)));
  return (
    envelope(Math.abs(angle)) *
    (0.96 - 0.2 * cleft + 0.05 * noise([angle, 0, 0], 9, { octaves: 3 }))
  );
}

const polar = (angle: number, reach: number): Vec2 => [
  FORK[0] + reach * Math.sin(angle),
  FORK[1] - reach * Math.cos(angle),
];

interface Joint {
  at: Vec2;
  parent?: Joint;
  /** How many joints it feeds, which sets its thickness. */
  load: number;
}

/** Buds appear at random, and each draws a shoot from a vein that is near it and near the stalk. */
function growVeins(): Joint[] {
  const random = createRandom(6);
  const gap = (a: Vec2, b: Vec2) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const joints: Joint[] = [{ at: FORK, load: 0 }];
  for (let bud = 0; bud < BUDS; bud++) {
    const angle = random.range(-SPREAD, SPREAD) * random.range(0.7, 1);
    const target = polar(angle, outline(angle) * Math.sqrt(random.next()));
    const cost = ({ at }: Joint) => gap(at, target) + 0.62 * gap(at, FORK);
    let parent = joints.reduce((best, joint) => (cost(joint) < cost(best) ? joint : best));
    for (let left = Math.min(7, Math.ceil(gap(parent.at, target) / STRIDE)); left > 0; left--) {
      const share = Math.min(1, STRIDE / gap(parent.at, target));
      const [u, v] = parent.at.map(
        (from, axis) => lerp(from, target[axis], share) + random.range(-0.003, 0.003),
      );
      parent = { at: [u, v], parent, load: 0 };
      joints.push(parent);
    }
  }
  for (const joint of joints.toReversed()) if (joint.parent) joint.parent.load += joint.load + 1;
  return joints;
}

function lace(): Material {
  const veins = draw(SIZE, (context) => {
    context.lineCap = "round";
    context.scale(SIZE, SIZE);
    for (const { at, parent, load } of growVeins()) {
      if (!parent) continue;
      context.strokeStyle = `rgb(${Math.round(255 * smoothstep(0, 40, load))} 0 0)`;
      context.lineWidth = (1.2 + 0.3 * load ** 0.42) / SIZE;
      context.beginPath();
      context.moveTo(...parent.at);
      context.lineTo(...at);
      context.stroke();
    }
  });
  const texture = paint(SIZE, (u, v) => {
    const angle = Math.atan2(u - FORK[0], FORK[1] - v);
    const share = Math.hypot(u - FORK[0], v - FORK[1]) / outline(angle);
    const { nearest, second } = tilingCells(u, v, [84, 66]);
    const isWebbed = Math.abs(angle) < SPREAD - 0.1 && share < 0.97 && second - nearest < 0.2;
    const [thickness, , , vein] = sample(veins, u, v);
    const isStalk = v > FORK[1] + 0.04;
    const color = mix(
      mix(LACE, EDGE, smoothstep(0.55, 1.05, share)),
      VEIN,
      isStalk ? 1 : thickness * vein,
    );
    // Holes are not quite clear, or the encoder would discard the colour that filtering blends in.
    return [...color, isStalk || isWebbed || vein > 0.5 ? 1 : 0.02];
  });
  return {
    name: "sea fan",
    texture: { ...texture, quality: 70 },
    doubleSided: true,
    alphaCutoff: 0.4,
  };
}

function fan(columns: number, rows: number, stalkSides: number): Mesh {
  const blade = grid(columns, rows, (across, out) => {
    const angle = lerp(-SPREAD, SPREAD, across);
    const uv = polar(angle, out * envelope(Math.abs(angle)) * 1.03);
    const [x, y] = [(uv[0] - FORK[0]) * TILE_METRES, (FORK[1] - uv[1]) * TILE_METRES];
    const billow = 0.2 * x * x + 0.075 * out * noise([x, y, 0], 2.6);
    return { position: [x, y + FORK_METRES, billow], uv };
  });
  const stalk = tube(
    [
      [0, -0.1, 0],
      [0, FORK_METRES + 0.02, 0],
    ],
    {
      radius: (t) => lerp(0.04, 0.013, t),
      sides: stalkSides,
    },
  );
  return merge([blade, mapVertices(stalk, () => ({ uv: [0.5, 0.975] }))]);
}

/** A gorgonian, spread in the XY plane. */
export function seaFan(): ModelNode[] {
  return levels([fan(20, 7, 7), fan(12, 3, 4), fan(8, 1, 3)], { material: lace(), leastSky: 0.5 });
}
