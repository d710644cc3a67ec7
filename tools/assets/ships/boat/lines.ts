import { curve, lerp, smoothstep, steps } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { createHullForm } from "../hull-form";

export const TRANSOM_Z = -2.2;
export const STRAKES = 9;
/** Metres from the outside of the planking to the inside. */
export const PLANK_THICKNESS = 0.016;

/** A skiff: flat and broad aft so that it planes, fine and flared forward. */
export const hull = createHullForm({
  sternZ: TRANSOM_Z,
  stemZ: 2.25,
  keelY: -0.19,
  sheerY: curve([
    [0, 0.44],
    [0.25, 0.435],
    [0.5, 0.475],
    [0.75, 0.565],
    [1, 0.69],
  ]),
  halfBeam: curve([
    [0, 0.68],
    [0.2, 0.785],
    [0.42, 0.82],
    [0.62, 0.76],
    [0.8, 0.53],
    [0.92, 0.26],
    [1, 0.015],
  ]),
  bilge(station) {
    const fineness = smoothstep(0.4, 1, station);
    return [
      [lerp(0.85, 0.35, fineness), lerp(0.06, 0.15, fineness)],
      [lerp(0.92, 0.68, fineness), lerp(0.05, 0.5, fineness)],
    ];
  },
  stemRake: (height) => -0.3 * (1 - height) - 0.48 * Math.max(1 - height, 0) ** 5,
  sternRake: () => 0,
});

/** Stations from transom to stem, closer together where the bow curves. */
export const stations = (segments: number): number[] =>
  steps(segments).map((t) => lerp(t, Math.sin((t * Math.PI) / 2), 0.45));

/** The point on the inside of the port planking at this height and this far forward. */
export function insideAt(y: number, z: number, clearance = 0): Vec3 {
  const pointAt = (station: number) =>
    hull.at(station, hull.girthAt(station, y), -PLANK_THICKNESS - clearance);
  // The stem's rake draws low points aft of their station, so the first guess falls short.
  const guess = hull.stationAt(z);
  return pointAt(hull.stationAt(2 * z - pointAt(guess)[2]));
}

/** The centre line of the port gunwale. */
export const gunwaleAt = (station: number): Vec3 => hull.at(station, 1, -PLANK_THICKNESS);
