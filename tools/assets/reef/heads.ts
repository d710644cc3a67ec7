import { horizontal, leaning, sunflower } from "../kit/directions";
import { aim, mapVertices, merge, polygon, rotateY, translate } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { add, along, GOLDEN_ANGLE, multiply, normalize, scale, TAU } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { ringed } from "../nature/rings";
import { toneOf } from "./colony";
import type { Form } from "./colony";

/** Rings from the top down: how many corners each has, its radius, its height and its tone. */
type Profile = [corners: number, radius: number, y: number, tone: number][];

function turned(profile: Profile, color: Vec3, width: number, height: number): Mesh {
  return ringed(
    profile.map(([corners]) => corners),
    (ring, heading) => {
      const [, radius, y, tone] = profile[ring];
      const position = add(scale(horizontal(heading), radius * width), [0, y * height, 0]);
      return { position, color: toneOf(color, tone) };
    },
  );
}

const FINGER: Profile = [
  [1, 0, 1, 1],
  [4, 0.95, 0.88, 0.8],
  [3, 1.25, 0, 0.15],
];
const SPIKE: Profile = [
  [1, 0, 1, 0.88],
  [3, 1, 0, 0.4],
];
const BRANCHLET: Profile = [
  [1, 0, 1, 1],
  [3, 0.78, 0.9, 0.86],
  [3, 1.2, 0, 0.2],
];
const ANTLER: Profile = [
  [1, 0, 1, 1],
  [4, 0.7, 0.97, 0.88],
  [4, 1.3, 0, 0.25],
];
const CUSHION: Profile = [
  [1, 0, 1, 0.82],
  [5, 0.75, 0.72, 0.7],
  [4, 1.05, -0.1, 0.2],
];
const TUBE: Profile = [
  [1, 0, 0.7, 0],
  [7, 0.68, 1, 0.9],
  [8, 1.02, 0.92, 0.7],
  [6, 1.05, 0.55, 0.55],
  [4, 0.7, 0, 0.25],
];

/** A cushion of a few spikes, which stands for any bushy colony from afar. */
export const tuft: Form = (random, color) =>
  merge(
    sunflower(6, 1.35).map((direction) => {
      const spike = turned(SPIKE, color, 0.42, random.range(0.52, 0.92));
      const foot = multiply(direction, [0.35, 0, 0.35]);
      return shadedAsDome(
        translate(aim(spike, normalize(add(direction, [0, 0.45, 0]))), foot),
        direction,
        1.5,
      );
    }),
  );

/** Stands for any massive colony from afar. */
export const cushion: Form = (_, color) => turned(CUSHION, color, 0.9, 0.7);

/** Bends a part's normals toward the way that it faces out of its colony. */
function shadedAsDome(mesh: Mesh, outward: Vec3, strength: number): Mesh {
  return mapVertices(mesh, ({ normal }) => ({
    normal: normalize(along(normal, outward, strength)),
  }));
}

/** Acropora: a cushion of blunt branchlets, all turned up to the light. */
export const bristles: Form = (random, color, level) => {
  if (level > 0) return tuft(random, color, level);
  const branchlets = sunflower(40, 1.4).map((direction) => {
    const shoot = rotateY(
      turned(BRANCHLET, color, 0.08, random.range(0.36, 0.52)),
      random.range(0, TAU),
    );
    const foot = multiply(direction, [0.6, 0.26, 0.6]);
    const way = normalize(add(direction, [random.range(-0.2, 0.2), 0.7, random.range(-0.2, 0.2)]));
    return shadedAsDome(translate(aim(shoot, way), foot), direction, 0.6);
  });
  return merge([...branchlets, turned(CUSHION, scale(color, 0.36), 0.7, 0.36)]);
};

/** Staghorn: tall branches with side shoots. */
export const antlers: Form = (random, color, level) =>
  merge(
    sunflower(level === 0 ? 7 : 6, 0.95).map((direction) => {
      const height = random.range(0.9, 1.4);
      const foot = multiply(direction, [0.35, 0, 0.35]);
      const stem = turned(level === 0 ? ANTLER : SPIKE, color, level === 0 ? 0.065 : 0.16, height);
      const heading = random.range(0, TAU);
      const shoots = (level === 0 ? [0.3, 0.48, 0.66] : []).map((share, index) => {
        const shoot = turned(
          BRANCHLET,
          color,
          0.055,
          height * (1 - share) * random.range(0.5, 0.75),
        );
        const way = leaning(heading + index * GOLDEN_ANGLE, 0.7);
        return translate(aim(shoot, way), [0, share * height, 0]);
      });
      return translate(aim(merge([stem, ...shoots]), direction), foot);
    }),
  );

export const tubes: Form = (random, color, level) =>
  merge(
    sunflower(level === 0 ? 5 : 2, 0.55).map((direction) => {
      const tube = turned(level === 0 ? TUBE : FINGER, color, 0.2, random.range(0.9, 1.8));
      return translate(aim(tube, direction), multiply(direction, [0.6, -0.1, 0.6]));
    }),
  );

/** A gorgonian: flat twigs that fork in one plane. */
export const fan: Form = (random, color, level) => {
  const forks = level === 0 ? 5 : 2;
  function twig(from: Vec3, tilt: number, fork: number): Mesh[] {
    const length = (level === 0 ? 0.46 : 0.75) * 0.86 ** fork * random.range(0.75, 1.25);
    const to = along(from, leaning(TAU / 4, tilt), length);
    const across = scale(leaning(TAU / 4, tilt + TAU / 4), level === 0 ? 0.04 : 0.15);
    const corner = (position: Vec3, share: number) => ({
      position,
      color: toneOf(color, 0.5 + (0.3 * share) / forks),
    });
    const blade = polygon([
      corner(along(from, across, -1), fork),
      corner(add(from, across), fork),
      corner(along(to, leaning(TAU / 4, tilt), 0.4 * length), fork + 1),
    ]);
    if (fork === forks) return [blade];
    const spread = 0.5 * 0.82 ** fork;
    return [blade, ...[-1, 1].flatMap((side) => twig(to, tilt + side * spread, fork + 1))];
  }
  const twigs = [-0.45, 0.45].flatMap((tilt) => twig([0, -0.1, 0], tilt, 0));
  const lit = mapVertices(merge(twigs), () => ({ normal: normalize([0, 1, 0.5]) }));
  return rotateY(lit, random.range(0, TAU));
};
