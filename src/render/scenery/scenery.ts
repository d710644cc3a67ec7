import type { World } from "../../sim/world";
import { isStone, type Model } from "../assets/model";
import { chestOpening } from "../expedition/age";
import type { Frame } from "../frame";
import { drawAll, type Batch } from "../instancing/batch";
import { Rig } from "../instancing/rig";
import { prominenceOf, type ModelBatcher } from "../materials/model-materials";
import { outlinesOf, type Cascade } from "../shadows/cascade";
import type { Caster } from "../shadows/caster";
import type { Outline } from "../shadows/heap";
import type { Stage } from "../stage";
import type { Occlusion } from "../views/occlusion";
import { halfSpanAt } from "../views/optics";
import { rangeTo, seesSphere, type View } from "../views/view";
import type { Layout, PlacedProp } from "./layout";
import { poseAt } from "./looks";
import { createSections } from "./sections";
import { withdrawalOf } from "./shyness";

/** Distances, in radii of the prop, at which it takes each simpler level, and then vanishes. */
const LEVEL_RADII = [9, 26];
const VANISHING_RADII = 330;
/** Over the last of those it shrinks away. */
const SHRINKING_RADII = 70;
/** Haze hides detail: at the limit of sight a prop counts as this much farther off again. */
const HAZE_COARSENING = 2;
/** A prop with less than this share of it in sight counts as smaller, by at most this much. */
const MOSTLY_HIDDEN = { share: 0.6, shrinking: 3 };
/** The share of its reach that swaying may add to a plant. */
const SWAY_REACH = 0.15;
/** The share of roof over the eye at which it is wholly inside a ship. */
const INDOORS = 0.85;
/** Radii round a prop that its shadow may reach. */
const CAST_RADII = 2;
/** Metres. */
const ALONGSIDE = 4;
const LOWEST_TIDE = -3;
const LEAST_TREE_RADIUS = 3;
const LARGEST_SMALL_RADIUS = 1;
/** The mirror's picture is small and broken by the waves, so it gets this share of the detail. */
const MIRRORED_DETAIL = 0.4;
/** What is small, or all thin rings, is lost in it from this many radii, or sooner if it is faint. */
const SMALL_MIRRORED_RADII = 90;

/** All that is drawn for one model. */
interface Kind {
  levels: Batch[];
  rig: Rig;
  outlines: Outline[][];
}

interface Member {
  prop: PlacedProp;
  kind: Kind;
  /** The y of its highest point. */
  top: number;
  /** Its level of detail in the last view. */
  level: number;
  /** The share of its size at which it is drawn. */
  scale: number;
  /** Metres from its centre within which all of it stays. */
  reach: number;
  /** What stands in for its finest level, if it is a ship. */
  sections?: ReturnType<typeof createSections>;
}

