import { lodNodes, type ModelNode } from "../kit/glb";
import { bothSides, grid, mapVertices, merge, smoothNormals, translate } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { hash, noise } from "../kit/noise";
import { normalMap, paint, srgb } from "../kit/paint";
import { sphere } from "../kit/tube";
import { along, curve, lerp, mix, scale, smoothstep, steps, TAU } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { bodyOf, fin, flankOf } from "./cetacean";

const SLATE = srgb("#2f3a49");
const SCUFFED = srgb("#5d6b7c");
const WHITE = srgb("#f4f3ee");
const GROOVE = srgb("#3a4352");
const BARNACLE = srgb("#d8cfb4");
const EYE = srgb("#090b0f");
const TEXTURE_SIZE: Vec2 = [512, 256];

/** A flat rostrum over a deep throat, the hump that names it, and a thin stock. */
const onBody = bodyOf({
  back: [
    [0, 0.006],
    [0.012, 0.02],
    [0.1, 0.04],
    [0.2, 0.064],
    [0.36, 0.09],
    [0.54, 0.082],
    [0.64, 0.074],
    [0.76, 0.04],
    [0.9, 0.01],
    [0.93, 0],
  ],
  belly: [
    [0, 0.006],
    [0.012, -0.018],
    [0.07, -0.058],
    [0.2, -0.104],
    [0.38, -0.118],
    [0.56, -0.088],
    [0.7, -0.05],
    [0.78, -0.04],
    [0.9, -0.01],
    [0.93, 0],
  ],
  breadth: [
    [0, 0],
    [0.012, 0.024],
    [0.08, 0.06],
    [0.22, 0.09],
    [0.38, 0.102],
    [0.56, 0.074],
    [0.72, 0.032],
    [0.86, 0.014],
    [0.93, 0],
  ],
});
const STATIONS = [0, 0.004, 0.012, 0.035, ...steps(19, 0.07, 0.9), 0.93];
/** How far round from the belly the mouth lies. It turns down at its corner, by the eye. */
const lipAt = curve([
  [0, 0.6],
  [0.08, 0.7],
  [0.18, 0.68],
  [0.245, 0.55],
]);
const EYE_AT: Vec2 = [0.258, 0.58];
/** Grooves on each side of the throat, and how far aft they run. */
const PLEATS = 10;
const NAVEL = 0.56;
/** Where the texture is plain slate. The strip behind the body's end paints flippers and flukes. */
const ON_BACK: Vec2 = [0.5, 0.98];
const FIN_STRIP: Vec2 = [0.94, 0.995];

/** By the share of the way out. */
const flipperChord = curve([
  [0, 0.055],
  [0.28, 0.078],
  [0.7, 0.052],
  [0.94, 0.03],
  [1, 0],
]);
const flukeEdges = {
  leading: curve([
    [0, 0.85],
    [0.25, 0.885],
    [0.75, 0.935],
    [1, 1.005],
  ]),
  trailing: curve([
    [0, 0.965],
    [0.12, 0.992],
    [0.45, 0.997],
    [0.8, 0.988],
    [1, 1.005],
  ]),
};

/** From 1 on the throat's grooves to 0 between them and away from them. */
function grooveAt(aft: number, round: number): number {
  const reach = 0.5 * smoothstep(NAVEL + 0.08, 0.25, aft) + 0.06;
  const pleated = smoothstep(NAVEL, NAVEL - 0.1, aft) * smoothstep(0.01, 0.04, aft);
  const across = (PLEATS * round) / reach;
  return round < reach ? pleated * smoothstep(0.55, 0.95, Math.cos(TAU * across)) : 0;
}

function bodySkin(aft: number, round: number): Vec3 {
  const point = onBody(aft, round);
  const mottle = noise(point, 26, { octaves: 3 });
  const back = mix(SLATE, SCUFFED, 0.6 * smoothstep(0, 0.7, noise(point, 12, { octaves: 4 })));
  const whiteEdge = 0.47 * smoothstep(0.85, 0.3, aft) * smoothstep(-0.1, 0.1, aft);
  const pied = mix(WHITE, back, smoothstep(-0.025, 0.025, round - whiteEdge + 0.16 * mottle));
  const crust = smoothstep(0.09, 0.03, aft + 0.06 * round) * smoothstep(0, 0.2, noise(point, 150));
  const lip = aft < 0.25 ? smoothstep(0.014, 0.004, Math.abs(round - lipAt(aft))) : 0;
  const eye = smoothstep(0.008, 0.005, Math.hypot(aft - EYE_AT[0], 0.3 * (round - EYE_AT[1])));
  const marked = mix(mix(pied, GROOVE, 0.85 * grooveAt(aft, round)), BARNACLE, crust);
  return mix(marked, EYE, Math.max(0.9 * lip, eye));
}

