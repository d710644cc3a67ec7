import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector";
import type { OwnModel, Warn } from "../../imports/model";
import type { Placement } from "../../sim/imports/placement";
import type { World } from "../../sim/world";
import type { Model, Part } from "../assets/model";
import type { Frame } from "../frame";
import type { Batch } from "../instancing/batch";
import { matrixOf } from "../interpolation";
import { CLEARANCE, skyUnder } from "../scenery/layout";
import type { Caster } from "../shadows/caster";
import { rangeTo, seesSphere } from "../views/view";
import type { Guest, Guests } from "./guests";
import { partOf } from "./parts";
import { ModelTextures } from "./textures";

/** Radii round a model that its reflection may reach, and metres that its shadow may. */
const CAST_RADII = 2;
const LONGEST_SHADOW = 30;
/** Models are painted for a studio's light. In this sun their whites would burn out the caustics. */
const UNMARKED = [0.65, 0.65, 0.65];
const MARKED = [0.5, 0.9, 0.85];

/** One of the player's models in the picture. It shows once it has been placed. */
export class Figure implements Guest {
  readonly batch: Batch;
  readonly caster: Caster;
  /** Tints it, to tell it from the others. */
  marked = false;
  private skyView = 1;
  private readonly leave: () => void;

  static async create(guests: Guests, world: World, own: OwnModel, warn: Warn): Promise<Figure> {
    const textures = new ModelTextures(guests.host.stage.scene, warn);
    const parts: Part[] = [];
    for (const surface of own.surfaces) parts.push(await partOf(surface, textures));
    return new Figure(guests, world, modelOf(own, parts), textures);
  }

  private constructor(
    private readonly guests: Guests,
    private readonly world: World,
    model: Model,
    private readonly textures: ModelTextures,
  ) {
    this.batch = guests.host.batchOf(model.levels[0]);
    this.caster = { model, matrix: new Matrix(), centre: new Vector3(), radius: 0 };
    this.leave = guests.admit(this);
  }

  place({ position: [x, y, z], yaw, pitch, roll, size }: Placement): void {
    const { caster } = this;
    caster.matrix = matrixOf({ x, y, z, yaw, pitch, roll }, size);
    caster.centre.set(x, y, z);
    caster.radius = size * caster.model.radius;
    this.skyView = skyUnder(this.guests.host.layout.roofs.coverAt(x, y + CLEARANCE, z));
  }

  update({ view, sight, shadowReach }: Frame): { casts: boolean; emerged: boolean } {
    const { batch } = this;
    const { matrix, centre, radius } = this.caster;
    const reach = CAST_RADII * radius + LONGEST_SHADOW;
    const range = rangeTo(view, centre.x, centre.y, centre.z) - radius;
    const inAir = centre.y + radius > this.world.ocean.level;
    const inSight = range < sight + Math.max(view.eye.y, 0) || (inAir && view.medium !== "water");
    const matters = radius > 0 && inSight && seesSphere(view, centre.x, centre.y, centre.z, reach);
    batch.clear();
    if (matters) {
      batch.addMatrix(matrix.m);
      batch.tint.set([...(this.marked ? MARKED : UNMARKED), this.skyView]);
      batch.upload();
    }
    return { casts: matters && range < shadowReach, emerged: matters && inAir };
  }

  remove(): void {
    this.leave();
    this.textures.dispose();
  }
}

function modelOf({ halfSize, shadow }: OwnModel, parts: Part[]): Model {
  return {
    nodes: {
      shadow: { name: "shadow", children: [], origin: [0, 0, 0], parts: [], solid: shadow },
    },
    levels: [parts],
    centre: [0, 0, 0],
    radius: Math.hypot(...halfSize),
    reach: Math.hypot(...halfSize),
    footprint: Math.max(halfSize[0], halfSize[2]),
    halfHeight: halfSize[1],
  };
}