/** Everything that stands on the ground: one batch for each level of each model. */
export function createScenery(
  stage: Stage,
  world: World,
  { props, roofs }: Layout,
  batchOf: ModelBatcher,
  occlusion: Occlusion,
) {
  const kinds = new Map<Model, Kind>();
  const members = props.map((prop): Member => {
    const { model, centre, radius } = prop;
    const kind = kinds.get(model) ?? {
      levels: model.levels.map((parts, level) => batchOf(parts, prominenceOf(model, level))),
      rig: new Rig(model, batchOf),
      outlines: outlinesOf(model),
    };
    kinds.set(model, kind);
    return {
      prop,
      kind,
      top: centre.y + (model.halfHeight * radius) / model.radius,
      level: 0,
      scale: 1,
      reach: ((model.reach * radius) / model.radius) * (prop.look.sway > 0 ? 1 + SWAY_REACH : 1),
      sections:
        prop.look.roof && !isStone(model) ? createSections(stage, prop, batchOf) : undefined,
    };
  });
  const mayEmerge = members.filter(({ top }) => top > LOWEST_TIDE);

  const joints = [...kinds.values()].flatMap(({ rig }) => rig.batches);
  // Near levels first, so that they hide the far ones before those are shaded.
  const batches = [
    ...joints,
    ...members.flatMap(({ sections }) => sections?.batches ?? []),
    ...[0, 1, 2].flatMap((level) =>
      [...kinds.values()].flatMap(({ levels }) => levels[level] ?? []),
    ),
  ];
  const ladders = [...kinds.values()].map(({ levels }) => levels);
  const small = [...kinds].filter(([{ nodes }]) => !nodes.shadow).map(([, { levels }]) => levels);
  const trimmings = small.flatMap((levels) => levels.slice(1));
  const leastFirst = [...small.flat(), ...[...batches].reverse()];
  const casters: Caster[] = [];
  const casting: Member[] = [];
  const seen: Member[] = [];

  /** Fills the batches with what the player's view sees, and notes what casts shadows into it. */
  function update(frame: Frame): void {
    const { view, budget } = frame;
    const sight = frame.sight + Math.max(view.eye.y, 0);
    casters.length = casting.length = seen.length = 0;
    for (const member of members) {
      const { prop } = member;
      const { centre, radius } = prop;
      if (!seesSphere(view, centre.x, centre.y, centre.z, radius * CAST_RADII)) continue;
      const distance = rangeTo(view, centre.x, centre.y, centre.z);
      const inAir = member.top > world.ocean.level && view.medium !== "water";
      if (!isSwitchedOn(prop, frame) || (distance - radius > sight && !inAir)) continue;
      const haze = inAir || view.optics.parallel ? 0 : Math.max(distance - radius, 0) / sight;
      const radii = radiiTo(prop, view, frame.detail) * (1 + HAZE_COARSENING * haze * haze);
      if (radii > VANISHING_RADII && !(inAir && radius > LEAST_TREE_RADIUS)) continue;
      const { x, y, z } = centre;
      const share = seesSphere(view, x, y, z, member.reach)
        ? occlusion.shareInSight(x, y, z, member.reach, MOSTLY_HIDDEN.share)
        : 0;
      const shrinking = share === 1 ? 1 : Math.sqrt(MOSTLY_HIDDEN.share / share);
      // However far off its middle is, some of a ship or a cave may be at arm's length.
      const isAlongside = prop.look.roof && distance < member.reach + ALONGSIDE;
      member.level = isAlongside
        ? 0
        : levelAt(radii * Math.min(shrinking, MOSTLY_HIDDEN.shrinking));
      member.scale =
        radius > LEAST_TREE_RADIUS ? 1 : Math.min(1, (VANISHING_RADII - radii) / SHRINKING_RADII);
      if (share > 0) seen.push(member);

      if (!prop.look.casts || distance - radius > frame.shadowReach) continue;
      const isSolid = prop.model.nodes.shadow !== undefined;
      const isNear = distance - view.standOff < budget.growthShadowReach;
      if (isSolid) casters.push(prop);
      if (isSolid || radius > LEAST_TREE_RADIUS) casting.push(member);
      else if (isNear && !occlusion.hides(x, y, z, CAST_RADII * member.reach)) casting.push(member);
    }
    fill(frame);
  }

  function fill(frame: Frame): void {
    for (const batch of batches) batch.clear();
    for (const member of seen) {
      const { sections, level, scale } = member;
      if (sections && level === 0) sections.show(frame, whereaboutsOf(frame));
      else show(member, level, scale, frame);
    }
    for (const batch of batches) batch.upload();
  }

  function whereaboutsOf({ view: { eye, optics } }: Frame) {
    const cover = roofs.coverAt(eye.x, eye.y, eye.z);
    // A flat lens may cut a ship open.
    return {
      seesInside: cover > 0 || world.lampOn || optics.parallel,
      seesOutside: cover < INDOORS,
    };
  }

  /** Draws what stands out of the water, for the mirror, and then gives the batches back. */
  function drawMirrored(frame: Frame, mirrored: View, strength: number): void {
    for (const batch of batches) batch.clear();
    for (const member of mayEmerge) {
      const { prop, top } = member;
      const { centre, radius } = prop;
      if (top < world.ocean.level || !isSwitchedOn(prop, frame)) continue;
      if (!seesSphere(mirrored, centre.x, centre.y, centre.z, radius)) continue;
      const radii = radiiTo(prop, mirrored, frame.detail * MIRRORED_DETAIL);
      const limit =
        radius > LEAST_TREE_RADIUS && !prop.look.gyroscope
          ? VANISHING_RADII
          : strength * SMALL_MIRRORED_RADII;
      if (radii < limit) show(member, levelAt(radii), 1, frame);
    }
    for (const batch of batches) batch.upload();
    drawAll(batches);
    fill(frame);
  }

  function show(
    { prop, kind: { levels, rig } }: Member,
    level: number,
    scale: number,
    frame: Frame,
  ): void {
    const batch = levels[Math.min(level, levels.length - 1)];
    const instance = batch.addMatrix(prop.matrix.m);
    for (let at = 0; scale < 1 && at < 12; at++) batch.matrix[instance * 16 + at] *= scale;
    if (prop.look.withdraws) {
      const { x, y, z } = prop.centre;
      batch.matrix[instance * 16 + 13] -= withdrawalOf(prop, rangeTo(frame.view, x, y, z));
    }
    batch.tint.set(prop.tint, instance * 4);
    batch.motion[instance * 4 + 3] = prop.look.sway;
    if (rig.batches.length === 0) return;
    const pose = poseAt(prop.look, frame.time, chestOpening(world, frame.blend));
    rig.add(prop.matrix, pose, prop.tint);
  }

  function cast(cascade: Cascade): void {
    for (const { prop, kind, level: drawn } of casting) {
      const { centre, radius, look, matrix } = prop;
      const { x, y, z } = centre;
      const level = cascade.levelFor(radius * look.detail);
      if (level === undefined || !cascade.holds(x, y, z, radius)) continue;
      if (radius < LARGEST_SMALL_RADIUS && cascade.isCoveredByFiner(x, y, z, radius)) continue;
      for (const outline of kind.outlines[Math.max(level, drawn)])
        cascade.heap.add(outline, matrix.m, 0, look.sway);
    }
    for (const { rig } of cascade.isLast ? [] : kinds.values()) rig.cast(cascade);
  }

  return { batches, ladders, trimmings, leastFirst, casters, update, drawMirrored, cast };
}

function isSwitchedOn({ look }: PlacedProp, { settings }: Frame): boolean {
  return look.gyroscope ? settings.gyroscopes : settings.land;
}

/** How far off a prop seems, in its own radii. */
function radiiTo({ centre, radius, look }: PlacedProp, view: View, detail: number): number {
  const distance = rangeTo(view, centre.x, centre.y, centre.z);
  return halfSpanAt(view.optics, distance) / (radius * detail * look.detail);
}

function levelAt(radii: number): number {
  if (radii < LEVEL_RADII[0]) return 0;
  return radii < LEVEL_RADII[1] ? 1 : 2;
}
