import { lodNodes, type ModelNode } from "../kit/glb";
import { bothSides, grid, merge, smoothNormals } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { paint, srgb } from "../kit/paint";
import { along, curve, lerp, mix, smoothstep, TAU } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";

const CAPE = srgb("#39475a");
const FLANK = srgb("#8496a8");
const BELLY = srgb("#f6f0ec");
const EYE = srgb("#10141a");

/** By the share of the way from the snout: the back, the belly and half the breadth. */
const back = curve([
  [0, -0.018],
  [0.012, -0.008],
  [0.065, 0.002],
  [0.09, 0.034],
  [0.15, 0.064],
  [0.38, 0.096],
  [0.62, 0.072],
  [0.8, 0.036],
  [0.93, 0.008],
  [0.97, 0],
]);
const belly = curve([
  [0, -0.018],
  [0.012, -0.029],
  [0.08, -0.042],
  [0.2, -0.074],
  [0.42, -0.094],
  [0.64, -0.06],
  [0.8, -0.034],
  [0.93, -0.008],
  [0.97, 0],
]);
const breadth = curve([
  [0, 0],
  [0.012, 0.01],
  [0.065, 0.019],
  [0.12, 0.048],
  [0.36, 0.084],
  [0.6, 0.058],
  [0.8, 0.018],
  [0.93, 0.012],
  [0.97, 0],
]);
const STATIONS = [
  0, 0.012, 0.065, 0.078, 0.095, 0.13, 0.2, 0.29, 0.38, 0.48, 0.58, 0.68, 0.78, 0.87, 0.93, 0.97,
];
/** Where the texture is the colour of the cape. */
const ON_CAPE: Vec2 = [0.5, 0.98];

function onBody(aft: number, round: number): Vec3 {
  const angle = round * Math.PI;
  const y = lerp(belly(aft), back(aft), (1 - Math.cos(angle)) / 2);
  return [breadth(aft) * Math.sin(angle), y, 0.5 - aft];
}

/** The texture runs from the snout aft, and from the belly round to the back. */
function flank(): Mesh {
  const last = STATIONS.length - 1;
  return grid(7, last, (round, row) => {
    const aft = STATIONS[Math.round(last * (1 - row))];
    return { position: onBody(aft, round), uv: [aft, round] };
  });
}

/** A spinner's three bands, the stripe from its eye to its flipper, and its dark lips. */
function skin(aft: number, round: number): Vec3 {
  const [, y] = onBody(aft, round);
  const capeEdge = 0.66 - 0.08 * Math.sin(9 * aft - 1.9);
  const bellyEdge = 0.4 * smoothstep(0.86, 0.55, aft) * smoothstep(-0.08, 0.1, aft);
  const side = mix(BELLY, FLANK, smoothstep(-0.05, 0.05, round - bellyEdge));
  const banded = mix(side, CAPE, smoothstep(-0.05, 0.05, round - capeEdge));
  const mouth = smoothstep(0.004, 0.001, Math.abs(y + 0.019 - 1.1 * aft * aft));
  const stripe = smoothstep(0.011, 0.004, Math.abs(y + 0.002 + 0.42 * (aft - 0.14)));
  const marks = Math.max(
    aft < 0.118 ? mouth : 0,
    aft > 0.14 && aft < 0.27 ? 0.6 * stripe : 0,
    smoothstep(0.04, 0, aft),
  );
  const eye = smoothstep(0.0085, 0.0055, Math.hypot(aft - 0.138, y - 0.002));
  return mix(mix(banded, CAPE, marks), EYE, eye);
}

/** A foil that reaches along `span` from its root, sweeping back as it tapers. */
function fin(root: Vec3, span: Vec3, across: Vec3, chord: number, sweep: number): Mesh {
  return grid(6, 4, (round, out) => {
    const width = chord * (1 - out) ** 0.7 * (1 - 0.9 * out * (1 - out));
    const aft = sweep * out ** 1.5 + (width / 2) * Math.cos(TAU * round);
    const middle = along(along(root, span, out), [0, 0, -1], aft);
    return { position: along(middle, across, 0.075 * width * Math.sin(TAU * round)), uv: ON_CAPE };
  });
}

/** A spinner dolphin, one unit from beak to flukes. */
export function dolphin(): ModelNode[] {
  const flipper = fin([0.05, -0.048, 0.24], [0.095, -0.06, 0], [-0.5, -0.85, 0], 0.07, 0.085);
  const fluke = fin([0, 0, -0.425], [0.135, 0, 0], [0, -1, 0], 0.095, 0.075);
  const dorsal = fin([0, 0.075, 0.02], [0, 0.115, 0], [1, 0, 0], 0.16, 0.09);
  const mesh = smoothNormals(merge([bothSides(merge([flank(), flipper, fluke])), dorsal]));
  return lodNodes([mesh], { name: "dolphin", texture: paint([256, 64], skin), roughness: 0.25 });
}
