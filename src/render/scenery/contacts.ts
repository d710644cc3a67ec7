import { Vector3, type Matrix } from "@babylonjs/core/Maths/math.vector";
import { query } from "bitecs";
import { smoothstep, type Vec3 } from "../../sim/math";
import { floorAt, type Terrain } from "../../sim/terrain/terrain";
import type { World } from "../../sim/world";
import type { Frame } from "../frame";
import { matrixOf, placementOf } from "../interpolation";
import { createSheets } from "../shadows/sheets";
import type { Stage } from "../stage";
import { rangeTo, seesSphere, type View } from "../views/view";
import type { Layout, PlacedProp } from "./layout";

/** The share of the light that is taken, and how many times wider than the base the shadow is. */
const DARKNESS = 0.62;
const SPREAD = 2;
/** Metres. It darkens the fog too, so it fades out before there is much of that. */
const FADING = { from: 6, to: 11 };
/** Metres over the sand: where the shadow lies, and the highest foot that has one. */
const LIFT = 0.012;
const HIGHEST_FOOT = 0.1;
/** Metres. */
const TOUCH_RADIUS = 0.07;
/** Half the width and the length of a crab's body, as shares of its size. */
const CRAB_BASE = [0.3, 0.22];

/** In a model's space: its middle, and half its width and length. */
interface Base {
  at: Vec3;
  size: number[];
}

/** Soft shadows where small things meet the seabed, which are too fine for the cover map. */
export function createContacts(stage: Stage, { props }: Layout, world: World) {
  const { terrain } = world;
  const { Transform, Fish, Legs } = world.components;
  const batch = createSheets(stage);
  const seated = props
    .map((prop) => ({ prop, bases: basesOf(prop), sheets: [] as number[][] }))
    .filter(({ prop: { foot }, bases }) => {
      return bases.length > 0 && foot.y < floorAt(terrain, foot.x, foot.z) + HIGHEST_FOOT;
    });

  function lay(sheet: number[], nearness: number): void {
    const instance = batch.addMatrix(sheet);
    batch.motion[4 * instance] = DARKNESS * nearness;
  }

  function layUnderProps({ view }: Frame): void {
    for (const { prop, bases, sheets } of seated) {
      const { foot, footprint, matrix } = prop;
      const nearness = nearnessOf(view, foot.x, foot.y, foot.z, footprint);
      if (nearness === 0) continue;
      // Worked out when it is first near, since most props never are.
      if (sheets.length === 0)
        sheets.push(...bases.map((base) => sheetUnder(matrix, base, terrain)));
      for (const sheet of sheets) lay(sheet, nearness);
    }
  }

  function layUnderCrabs({ view, blend }: Frame): void {
    for (const crab of query(world, [Transform, Fish, Legs])) {
      const length = Fish.length[crab];
      const nearness = nearnessOf(
        view,
        Transform.x[crab],
        Transform.y[crab],
        Transform.z[crab],
        length,
      );
      if (nearness === 0) continue;
      const base: Base = { at: [0, 0, 0], size: CRAB_BASE.map((share) => share * length) };
      lay(sheetUnder(matrixOf(placementOf(world, crab, blend)), base, terrain), nearness);
    }
  }

  function update(frame: Frame): void {
    const { view, settings } = frame;
    batch.clear();
    if (!settings.land || view.medium !== "water" || view.optics.parallel) return;
    layUnderProps(frame);
    layUnderCrabs(frame);
    batch.upload();
  }

  return { batch, update };
}

/** 0 to 1: how strongly the shadow of something at this place shows. */
function nearnessOf(view: View, x: number, y: number, z: number, footprint: number): number {
  const nearness = smoothstep(FADING.to, FADING.from, rangeTo(view, x, y, z));
  return nearness > 0 && seesSphere(view, x, y, z, SPREAD * footprint) ? nearness : 0;
}

/** A prop's one base, or else the points at which its model says that it touches the sand. */
function basesOf({ look, model }: PlacedProp): Base[] {
  if (look.base) return [{ at: [0, 0, 0], size: look.base }];
  const touches = model.nodes.touches?.children ?? [];
  return touches.map(({ origin }) => ({ at: origin, size: [TOUCH_RADIUS, TOUCH_RADIUS] }));
}

/** The matrix that lays a square on the slope under a base. */
function sheetUnder(matrix: Matrix, { at, size }: Base, terrain: Terrain): number[] {
  const [halfWidth, halfLength] = size;
  const foot = Vector3.TransformCoordinates(Vector3.FromArray(at), matrix);
  const sides = [new Vector3(halfWidth, 0, 0), new Vector3(0, 0, halfLength)].flatMap((side) => {
    const { x, z } = Vector3.TransformNormal(side.scale(SPREAD), matrix);
    const rise =
      floorAt(terrain, foot.x + x, foot.z + z) - floorAt(terrain, foot.x - x, foot.z - z);
    return [x, rise / 2, z, 0];
  });
  return [...sides, 0, 0, 0, 0, foot.x, floorAt(terrain, foot.x, foot.z) + LIFT, foot.z, 1];
}
