import type { SKRSContext2D } from "@napi-rs/canvas";
import { mapVertices } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { createRandom } from "../../kit/noise";
import type { Random } from "../../kit/noise";
import { paint, sample } from "../../kit/paint";
import type { Picture } from "../../kit/paint";
import type { Vec2, Vec3 } from "../../kit/vector";
import { cutOut } from "../leafage";

/** A part of a texture: its left, top, width and height, as shares of the whole. */
export type Panel = [number, number, number, number];

/** Draws in the unit square, with y downward. */
export type Strokes = (context: SKRSContext2D, random: Random) => void;

/** Makes the picture for a panel of so many pixels. */
export type Painter = (size: Vec2) => Picture;

const QUALITY = 60;

/** Paints strokes on a clear ground, whose colour is `backing`. */
export function drawn(backing: Vec3, strokes: Strokes): Painter {
  return (size) =>
    cutOut(size, backing, (context) => {
      context.scale(...size);
      context.lineCap = "round";
      strokes(context, createRandom(7));
    });
}

/** One texture from the pictures of its panels. */
export function paintAtlas(size: Vec2, panels: [Panel, Painter][]): Picture {
  const pictures = panels.map(([[, , width, height], painter]) =>
    painter([width * size[0], height * size[1]]),
  );
  const atlas = paint(size, (u, v) => {
    for (const [index, [[left, top, width, height]]] of panels.entries()) {
      const [across, down] = [(u - left) / width, (v - top) / height];
      const isInside = across >= 0 && across < 1 && down >= 0 && down < 1;
      if (isInside) return sample(pictures[index], across, down);
    }
    return sample(pictures[0], 0, 0);
  });
  return { ...atlas, quality: QUALITY };
}

/** Moves a mesh's UVs from the unit square onto a panel. */
export function onPanel(mesh: Mesh, [left, top, width, height]: Panel): Mesh {
  return mapVertices(mesh, ({ uv }) => ({ uv: [left + width * uv[0], top + height * uv[1]] }));
}
