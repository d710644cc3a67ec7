import { liftSky, skyBaker } from "../../kit/bake";
import type { ModelNode } from "../../kit/glb";
import { bothSides, flip, grid, merge, rotateY, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { curve, radians, smoothstep, TAU } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { jointedLevels, paired, restingMesh } from "../joints";
import type { Joint } from "../joints";
import { limb } from "../limb";
import type { Section } from "../limb";
import { paintPatches, wearing } from "../patches";
import { furrowAt, PATCHES } from "./skin";

const TEXTURE_SIZE = 512;
const RIM_HEIGHT = 0.165;
const HIP_HEIGHT = 0.12;
const HIP_X = 0.13;
/** The share of the carapace's radius by which its marginal teeth stand out. */
const TOOTH = 0.1;
/** The joints move, so occlusion baked at rest is kept above this. */
const LEAST_SKY = 0.35;

/** The carapace's radius, by degrees from straight ahead. */
const outline = curve([
  [0, 0.15],
  [25, 0.16],
  [50, 0.19],
  [75, 0.218],
  [100, 0.19],
  [135, 0.16],
  [155, 0.152],
  [180, 0.143],
]);

/** From front to back: where each leg joins, how far it is swept back, and its relative reach. */
const LEGS = [
  { z: 0.035, sweep: radians(-17), reach: 0.94 },
  { z: -0.01, sweep: radians(5), reach: 1 },
  { z: -0.05, sweep: radians(27), reach: 0.98 },
  { z: -0.08, sweep: radians(53), reach: 0.84 },
];
/** A leg that points along +X from its hip, narrowing at each knee. */
const LEG: Section[] = [
  [-0.06, HIP_HEIGHT + 0.01, 0, 0.02, 0.018],
  [0.045, 0.125, 0, 0.017, 0.018],
  [0.09, 0.152, 0, 0.022, 0.027],
  [0.175, 0.2, 0, 0.02, 0.025],
  [0.21, 0.208, 0, 0.013, 0.015],
  [0.245, 0.188, 0, 0.018, 0.022],
  [0.305, 0.125, 0, 0.011, 0.013],
  [0.322, 0.1, 0, 0.014, 0.016],
  [0.355, 0.045, 0, 0.008, 0.009],
  [0.371, 0, 0, 0, 0],
];

const arm = limb([
  [0.07, 0.13, 0.045, 0.022, 0.022],
  [0.17, 0.12, 0.12, 0.028, 0.032],
  [0.235, 0.13, 0.165, 0.027, 0.03],
  [0.252, 0.135, 0.205, 0.036, 0.036],
  [0.235, 0.135, 0.25, 0, 0],
]);
const palm = limb([
  [0.25, 0.135, 0.205, 0, 0],
  [0.232, 0.135, 0.235, 0.032, 0.04],
  [0.198, 0.135, 0.275, 0.042, 0.06],
  [0.16, 0.135, 0.308, 0.032, 0.056],
  [0.142, 0.135, 0.322, 0, 0],
]);
const fixedFinger = limb([
  [0.18, 0.112, 0.292, 0.024, 0.03],
  [0.132, 0.098, 0.33, 0.019, 0.022],
  [0.088, 0.098, 0.352, 0.012, 0.014],
  [0.052, 0.12, 0.362, 0, 0],
]);
const movingFinger = limb([
  [0.178, 0.16, 0.293, 0.02, 0.026],
  [0.132, 0.182, 0.33, 0.017, 0.02],
  [0.085, 0.176, 0.353, 0.012, 0.014],
  [0.05, 0.142, 0.363, 0, 0],
]);
const eyeStalk = limb(
  [
    [0.048, 0.165, 0.125, 0.013, 0.013],
    [0.055, 0.2, 0.143, 0.009, 0.009],
    [0.06, 0.226, 0.151, 0.009, 0.009],
    [0.063, 0.238, 0.154, 0.018, 0.018],
    [0.066, 0.256, 0.157, 0.017, 0.017],
    [0.068, 0.267, 0.159, 0, 0],
  ],
  [0, 0, 1],
);

function shell(sides: number, rings: number, isTop: boolean, tooth: number): Mesh {
  const half = grid(sides, rings, (u, v) => {
    const [angle, reach] = [(u % 1) * TAU, Math.cos((v * Math.PI) / 2)];
    const degrees = 360 * Math.min(u, 1 - u);
    const isTooth = v === 0 && Math.round(u * sides) % 2 === 1 && degrees < 90;
    const radius = reach * outline(degrees) * (isTooth ? 1 + tooth : 1);
    const [x, z] = [reach * Math.sin(angle), reach * Math.cos(angle)];
    const bulge = v * (2 - v) * smoothstep(-0.6, 0.5, v);
    const y = RIM_HEIGHT + (isTop ? 0.07 * bulge - 0.007 * furrowAt(x, z) : -0.085 * bulge);
    return {
      position: [radius * Math.sin(angle), y, radius * Math.cos(angle)],
      uv: [(x + 1) / 2, (z + 1) / 2],
    };
  });
  return isTop ? wearing(half, PATCHES.carapace) : wearing(flip(half), PATCHES.underside);
}

function body(
  sides: number,
  topRings: number,
  bottomRings: number,
  tooth: number,
  eye: Mesh,
): Mesh {
  const halves = [shell(sides, topRings, true, tooth), shell(sides, bottomRings, false, tooth)];
  return merge([...halves, bothSides(wearing(eye, PATCHES.eye))]);
}

function legs(name: string, members: typeof LEGS): Joint {
  const meshes = members.map(({ z, sweep, reach }) => {
    const sections = LEG.map(([x, ...rest]): Section => [x * reach, ...rest]);
    const leg = grid(6, LEG.length - 1, limb(sections));
    return translate(rotateY(leg, sweep), [HIP_X, 0, z]);
  });
  const pivot: Vec3 = [HIP_X, HIP_HEIGHT, (members[0].z + members[1].z) / 2];
  return { name, pivot, mesh: wearing(merge(meshes), PATCHES.leg) };
}

function joints(): Joint[] {
  const fingers = wearing(
    merge([grid(5, 4, fixedFinger), grid(5, 4, movingFinger)]),
    PATCHES.finger,
  );
  const claw = merge([wearing(grid(8, 6, palm), PATCHES.armour), fingers]);
  const cheliped: Joint = {
    name: "arm-left",
    pivot: [0.12, 0.12, 0.085],
    mesh: wearing(grid(6, 6, arm), PATCHES.armour),
    children: [{ name: "claw-left", pivot: [0.243, 0.135, 0.218], mesh: claw }],
  };
  const gaits = [legs("legs-left-a", [LEGS[0], LEGS[2]]), legs("legs-left-b", [LEGS[1], LEGS[3]])];
  return [cheliped, ...gaits].flatMap(paired);
}

/** A reef crab standing with its claws held before its face. */
export function crab(): ModelNode[] {
  const texture = paintPatches(TEXTURE_SIZE, Object.values(PATCHES));
  const material = { name: "crab", texture, roughness: 0.4 };
  const bodies = [
    body(44, 7, 3, TOOTH, grid(8, 5, eyeStalk)),
    body(14, 3, 2, 0, grid(4, 3, eyeStalk)),
    body(8, 2, 1, 0, grid(3, 2, eyeStalk)),
  ];
  const moving = joints();
  const occlude = skyBaker(merge([bodies[0], restingMesh(moving)]), { ground: 0, bias: 0.004 });
  const bake = (mesh: Mesh) => liftSky(occlude(mesh), LEAST_SKY);
  return jointedLevels(bodies, moving, material, bake);
}
