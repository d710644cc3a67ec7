import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector";
import type { OwnModel, Warn } from "../../imports/model";
import type { Placement } from "../../sim/imports/placement";
import type { World } from "../../sim/world";
import type { Model, Part } from "../assets/model";
import type { Frame } from "../frame";
import type { Drawable } from "../gpu/drawable";
import type { Batch } from "../instancing/batch";
import { TINT } from "../instancing/instances";
import { matrixOf } from "../interpolation";
import { CLEARANCE, skyUnder } from "../scenery/layout";
import type { Caster } from "../shadows/caster";
import { rangeTo, seesSphere } from "../views/view";
import type { Guest, Guests, Host } from "./guests";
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
  readonly shadows: Drawable[];
  readonly caster: Caster;
  casts = false;
  isEmerged = false;
  /** Tints it, to tell it from the others. */
  marked = false;
  /** Takes it out of the picture, and frees all that it has on the GPU. */
  remove!: () => void;
  private skyView = 1;

  static async create(guests: Guests, world: World, own: OwnModel, warn: Warn): Promise<Figure> {
    const { kit } = guests.host;
    const textures = new ModelTextures(kit.table.gpu, warn);
    for (const { paint } of own.surfaces) await textures.decode(paint);
    const { value, dispose } = kit.table.gpu.own(() => {
      const parts = own.surfaces.map((surface) => partOf(surface, textures, kit));
      const figure = new Figure(guests.host, world, modelWith(own, parts));
      return { figure, leave: guests.admit(figure) };
    });
    value.figure.remove = () => {
      value.leave();
      dispose();
    };
    return value.figure;
  }

  private constructor(
    private readonly host: Host,
    private readonly world: World,
    model: Model,
  ) {
    const [parts] = model.levels;
    this.batch = host.kit.batchOf(parts);
    this.shadows = host.kit.castersOf(this.batch, parts);
    this.caster = { model, matrix: new Matrix(), centre: new Vector3(), radius: 0 };
  }

  place({ position: [x, y, z], yaw, pitch, roll, size }: Placement): void {
    const { caster } = this;
    caster.matrix = matrixOf({ x, y, z, yaw, pitch, roll }, size);
    caster.centre.set(x, y, z);
    caster.radius = size * caster.model.radius;
    this.skyView = skyUnder(this.host.layout.roofs.coverAt(x, y + CLEARANCE, z));
  }

  gather({ view, sight, shadowReach }: Frame): void {
    const { batch } = this;
    const { matrix, centre, radius } = this.caster;
    const reach = CAST_RADII * radius + LONGEST_SHADOW;
    const range = rangeTo(view, centre.x, centre.y, centre.z) - radius;
    const inAir = centre.y + radius > this.world.ocean.level;
    const inSight = range < sight + Math.max(view.eye.y, 0) || (inAir && view.medium !== "water");
    const matters = radius > 0 && inSight && seesSphere(view, centre.x, centre.y, centre.z, reach);
    this.casts = matters && range < shadowReach;
    this.isEmerged = matters && inAir;
    if (!matters) return;
    const at = batch.addMatrix(matrix.m) + TINT;
    batch.data.set(this.marked ? MARKED : UNMARKED, at);
    batch.data[at + 3] = this.skyView;
  }
}

function modelWith({ halfSize, shadow }: OwnModel, parts: Part[]): Model {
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
