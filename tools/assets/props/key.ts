import type { Material, ModelNode } from "../kit/glb";
import { bothSides, merge, rotateX, rotateY, rotateZ, tint, translate } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { linear } from "../kit/paint";
import { box, cutStone, machined, turned } from "../kit/shapes";
import { sphere, tube } from "../kit/tube";
import { lerp, steps, TAU } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { TREASURE_GOLD } from "./coin";

/** Metres. Each piece is this long about its own origin, so stacked along Y they make the key. */
const PIECE_LENGTH = 0.44;
const END = PIECE_LENGTH / 2;
const SHANK_RADIUS = 0.028;
const SIDES = 10;
const DULL: Vec3 = [0.6, 0.5, 0.4];
/** Darker than a coin, or a sunbeam would bleach away its modelling. */
const KEY_GOLD: Material = { ...TREASURE_GOLD, color: linear("#c8922e") };

function jewel(hex: string): Material {
  const color = linear(hex);
  return { name: "jewel", color, emissive: color, roughness: 0.1 };
}

/** A square peg under a piece, which the socket on top of the next one takes. */
const peg = (): Mesh => tint(box([-0.014, -END - 0.05, -0.014], [0.014, -END, 0.014]), DULL);

function socket(): Mesh {
  const radii = [SHANK_RADIUS, 0.046, 0.046, 0.022, 0.022, 0];
  const heights = [-0.06, -0.045, 0, 0, -0.05, -0.05].map((height) => END + height);
  return machined(radii, heights, SIDES);
}

/** A wire that winds inward about a point of the XY plane, from the angle `start`. */
function scroll([x, y]: number[], radius: number, start: number, turns: number): Mesh {
  const path = steps(22).map((t): Vec3 => {
    const [angle, reach] = [start + TAU * turns * t, radius * lerp(1, 0.2, t)];
    return [x + reach * Math.cos(angle), y + reach * Math.sin(angle), 0];
  });
  const wire = tube(path, { radius: (t) => lerp(0.019, 0.01, t), sides: 6, caps: true });
  return merge([wire, translate(sphere(0.017, 6, 4), path[path.length - 1])]);
}

function stone(radius: number, y: number): Mesh {
  const cut = cutStone(
    [0, 0.6, 1, 0.6, 0].map((share) => share * radius),
    [-0.7, -0.7, 0, 0.7, 0.7].map((share) => share * radius),
  );
  return translate(rotateX(cut, TAU / 4), [0, y, 0]);
}

function piece(metal: Mesh[], gem: Mesh, hex: string): ModelNode[] {
  const parts = [
    { mesh: merge(metal), material: KEY_GOLD },
    { mesh: gem, material: jewel(hex) },
  ];
  return [{ name: "lod0", parts }];
}

/** The handle: scrolls like breaking waves round a ruby, under a scallop's fan. */
export function createBow(): ModelNode[] {
  const neck = turned(
    [0, 0.046, 0.046, 0.026, 0.04, 0.02, 0.018],
    [-END, -END, -0.2, -0.18, -0.15, -0.12, -0.04],
    SIDES,
  );
  const waves = [
    scroll([0.115, -0.035], 0.125, -2.5, 1.4),
    scroll([0.085, 0.125], 0.075, -0.6, 1.3),
  ];
  const rib = turned([0.008, 0.017, 0], [0.05, 0.19, 0.215], 6);
  const fan = [-0.2, 0, 0.2].map((angle) => translate(rotateZ(rib, angle), [0, 0.02, 0]));
  const bezel = rotateX(machined([0, 0.075, 0.075, 0], [-0.02, -0.02, 0.02, 0.02], 12), TAU / 4);
  const metal = [peg(), neck, bothSides(merge(waves)), ...fan, translate(bezel, [0, 0.02, 0])];
  return piece(metal, stone(0.06, 0.02), "#ff2848");
}

/** The shaft: a rope of gold, caged round an emerald at its middle. */
export function createShank(): ModelNode[] {
  const core = turned(
    [0, 0.046, 0.046, SHANK_RADIUS, 0.02, 0.02],
    [-END, -END, -0.2, -0.18, -0.16, END - 0.05],
    SIDES,
  );
  const strand = steps(28).map((t): Vec3 => {
    const reach = SHANK_RADIUS + 0.06 * Math.exp(-(((t - 0.5) / 0.17) ** 2));
    const angle = 1.5 * TAU * t;
    return [reach * Math.sin(angle), lerp(-0.18, 0.17, t), reach * Math.cos(angle)];
  });
  const wire = tube(strand, { radius: 0.012, sides: 5 });
  const rope = [0, 1, 2].map((third) => rotateY(wire, (third * TAU) / 3));
  const gem = cutStone([0, 0.06, 0.06, 0], [-0.09, -0.03, 0.03, 0.09]);
  return piece([peg(), socket(), tint(core, DULL), ...rope], gem, "#20e088");
}

/** The end that turns the lock: a warded blade, set with a sapphire. */
export function createBit(): ModelNode[] {
  const pin = turned(
    [0, 0.03, 0.04, 0.022, SHANK_RADIUS, SHANK_RADIUS, 0.042, SHANK_RADIUS, SHANK_RADIUS],
    [-END, -0.21, -0.185, -0.16, -0.15, 0.09, 0.11, 0.13, END - 0.05],
    SIDES,
  );
  const plate = (left: number, bottom: number, right: number, top: number) =>
    box([left, bottom, -0.015], [right, top, 0.015]);
  const blade = [
    tint(plate(0, -0.135, 0.125, 0.065), DULL),
    plate(0.125, -0.135, 0.21, -0.1),
    plate(0.18, -0.1, 0.21, -0.07),
    plate(0.125, -0.052, 0.17, -0.018),
    plate(0.18, 0, 0.21, 0.03),
    plate(0.125, 0.03, 0.21, 0.065),
  ];
  const curl = scroll([-0.07, -0.03], 0.065, -0.9, -1.3);
  const gem = translate(stone(0.046, -0.035), [0.075, 0, 0]);
  return piece([socket(), pin, ...blade, curl], gem, "#4080ff");
}
