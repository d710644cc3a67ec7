import { chartBox, chartObstacle, createBottom, type Bottom } from "../collision/bottom";
import type { Obstacle, Shape } from "../collision/obstacles";
import type { Vec3 } from "../math";
import { frameAt } from "../physics/frame";
import { createRandom } from "../random";
import type { Terrain } from "../terrain/terrain";
import { createCrowd, joinCrowd, type Crowd } from "./crowd";
import { LAYOUT, locate } from "./layout";
import { scatter } from "./scatter";
import { seatOnGround } from "./seat";

/** The first of the seed's random streams that scatter rules use, one each. */
const SCATTER_STREAM = 100;
/** The share of a coral's radius and height that is too dense for a fish to swim through. */
const CORAL_CORE = { radius: 0.5, height: 0.85 };

export interface Prop {
  model: string;
  position: Vec3;
  yaw: number;
  /** As in a Transform: positive is nose (+Z) up, and starboard (+X) side down. */
  pitch: number;
  roll: number;
  scale: number;
  /** A linear multiplier near 1. */
  tint: Vec3;
}

export const SCENERY_MODELS: string[] = Object.keys(LAYOUT.models);

/** The scenery while it is being laid out. */
export interface Landscape {
  terrain: Terrain;
  /** By model name, for those that are solid. */
  shapes: Record<string, Shape | undefined>;
  props: Prop[];
  obstacles: Obstacle[];
  bottom: Bottom;
  /** Solids make room for other solids, and plants for other plants. */
  solidCrowd: Crowd;
  plantCrowd: Crowd;
}

/** Lays out `assets/scenery.json` on this terrain. */
export function createLandscape(
  seed: number,
  terrain: Terrain,
  shapes: Landscape["shapes"],
): Landscape {
  const landscape: Landscape = {
    terrain,
    shapes,
    props: [],
    obstacles: [],
    bottom: createBottom(terrain),
    solidCrowd: createCrowd(),
    plantCrowd: createCrowd(),
  };

  for (const { model, yaw, scale, ...spot } of LAYOUT.props) {
    const { position } = seatOnGround(terrain, locate(spot), LAYOUT.models[model], scale);
    addProp(landscape, { model, position, yaw, pitch: 0, roll: 0, scale, tint: [1, 1, 1] });
  }
  LAYOUT.scatter.forEach((rule, index) => {
    const random = createRandom(seed, SCATTER_STREAM + index);
    for (const prop of scatter(landscape, rule, random)) addProp(landscape, prop);
  });
  return landscape;
}

function addProp(landscape: Landscape, prop: Prop): void {
  const { model, position, scale } = prop;
  const [x, y, z] = position;
  const traits = LAYOUT.models[model];
  const shape = landscape.shapes[model];
  landscape.props.push(prop);
  joinCrowd(shape ? landscape.solidCrowd : landscape.plantCrowd, x, z, traits.radius * scale);

  if (shape) {
    const frame = frameAt(position, prop.yaw, prop.pitch, prop.roll);
    const obstacle = { model, shape, frame, scale, hollow: traits.hollow };
    landscape.obstacles.push(obstacle);
    chartObstacle(landscape.bottom, obstacle);
  } else if (traits.charted) {
    const half = CORAL_CORE.radius * traits.radius * scale;
    const top = y + CORAL_CORE.height * traits.height * scale;
    chartBox(landscape.bottom, x - half, z - half, x + half, z + half, top);
  }
}
