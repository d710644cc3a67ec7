import { merge, rotateY, tint, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { linear } from "../../kit/paint";
import { lathe, spline, tube } from "../../kit/tube";
import { add, mix, steps, TAU } from "../../kit/vector";
import { transom } from "./stern";
import type { Detail } from "./timber";

const LANTERN_ROOT = add(transom(-1.8, 28.6), [0, 0, -0.05]);
/** The centre of the lantern's glass: out from the starboard quarter, abaft the transom. */
export const LANTERN = add(LANTERN_ROOT, [0.2, -0.75, -1.6]);

export function lanternGlass(): Mesh {
  return translate(
    lathe(
      [
        [0.15, -0.26],
        [0.24, 0.08],
        [0.21, 0.26],
      ],
      6,
    ),
    LANTERN,
  );
}

/** The lantern's verdigris cage, and the scrolled bracket that it hangs from. */
export function lanternFrame(detail: Detail): Mesh {
  const hood = lathe(
    [
      [0, 0.25],
      [0.29, 0.25],
      [0.2, 0.36],
      [0.08, 0.44],
      [0.1, 0.52],
      [0, 0.62],
    ],
    6,
  );
  const base = lathe(
    [
      [0, -0.44],
      [0.05, -0.34],
      [0.19, -0.29],
      [0.19, -0.25],
      [0, -0.25],
    ],
    6,
  );
  const bar = tube(
    [
      [0, -0.26, 0.155],
      [0, 0.08, 0.245],
      [0, 0.26, 0.215],
    ],
    { radius: 0.018, sides: 3 },
  );
  const bars = steps(5, 0, (5 / 6) * TAU).map((angle) => rotateY(bar, angle));
  const hook = add(LANTERN, [0, 0.6, 0]);
  const crown = add(mix(LANTERN_ROOT, hook, 0.65), [0, 0.6, 0]);
  const segments = detail === "near" ? 10 : 4;
  const arm = tube(spline([LANTERN_ROOT, crown, add(hook, [0, 0.3, -0.03]), hook], segments), {
    radius: 0.04,
    sides: 4,
  });
  const strut = tube(
    spline(
      [transom(-1.8, 25.5), add(mix(LANTERN_ROOT, hook, 0.3), [0, -0.2, 0]), crown],
      segments / 2,
    ),
    { radius: 0.03, sides: 4 },
  );
  return tint(
    merge([translate(merge([hood, base, ...bars]), LANTERN), arm, strut]),
    linear("#6fa08c"),
  );
}
