import { steps } from "../../kit/vector";
import { between, curveOf, gap, knotsOf, trace, type Point } from "./outline";
import type { Fin, RayedFin } from "./species";

/** How far the membrane dips behind a spine, as a share of the spine's length. */
const NOTCH_DEPTH = 0.17;
/** Where the dip is deepest, as a share of the way to the next spine. */
const NOTCH_PLACE = 0.3;
const ROOT_STEPS = 40;

/** A straight line over a fin: a ray from root to edge, or a chord from front to rear. */
export type Rib = [Point, Point];

export function isRayed(fin: Fin): fin is RayedFin {
  return "rays" in fin;
}

/** The rib at each share of the way across a fin. */
export function ribsAt(fin: Fin, shares: number[]): Rib[] {
  const from = curveOf(isRayed(fin) ? fin.root : fin.leading);
  const to = curveOf(isRayed(fin) ? fin.edge : fin.trailing);
  return shares.map((share) => [from(share), to(share)]);
}

/** Ribs close enough to follow the outline, with one on every corner, spine and notch. */
export function ribsOf(fin: Fin, spacing: number): Rib[] {
  const knots = knotsOf(isRayed(fin) ? fin.edge : fin.leading);
  const spans = knots.length - 1;
  const shares = knots.slice(1).flatMap((knot, span) => {
    const count = Math.max(1, Math.round(gap(knots[span], knot) / spacing));
    return Array.from({ length: count }, (_, step) => (span + step / count) / spans);
  });
  if (!isRayed(fin) || !fin.spines) return ribsAt(fin, [...shares, 1]);

  const pitch = 1 / fin.rays;
  const spiny: Rib[] = ribsAt(fin, [0]);
  for (let spine = 1; spine <= fin.spines; spine++) {
    const [ray, [root, edge]] = ribsAt(fin, [spine * pitch, (spine + NOTCH_PLACE) * pitch]);
    spiny.push(ray, [root, between(edge, root, NOTCH_DEPTH)]);
  }
  const softFrom = (fin.spines + 2 * NOTCH_PLACE) * pitch;
  return [...spiny, ...ribsAt(fin, [...shares.filter((share) => share > softFrom), 1])];
}

/** The polygon round a fin, without its notches. */
export function outlineOf(fin: Fin): Point[] {
  if (isRayed(fin)) return [...trace(fin.root), ...trace(fin.edge).reverse()];
  return [...trace(fin.leading), ...trace(fin.trailing).reverse().slice(1)];
}

/** The line along which a fin joins the body, as points close together. */
export function rootOf(fin: Fin): Point[] {
  const hinge = hingeOf(fin);
  if (isRayed(fin)) return steps(ROOT_STEPS).map(curveOf(fin.root));
  return steps(ROOT_STEPS).map((share) => between(...hinge, share));
}

/** The two ends of the line where a fin joins the body. */
export function hingeOf(fin: Fin): Rib {
  const [first, last] = ribsAt(fin, [0, 1]);
  return isRayed(fin) ? [first[0], last[0]] : first;
}
