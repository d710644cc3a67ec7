import { loft } from "../../kit/mesh";
import type { Mesh, Point } from "../../kit/mesh";
import { noise } from "../../kit/noise";
import { linear } from "../../kit/paint";
import { mix, smoothstep, steps } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { PORT, settled, sideAt, STARBOARD, STEM_Z, STERN_Z, STRAKES } from "./lines";
import type { Side } from "./lines";

const SILT_COLOR = linear("#e6dabb");
/** Metres of silt over the seabed, and the height of the drifts in it. */
const DEPTH = 0.1;
const DRIFT = 0.04;

/** Where the inside of the planking meets the seabed. */
function shoreline(side: Side, z: number): Vec3 {
  const section = steps(4 * STRAKES, 0, STRAKES).map((strake) => settled(sideAt(side, z, strake)));
  return section.find(([, y]) => y > 0) ?? section[0];
}

/** The hold's floor, already settled. The terrain knows nothing of the hull's shade; this can. */
export function silt(): Mesh {
  const rows = steps(22, STEM_Z, STERN_Z).map((z) => {
    const [starboard, port] = [shoreline(STARBOARD, z), shoreline(PORT, z)];
    return steps(8).map((across): Point => {
      const [x, , worldZ] = mix(starboard, port, across);
      const thickness = DEPTH + DRIFT * noise([x, 0, worldZ], 0.9);
      // It thins to nothing on the starboard side, where the breach shows its edge.
      const y = thickness * smoothstep(0, 0.12, across) - 0.01;
      return { position: [x, y, worldZ], uv: [2 * x, 2 * worldZ], color: SILT_COLOR };
    });
  });
  return loft(rows);
}
