/** How a cauliflower coral branches, for the lone colony and for those built into reefs. */
import { sunflower } from "../kit/directions";
import { createRandom } from "../kit/noise";
import type { Rod } from "../kit/sculpt";
import { add, distance, mix, multiply, normalize, scale } from "../kit/vector";
import type { Vec3 } from "../kit/vector";

/** Radians from upright to the lowest tips. */
const SPREAD = 1.55;
const SQUAT: Vec3 = [0.97, 1.02, 0.97];
/** A tip's radius, and how far it strays, as shares of the even spacing between tips. */
const GIRTH = 0.27;
const STRAY = 0.14;
/** Shares of the colony's radius: its solid heart, and where a branch forks. */
const HEART = 0.56;
const FORK = 0.6;

export interface Branch {
  stem: Rod;
  /** Side by side, from one edge of the branch to the other. */
  lobes: Rod[];
}

/** Strings neighbouring tips into short rows. Each row is the crest of one flattened branch. */
function crestsOf(tips: Vec3[], spacing: number, seed: number): Vec3[][] {
  const random = createRandom(seed);
  const left = new Set(tips);
  const crests: Vec3[][] = [];
  for (const first of left) {
    left.delete(first);
    const crest = [first];
    const wanted = random.pick([2, 2, 3, 3]);
    while (crest.length < wanted) {
      const last = crest[crest.length - 1];
      const [next] = [...left]
        .filter((tip) => distance(tip, last) < 1.35 * spacing)
        .filter((tip) => last === first || distance(tip, first) > 1.5 * spacing)
        .sort((a, b) => distance(a, last) - distance(b, last));
      if (!next) break;
      left.delete(next);
      crest.push(next);
    }
    crests.push(crest);
  }
  return crests;
}

/** A dome of flat branches that widen and fork into so many blunt tips in all. */
export function growBranches(radius: number, tipCount: number, seed: number): Branch[] {
  const random = createRandom(seed);
  const spacing = Math.sqrt(7 / tipCount);
  const girth = GIRTH * spacing * radius;
  const stray = () => random.range(-STRAY, STRAY) * spacing;
  const tips = sunflower(tipCount, SPREAD).map((tip) =>
    normalize(add(tip, [stray(), stray(), stray()])),
  );
  return crestsOf(tips, spacing, seed).map((crest) => {
    const middle = normalize(crest.reduce(add));
    const reach = radius * random.range(0.92, 1.04) - girth;
    const place = (direction: Vec3, share: number) =>
      multiply(scale(normalize(direction), reach * share), SQUAT);
    const stem: Rod = { from: [0, 0, 0], to: place(middle, FORK), radii: [girth, 0.8 * girth] };
    const lobes = crest.map((tip): Rod => ({
      from: place(mix(tip, middle, 0.75), FORK),
      to: place(mix(tip, middle, 0.22), random.range(0.95, 1.06)),
      radii: [0.8 * girth, girth * random.range(0.92, 1.1)],
    }));
    return { stem, lobes };
  });
}

/** The branches, and the solid heart from which they rise. */
export function rodsOf(branches: Branch[], radius: number): Rod[] {
  const low: Vec3 = [0, -0.1 * radius, 0];
  return [
    { from: low, to: [0, 0, 0], radii: [HEART * radius, HEART * radius] },
    ...branches.flatMap(({ stem, lobes }) => [stem, ...lobes]),
  ];
}
