import { beam } from "./beam";
import { aim, flatNormals, meshOf, merge, translate } from "./mesh";
import type { Mesh } from "./mesh";
import { lathe, tube } from "./tube";
import { steps, TAU } from "./vector";
import type { Vec2, Vec3 } from "./vector";

/** Between two opposite corners. */
export function box([left, bottom, back]: Vec3, [right, top, front]: Vec3): Mesh {
  const [x, y] = [(left + right) / 2, (bottom + top) / 2];
  const path = [back, front].map((z): Vec3 => [x, y, z]);
  return beam(path, { width: right - left, depth: top - bottom });
}

/** A closed, straight prism. */
export function rod(from: Vec3, to: Vec3, radius: number, sides: number): Mesh {
  return tube([from, to], { radius, sides, caps: true });
}

/** A lathe whose profile is given as a list of radii and a list of heights. */
export function turned(radii: number[], heights: number[], sides: number): Mesh {
  const profile = radii.map((radius, index): Vec2 => [radius, heights[index]]);
  return lathe(profile, sides);
}

/** Like `turned`, but every corner of the profile stays sharp. */
export function machined(radii: number[], heights: number[], sides: number): Mesh {
  const bands = radii
    .slice(1)
    .map((radius, index) => turned([radii[index], radius], heights.slice(index), sides));
  return merge(bands);
}

/** A ring of round wire in the XY plane. */
export function hoop(radius: number, wireRadius: number, segments: number): Mesh {
  const circle = steps(segments, 0, TAU).map((angle): Vec3 => [
    radius * Math.sin(angle),
    radius * Math.cos(angle),
    0,
  ]);
  return tube(circle, { radius: wireRadius, sides: 4 });
}

/** A low cone that is shaded as a dome, such as a rivet's head. */
export function stud(centre: Vec3, facing: Vec3, radius: number): Mesh {
  const rim = steps(4, 0, 0.8 * TAU).map((angle): Vec3 => [
    radius * Math.sin(angle),
    0,
    radius * Math.cos(angle),
  ]);
  const fan = rim.flatMap((_, index) => [index, (index + 1) % rim.length, rim.length]);
  return translate(aim(meshOf([...rim, [0, 0.7 * radius, 0]], fan), facing), centre);
}

/** A faceted stone of six sides. */
export function cutStone(radii: number[], heights: number[]): Mesh {
  return flatNormals(turned(radii, heights, 6));
}
