import { Vector3 } from "@babylonjs/core/Maths/math.vector";
import type { Part } from "../assets/model";
import type { Frame } from "../frame";
import type { Batch } from "../instancing/batch";
import type { ModelBatcher, Prominence } from "../materials/model-materials";
import type { Stage } from "../stage";
import { halfSpanAt } from "../views/optics";
import { rangeTo, seesSphere } from "../views/view";
import type { PlacedProp } from "./layout";

/** Metres along the side of the cubes by which triangles are grouped. */
const SECTION_SIDE = 2.5;
/** A triangle whose corners see less of the sky than this is inside. */
const INSIDE_SKY = 0.3;
/** Metres across half the picture, where a section is, up to which it counts as near. */
const NEAR_SPAN = 5;

const PROMINENCES = ["near", "middle", "far"] satisfies Prominence[];
type Shown = (typeof PROMINENCES)[number];

interface Section {
  indices: Uint32Array;
  isInside: boolean;
  centre: Vector3;
  radius: number;
}

/** Where the eye is, to a ship: it may be near enough to a breach to see both sides well. */
export interface Whereabouts {
  seesInside: boolean;
  seesOutside: boolean;
}

/**
 * A ship is many layers of timber deep from any side, and too long to be near all over. So it is
 * cut into sections, and each frame lights those that are far, or only glimpsed between planks,
 * at their vertices.
 */
export function createSections(stage: Stage, prop: PlacedProp, batchOf: ModelBatcher) {
  const [parts] = prop.model.levels;
  const pieces = parts.map((part) => ({
    sections: sectionsOf(part, prop),
    drawers: PROMINENCES.map((prominence) => new Drawer(stage, batchOf([part], prominence), prop)),
  }));

  function prominenceOf(section: Section, frame: Frame, eye: Whereabouts): Shown | undefined {
    const { view, detail } = frame;
    const { x, y, z } = section.centre;
    if (!seesSphere(view, x, y, z, section.radius)) return undefined;
    if (!(section.isInside ? eye.seesInside : eye.seesOutside)) return "far";
    const gap = rangeTo(view, x, y, z) - section.radius;
    return halfSpanAt(view.optics, gap) < NEAR_SPAN * detail ? "near" : "middle";
  }

  function show(frame: Frame, eye: Whereabouts): void {
    for (const { sections, drawers } of pieces) {
      const shown = sections.map((section) => prominenceOf(section, frame, eye));
      PROMINENCES.forEach((prominence, tier) =>
        drawers[tier].show(sections.filter((_, index) => shown[index] === prominence)),
      );
    }
  }

  return { batches: pieces.flatMap(({ drawers }) => drawers.map(({ batch }) => batch)), show };
}

/** Draws any choice of one part's sections in one call. */
class Drawer {
  private held: Section[] = [];
  private readonly indices: Uint32Array;

  constructor(
    stage: Stage,
    readonly batch: Batch,
    private readonly prop: PlacedProp,
  ) {
    const [mesh] = batch.meshes;
    this.indices = Uint32Array.from(mesh.getIndices()!);
    mesh.setIndices(this.indices, null, true);
    stage.engine.onContextRestoredObservable.add(() => (this.held = []));
  }

  show(sections: Section[]): void {
    if (sections.length === 0) return;
    const { batch, prop, held } = this;
    batch.addMatrix(prop.matrix.m);
    batch.tint.set(prop.tint);
    if (sections.length === held.length && sections.every((each, at) => each === held[at])) return;

    this.held = sections;
    let count = 0;
    for (const { indices } of sections) {
      this.indices.set(indices, count);
      count += indices.length;
    }
    const [mesh] = batch.meshes;
    mesh.updateIndices(this.indices.subarray(0, count), 0, true);
    mesh.subMeshes[0].indexCount = count;
  }
}

function sectionsOf({ shape }: Part, { matrix }: PlacedProp): Section[] {
  const [positions, colours, indices] = [shape.positions!, shape.colors!, shape.indices!];
  const groups = new Map<string, { corners: number[]; points: Vector3[]; isInside: boolean }>();
  for (let first = 0; first < indices.length; first += 3) {
    const corners = [indices[first], indices[first + 1], indices[first + 2]];
    const points = corners.map((vertex) =>
      Vector3.TransformCoordinates(Vector3.FromArray(positions, 3 * vertex), matrix),
    );
    const isInside = corners.every((vertex) => colours[4 * vertex + 3] < INSIDE_SKY);
    const cube = meanOf(points)
      .scale(1 / SECTION_SIDE)
      .floor();
    const key = `${cube.asArray()} ${isInside}`;
    const group = groups.get(key) ?? { corners: [], points: [], isInside };
    group.corners.push(...corners);
    group.points.push(...points);
    groups.set(key, group);
  }
  return [...groups.values()].map(({ corners, points, isInside }) => {
    const centre = meanOf(points);
    const radius = Math.max(...points.map((point) => Vector3.Distance(point, centre)));
    return { indices: Uint32Array.from(corners), isInside, centre, radius };
  });
}

function meanOf(points: Vector3[]): Vector3 {
  const sum = points.reduce((total, point) => total.addInPlace(point), Vector3.Zero());
  return sum.scaleInPlace(1 / points.length);
}
