import { blend, ellipsoid, smoothMax } from "../kit/field";
import type { Field } from "../kit/field";
import type { ModelNode } from "../kit/glb";
import type { Vec3 } from "../kit/vector";
import { encrustedStone } from "../textures/crusts";
import { withoutCrevices } from "./crevices";
import { bedded, weathered } from "./erosion";
import type { Bedding } from "./erosion";
import { landformModel } from "./landform";
import type { Budgets, Landform } from "./landform";
import { overgrowth } from "./overgrowth";

const BUDGETS: Budgets = { drawn: [6000, 1200, 250], collider: 600, shadow: 240 };
const BEDDING: Bedding = {
  thickness: 1.15,
  undercut: 0.22,
  blockSize: 1.5,
  blockRelief: 0.45,
  deepest: 0.46,
};
/** Metres. */
const NARROWEST_GAP = 1.2;
const EXTENT: Vec3 = [6.4, 6.8, 3.6];
const OPENING = { halfWidth: 2.5, springing: 1.7, rise: 2.15 };

function opening([x, y]: Vec3): number {
  const { halfWidth, springing, rise } = OPENING;
  return (Math.hypot(x / halfWidth, Math.max(y - springing, 0) / rise) - 1) * rise;
}

/** A massive buttress and a slender leg, joined by a span that thins toward the leg. */
function archField(): Field {
  const mass = blend(
    [
      ellipsoid([-3.7, 0.6, 0], [1.75, 4.2, 2.1]),
      ellipsoid([-2.5, 3.9, 0.1], [1.9, 1.75, 1.55]),
      ellipsoid([-0.4, 4.85, -0.1], [2.7, 1.25, 1.35]),
      ellipsoid([2.5, 3.9, -0.25], [1.6, 1.35, 1.2]),
      ellipsoid([3.45, 1.6, -0.1], [1.05, 2.7, 1.15]),
      ellipsoid([3.9, -0.2, 0.1], [1.6, 1.3, 1.8]),
      ellipsoid([-3.9, 0, 1.7], [1.3, 1.3, 1.2]),
    ],
    0.6,
  );
  const layered = bedded(mass, BEDDING);
  return weathered((point) => smoothMax(layered(point), -opening(point), 0.4), 0.15, 1.3);
}

export function arch(): Promise<ModelNode[]> {
  const landform: Landform = {
    field: withoutCrevices(archField(), EXTENT, NARROWEST_GAP / 2),
    extent: EXTENT,
    footing: 1,
    spacing: 0.16,
    shadowInset: 0.1,
  };
  return landformModel(landform, BUDGETS, { material: encrustedStone(1), colorAt: overgrowth });
}
