import { lodNodes } from "../../kit/glb";
import type { ModelNode } from "../../kit/glb";
import {
  aim,
  bothSides,
  flip,
  grid,
  loft,
  mapVertices,
  merge,
  resize,
  smoothNormals,
  translate,
} from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { sphere } from "../../kit/tube";
import { lerp, smoothstep, steps } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { limb } from "../limb";
import { paintPatches, wearing } from "../patches";
import { FRONT, gapeAt, HALF_SPAN, leadingEdge, MOUTH_HALF_WIDTH, onDisc, REAR } from "./form";
import { mantaPatches } from "./skin";

type Patches = ReturnType<typeof mantaPatches>;

const TEXTURE_SIZE = 1024;
const MOUTH_DEPTH = 0.1;
/** The shadow is thinner by this factor, to stay inside the drawn body. */
const SHADOW_SHRINK = 0.85;

/** Where the disc has vertices: distances from the spine, and shares of the chord. */
interface Lattice {
  spans: number[];
  chords: number[];
}

const NEAR: Lattice = {
  spans: [0, 0.045, 0.08, 0.11, MOUTH_HALF_WIDTH, 0.15, 0.175, 0.2, ...steps(15, 0.24, HALF_SPAN)],
  chords: [0, 0.008, 0.035, 0.085, 0.16, 0.26, 0.39, 0.53, 0.68, 0.82, 0.94, 1],
};
const MIDDLE: Lattice = {
  spans: [0, 0.09, MOUTH_HALF_WIDTH, 0.16, 0.21, ...steps(5, 0.35, HALF_SPAN)],
  chords: [0, 0.07, 0.3, 0.68, 1],
};
const FAR: Lattice = { spans: [0, 0.15, 0.24, 0.65, HALF_SPAN], chords: [0, 0.3, 1] };
const SHADOW: Lattice = { spans: [0, 0.15, 0.21, 0.4, 0.62, 0.84, HALF_SPAN], chords: [0, 0.3, 1] };

const tail = limb([
  [0, 0.012, -0.42, 0.03, 0.02],
  [0, 0.004, -0.54, 0.013, 0.012],
  [0, 0, -0.72, 0.006, 0.006],
  [0, 0, -0.95, 0.004, 0.004],
  [0, 0, -1.2, 0, 0],
]);
const dorsalFin = limb(
  [
    [0, 0.01, -0.41, 0.014, 0.06],
    [0, 0.06, -0.45, 0.007, 0.035],
    [0, 0.095, -0.505, 0, 0],
  ],
  [0, 0, 1],
);
const horn = limb([
  [0.14, 0, 0.27, 0, 0],
  [0.15, -0.005, 0.38, 0.026, 0.036],
  [0.125, -0.03, 0.5, 0, 0],
]);

function disc({ spans, chords }: Lattice, side: number, isGaping: boolean): Mesh {
  const rows = chords.map((chord) =>
    spans.map((x) => onDisc(x, chord, side, isGaping ? gapeAt(x) : 0)),
  );
  const half = side > 0 ? loft(rows) : flip(loft(rows));
  return mapVertices(smoothNormals(bothSides(half)), ({ position: [x, , z] }) => ({
    uv: [0.5 + x / (2 * HALF_SPAN), (z - REAR) / (FRONT - REAR)],
  }));
}

function paintedDisc(lattice: Lattice, patches: Patches, isGaping: boolean): Mesh {
  const back = wearing(disc(lattice, 1, isGaping), patches.back);
  return merge([back, wearing(disc(lattice, -1, isGaping), patches.belly)]);
}

/** A pocket from the lower lip to the upper. */
function mouth({ spans }: Lattice, rows: number): Mesh {
  const across = spans.filter((x) => x <= MOUTH_HALF_WIDTH);
  const pocket = steps(rows).map((v) =>
    across.map((x) => {
      const depth = MOUTH_DEPTH * Math.sin(v * Math.PI) * Math.sqrt(1 - x / MOUTH_HALF_WIDTH);
      const uv: Vec2 = [x / MOUTH_HALF_WIDTH, v];
      const position: Vec3 = [x, -gapeAt(x) * Math.cos(v * Math.PI), leadingEdge(x) - depth];
      return { position, uv, sky: lerp(1, 0.3, depth / MOUTH_DEPTH) };
    }),
  );
  return bothSides(loft(pocket));
}

/** A flap that grows from the side of the head and rolls inward: dark on top, and white below and within. */
function cephalicFin(patches: Patches): Mesh {
  const flap = grid(8, 7, (u, v) => {
    const roll = (u - 0.5) * lerp(3.2, 5.6, v) - 0.9 * v * v;
    const girth = Math.sqrt(smoothstep(-0.25, 0.3, v)) * Math.sqrt(1 - 0.93 * v ** 4);
    const x = 0.143 + 0.014 * Math.sin(v * Math.PI) - 0.018 * v ** 3;
    const y = -0.03 * v * v + 0.037 * girth * Math.sin(roll);
    return [
      x + 0.025 * girth * Math.cos(roll),
      y,
      lerp(0.28, 0.5, Math.sin(v * 1.2) / Math.sin(1.2)),
    ];
  });
  return merge([wearing(flap, patches.horn), wearing(flip(flap), patches.white)]);
}

function nearMesh(patches: Patches): Mesh {
  const eye = translate(aim(sphere(0.017, 8, 5), [1, 0.2, 0.2]), [0.166, 0.011, 0.325]);
  return merge([
    paintedDisc(NEAR, patches, true),
    wearing(mouth(NEAR, 6), patches.mouth),
    bothSides(merge([cephalicFin(patches), wearing(eye, patches.eye)])),
    wearing(merge([grid(5, 8, tail), grid(6, 3, dorsalFin)]), patches.slate),
  ]);
}

function middleMesh(patches: Patches): Mesh {
  const trimmings = merge([bothSides(grid(5, 4, horn)), grid(3, 4, tail), grid(4, 1, dorsalFin)]);
  return merge([
    paintedDisc(MIDDLE, patches, true),
    wearing(mouth(MIDDLE, 2), patches.mouth),
    wearing(trimmings, patches.slate),
  ]);
}

function farMesh(patches: Patches): Mesh {
  const trimmings = merge([bothSides(grid(3, 2, horn)), grid(3, 2, tail)]);
  return merge([paintedDisc(FAR, patches, false), wearing(trimmings, patches.slate)]);
}

function shadowMesh(): Mesh {
  const whip = limb([
    [0, 0, -0.44, 0, 0],
    [0, 0, -0.6, 0.009, 0.009],
    [0, 0, -1.15, 0, 0],
  ]);
  const pieces = [
    disc(SHADOW, 1, false),
    disc(SHADOW, -1, false),
    bothSides(grid(4, 2, horn)),
    grid(4, 2, whip),
  ];
  return resize(merge(pieces), [1, SHADOW_SHRINK, 1]);
}

/** A reef manta with its wings spread level, for the vertex shader to flap. */
export function manta(): ModelNode[] {
  const patches = mantaPatches();
  const texture = paintPatches(TEXTURE_SIZE, Object.values(patches));
  const material = { name: "manta", texture, roughness: 0.55 };
  const meshes = [nearMesh(patches), middleMesh(patches), farMesh(patches)];
  return [...lodNodes(meshes, material), { name: "shadow", shape: shadowMesh() }];
}
