import type { Mesh } from "../../kit/mesh";
import { lerp } from "../../kit/vector";
import { isRayed, ribsAt } from "./fin";
import { between } from "./outline";
import { twoFaced, type Knot, type Placement } from "./shapes";
import type { Panel } from "./skin";
import type { Fin, RayedFin } from "./species";

/** A fin whose rays stand apart, as a lionfish's do. */
export type PlumedFin = RayedFin & { webbing: number };

/** Rows across the free part of a plume: how far along it each lies, and its share of the width. */
const OUTLINES = {
  feathered: [
    [0.12, 1],
    [0.45, 0.95],
    [0.78, 0.65],
  ],
  plain: [],
};

export function isPlumed(fin: Fin): fin is PlumedFin {
  return isRayed(fin) && fin.webbing !== undefined;
}

export function plumesMesh(
  fin: PlumedFin,
  outline: keyof typeof OUTLINES,
  place: Placement,
  panel: Panel,
): Mesh {
  const { rays, webbing, plumeWidth = 1 } = fin;
  const plumes = Array.from({ length: rays }, (_, ray) => {
    const knot = (along: number, aside: number): Knot => {
      const [rib] = ribsAt(fin, [(ray + 0.5 + aside / 2) / rays]);
      return { point: between(...rib, along), out: 0 };
    };
    const rows = [
      [0, 1],
      [webbing, 1],
      ...OUTLINES[outline].map(([free, width]) => [lerp(webbing, 1, free), width * plumeWidth]),
    ].map(([along, width]) => [knot(along, -width), knot(along, width)]);
    const strip = rows.slice(1).flatMap(([left, right], before) => [
      [rows[before][0], left, right],
      [rows[before][0], right, rows[before][1]],
    ]);
    return [...strip, [...rows[rows.length - 1], knot(1, 0)]];
  });
  return twoFaced(plumes.flat(), place, panel);
}