/** `round` goes from the trailing edge over the top to the leading edge, at 0.5, and back beneath. */
function finSkin(out: number, round: number): Vec3 {
  const blotch = noise([3 * out, 5 * round, 0], 3, { octaves: 3 });
  const darkTop = smoothstep(0.52, 0.47, round) * smoothstep(0.1, -0.1, out - 0.6 + 0.6 * blotch);
  const edge = Math.min(round, 1 - round, Math.abs(round - 0.5));
  return mix(WHITE, SLATE, Math.max(darkTop, smoothstep(0.07, 0.03, edge + 0.12 * blotch)));
}

function skin(u: number, v: number): Vec3 {
  const [first, last] = FIN_STRIP;
  return u < first - 0.004 ? bodySkin(u, v) : finSkin((u - first) / (last - first), v);
}

/** A third of its length, and knobbed along the leading edge. */
function flipper(): Mesh {
  return grid(8, 22, (round, out) => {
    const chord = flipperChord(out);
    const forward = -Math.cos(TAU * round);
    const knobs = 0.0045 * Math.cos(11 * TAU * out) * Math.max(forward, 0) ** 2 * (1 - out ** 6);
    const middle = along([0.08, -0.05, 0.19], [0.27, -0.1 + 0.03 * out, -0.05 - 0.07 * out], out);
    const onChord = along(middle, [0.3, 0, 0.95], (forward * chord) / 2 + knobs);
    const position = along(onChord, [0.3, 0.95, 0], -0.11 * chord * Math.sin(TAU * round));
    return { position, uv: [lerp(...FIN_STRIP, out), round] };
  });
}

/** Notched in the middle, with a ragged trailing edge. */
function fluke(): Mesh {
  return grid(6, 14, (round, out) => {
    const ragged = 0.005 * hash(Math.round(14 * out)) * (1 - out);
    const [leading, trailing] = [flukeEdges.leading(out), flukeEdges.trailing(out) - ragged];
    const aft = lerp(leading, trailing, (1 + Math.cos(TAU * round)) / 2);
    const y = 0.012 * out ** 3 - 0.085 * (trailing - leading) * Math.sin(TAU * round);
    return {
      position: [0.175 * out, y, 0.5 - aft],
      uv: [lerp(...FIN_STRIP, 0.5 * out), round],
    };
  });
}

/** The knobs along its rostrum and its lower jaw. */
function tubercles(): Mesh[] {
  const knob = mapVertices(sphere(0.0052, 5, 3), () => ({ uv: ON_BACK }));
  return steps(5, 0.025, 0.17).flatMap((aft, index) =>
    [1, 0.82, lipAt(aft) - 0.09].map((round, row) => {
      const [x, y, z] = onBody(aft + 0.012 * hash(index, row), round);
      return translate(knob, along([x, y, z], scale([x, y, 0], -1), 0.015));
    }),
  );
}

/** A humpback whale, one unit from snout to flukes. */
export function humpback(): ModelNode[] {
  const dorsal = fin(
    { root: [0, 0.06, -0.13], span: [0, 0.046, 0], across: [1, 0, 0], chord: 0.15, sweep: 0.05 },
    ON_BACK,
  );
  const side = merge([flankOf(onBody, STATIONS, 11), flipper(), fluke(), ...tubercles()]);
  const relief = normalMap(TEXTURE_SIZE, (aft, round) => -0.0022 * grooveAt(aft, round));
  return lodNodes([smoothNormals(merge([bothSides(side), dorsal]))], {
    name: "humpback",
    texture: paint(TEXTURE_SIZE, skin),
    normalTexture: { ...relief, quality: 60 },
    roughness: 0.3,
  });
}
