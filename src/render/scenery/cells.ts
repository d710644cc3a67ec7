import { Vector3 } from "@babylonjs/core/Maths/math.vector";
import type { PlacedProp } from "./layout";

/** Metres along the side of a cell of small props, and of one of large props. */
const SIDES = { small: 12, large: 48 };
/** Metres of radius from which a prop is large. It would swell a cell of small ones. */
const LARGE_RADIUS = 2;

/** Props that lie together, so that a view can pass over all of them at once. */
export interface Cell {
  /** Its stretch of the list of props. */
  first: number;
  end: number;
  /** The sphere round their middles, and the radius of the largest of them. */
  x: number;
  y: number;
  z: number;
  spread: number;
  largestRadius: number;
  /** The greatest radius times its look's `detail`, which decides how far off a prop is drawn. */
  largestSize: number;
  /** The y of the highest point of any. */
  top: number;
}

/** The props in a new order, in which each cell's are together. */
export function sortIntoCells(unsorted: PlacedProp[]): { props: PlacedProp[]; cells: Cell[] } {
  const groups = new Map<string, PlacedProp[]>();
  for (const prop of unsorted) {
    const side = prop.radius < LARGE_RADIUS ? SIDES.small : SIDES.large;
    const key = [side, Math.floor(prop.centre.x / side), Math.floor(prop.centre.z / side)].join();
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(prop);
  }
  const props: PlacedProp[] = [];
  const cells = [...groups.values()].map((members): Cell => {
    const greatest = (measure: (prop: PlacedProp) => number) => Math.max(...members.map(measure));
    const middle = members
      .reduce((sum, { centre }) => sum.addInPlace(centre), Vector3.Zero())
      .scaleInPlace(1 / members.length);
    return {
      first: props.length,
      end: props.push(...members),
      x: middle.x,
      y: middle.y,
      z: middle.z,
      spread: greatest(({ centre }) => Vector3.Distance(centre, middle)),
      largestRadius: greatest(({ radius }) => radius),
      largestSize: greatest(({ radius, look }) => radius * look.detail),
      top: greatest(({ top }) => top),
    };
  });
  return { props, cells };
}
