import { lodNodes, type ModelNode } from "../kit/glb";
import { bothSides, merge, smoothNormals } from "../kit/mesh";
import { paint, srgb } from "../kit/paint";
import { mix, smoothstep } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { bodyOf, fin, flankOf, type Foil } from "./cetacean";

const CAPE = srgb("#39475a");
const FLANK = srgb("#8496a8");
const BELLY = srgb("#f6f0ec");
const EYE = srgb("#10141a");

const onBody = bodyOf({
  back: [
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
  ],
  belly: [
    [0, -0.018],
    [0.012, -0.029],
    [0.08, -0.042],
    [0.2, -0.074],
    [0.42, -0.094],
    [0.64, -0.06],
    [0.8, -0.034],
    [0.93, -0.008],
    [0.97, 0],
  ],
  breadth: [
    [0, 0],
    [0.012, 0.01],
    [0.065, 0.019],
    [0.12, 0.048],
    [0.36, 0.084],
    [0.6, 0.058],
    [0.8, 0.018],
    [0.93, 0.012],
    [0.97, 0],
  ],
});
const STATIONS = [
  0, 0.012, 0.065, 0.078, 0.095, 0.13, 0.2, 0.29, 0.38, 0.48, 0.58, 0.68, 0.78, 0.87, 0.93, 0.97,
];
/** Where the texture is the colour of the cape. */
const ON_CAPE: Vec2 = [0.5, 0.98];
/** A flipper, a fluke and the dorsal fin. */
const FINS: Foil[] = [
  {
    root: [0.05, -0.048, 0.24],
    span: [0.095, -0.06, 0],
    across: [-0.5, -0.85, 0],
    chord: 0.07,
    sweep: 0.085,
  },
  { root: [0, 0, -0.425], span: [0.135, 0, 0], across: [0, -1, 0], chord: 0.095, sweep: 0.075 },
  { root: [0, 0.075, 0.02], span: [0, 0.115, 0], across: [1, 0, 0], chord: 0.16, sweep: 0.09 },
];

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

/** A spinner dolphin, one unit from beak to flukes. */
export function dolphin(): ModelNode[] {
  const [flipper, fluke, dorsal] = FINS.map((foil) => fin(foil, ON_CAPE));
  const side = merge([flankOf(onBody, STATIONS, 7), flipper, fluke]);
  const mesh = smoothNormals(merge([bothSides(side), dorsal]));
  return lodNodes([mesh], { name: "dolphin", texture: paint([256, 64], skin), roughness: 0.25 });
}
