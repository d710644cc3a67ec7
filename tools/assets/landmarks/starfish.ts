import type { Material, ModelNode } from "../kit/glb";
import { grid, mapVertices, merge, smoothNormals, translate } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { hash, tilingCells } from "../kit/noise";
import { normalMap, paint, srgb } from "../kit/paint";
import { lathe } from "../kit/tube";
import { curve, mix, rotateAbout, smoothstep, TAU } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { levels } from "../nature/levels";

const BUDGET: Vec3 = [500, 100, 20];
const ARMS = [0, 1, 2, 3, 4];
/** Metres. */
const ARM_LENGTH = 0.158;
const ROOT_HALF_WIDTH = 0.034;
const KNOB: Vec2[] = [
  [0.012, -0.009],
  [0.0055, 0.006],
  [0, 0.009],
];
/** Shares of an arm's length. */
const KNOB_STATIONS = [0.2, 0.42, 0.62, 0.81];
const TEXTURE_SIZE = 256;

const RED = srgb("#dc2a1c");
const ORANGE = srgb("#ff9a36");
/** The corner of the texture, which no arm reaches, is plain and colours the knobs. */
const KNOB_UV: Vec2 = [0.04, 0.04];
const KNOB_COLOR = srgb("#ffc860");

const widthAt = curve([
  [0, 1],
  [0.25, 0.72],
  [0.6, 0.5],
  [0.9, 0.32],
  [1, 0.12],
]);
const heightAt = curve([
  [0, 0.046],
  [0.3, 0.035],
  [0.88, 0.019],
  [1, 0.006],
]);

/** `across` runs from -1 to 1. At the root, an arm is a wedge that meets its neighbours. */
function onArm(arm: number, across: number, outward: number): Vec3 {
  const notch = (Math.abs(across) * ROOT_HALF_WIDTH) / Math.tan(TAU / 10);
  const curl = 0.07 * (hash(arm, 3) - 0.5) * outward ** 2.5;
  const x = across * ROOT_HALF_WIDTH * widthAt(outward) + curl;
  const y = heightAt(outward) * (1 - Math.abs(across) ** 2.4);
  return rotateAbout([x, y, notch + (ARM_LENGTH - notch) * outward], [0, 1, 0], (arm * TAU) / 5);
}

function body(columns: number, rows: number): Mesh {
  const arms = ARMS.map((arm) =>
    grid(columns, rows, (u, v) => {
      const position = onArm(
        arm,
        Math.cos(u * Math.PI),
        Math.sin((v * Math.PI) / 2) * 0.4 + 0.6 * v,
      );
      const uv: Vec2 = [
        0.5 + position[0] / (2.1 * ARM_LENGTH),
        0.5 + position[2] / (2.1 * ARM_LENGTH),
      ];
      return { position, uv };
    }),
  );
  return smoothNormals(merge(arms));
}

function knobs(): Mesh {
  const knob = mapVertices(lathe(KNOB, 4), () => ({ uv: KNOB_UV }));
  return merge(
    ARMS.flatMap((arm) => KNOB_STATIONS.map((outward) => translate(knob, onArm(arm, 0, outward)))),
  );
}

function skin(): Material {
  const wart = (u: number, v: number) => smoothstep(0.48, 0.2, tilingCells(u, v, 30).nearest);
  const texture = paint(TEXTURE_SIZE, (u, v) => {
    const reach = Math.hypot(u - 0.5, v - 0.5);
    if (reach > 0.55) return KNOB_COLOR;
    return mix(RED, ORANGE, Math.max(0.85 * wart(u, v), smoothstep(0.3, 0.55, reach)));
  });
  const normalTexture = normalMap(TEXTURE_SIZE, (u, v) => 0.007 * wart(u, v));
  return { name: "starfish", texture, normalTexture: { ...normalTexture, quality: 50 } };
}

/** A knobbed sea star, with its arms curled a little this way and that. */
export function starfish(): ModelNode[] {
  const meshes = [merge([body(4, 6), knobs()]), body(2, 5), body(2, 1)];
  return levels(meshes, { material: skin(), budget: BUDGET, leastSky: 0.6 });
}
