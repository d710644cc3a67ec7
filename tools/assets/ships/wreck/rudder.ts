import { merge, rotate, tint, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { add, mix, normalize, steps } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { transom } from "./lines";
import { timber } from "./timber";

/** Radians from amidships. */
const RUDDER_ANGLE = 0.45;

/** Four baulks strapped together, swung hard over on the stern post. */
export function rudder(): Mesh {
  const [, headY, headZ] = transom(0, 19);
  const [, heelY, heelZ] = transom(0, 3);
  const heel: Vec3 = [0, heelY - headY, heelZ - headZ];
  const baulks = [1, 0.78, 0.66, 0.52].map((share, index) => {
    const path = steps(3, 0, share).map((t) =>
      add(mix(heel, [0, 0, 0], t), [0, 0, -0.34 - 0.37 * index]),
    );
    return timber(path, 0.36, 0.24 - 0.02 * index, [1, 0, 0]);
  });
  const straps = [0.25, 0.46].map((t) => {
    const hinge = mix(heel, [0, 0, 0], t);
    return tint(timber([hinge, add(hinge, [0, 0, -1.6])], 0.29, 0.13), [0.62, 0.36, 0.24]);
  });
  const post = timber([heel, [0, 0, 0]], 0.36, 0.34, [1, 0, 0]);
  const blade = rotate(merge([...baulks, ...straps]), normalize(heel), RUDDER_ANGLE);
  return translate(merge([post, blade]), [0, headY, headZ]);
}
