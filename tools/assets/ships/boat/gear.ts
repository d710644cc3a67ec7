import { pod } from "../../kit/beam";
import { bothSides, loft, merge, smoothNormals, tint, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { linear } from "../../kit/paint";
import { lathe, spline, tube } from "../../kit/tube";
import { add, lerp, steps, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { BOW_CLEAT } from "./fittings";
import { FLOOR_Y, foredeckAt, SEAT_Y } from "./joinery";
import { hull, stations } from "./lines";
import { coloured } from "./materials";

const FUEL_CAN: Vec3 = [0.2, FLOOR_Y, -0.88];
const COIL: Vec3 = [-0.3, SEAT_Y + 0.012, 0.755];
/** Metres of rope to one turn of its strands. */
const ROPE_LAY = 0.075;

/** The painter: made fast to the bow cleat, led aft over the foredeck and coiled on the seat. */
function painter(): Mesh {
  const turns = 3.5;
  const coil = steps(46).map((t): Vec3 => {
    const radius = lerp(0.04, 0.125, t);
    const angle = turns * TAU * (t - 1) + Math.PI;
    return add(COIL, [radius * Math.cos(angle), 0, -radius * Math.sin(angle)]);
  });
  const overDeck = (across: number, station: number, lift: number) =>
    add(foredeckAt(across, station), [0, lift, 0]);
  const lead = spline(
    [
      coil[coil.length - 1],
      add(COIL, [-0.1, 0, 0.2]),
      [-0.3, 0.42, 1.22],
      overDeck(-0.45, 0.797, 0.05),
      overDeck(-0.45, 0.85, 0.012),
      overDeck(-0.3, 0.9, 0.012),
      add(BOW_CLEAT, [0, 0.016, 0]),
    ],
    16,
  );
  return tube([...coil, ...lead.slice(1)], {
    radius: 0.012,
    sides: 5,
    caps: true,
    repeat: ROPE_LAY,
  });
}

export function cordage(): Mesh {
  const path = stations(20).map((station) => add(hull.at(station, 1, 0.022), [0, -0.026, 0]));
  const fender = tube(path, { radius: 0.017, sides: 5, caps: true, repeat: 1.6 * ROPE_LAY });
  return merge([painter(), bothSides(fender)]);
}

/** A red tank, with its hose led aft under the seat to the motor. */
export function fuelCan(): Mesh {
  const body = pod(
    [
      [0, 0.11, 0.17, 0],
      [0.02, 0.125, 0.185, 0],
      [0.09, 0.125, 0.185, 0],
      [0.098, 0.133, 0.193, 0],
      [0.106, 0.125, 0.185, 0],
      [0.18, 0.122, 0.182, 0],
      [0.21, 0.095, 0.155, 0],
      [0.215, 0, 0, 0],
    ],
    16,
    5,
  );
  const handle = tube(
    [
      [0, 0.21, -0.11],
      [0, 0.26, -0.09],
      [0, 0.26, 0.02],
      [0, 0.21, 0.04],
    ],
    { radius: 0.011, sides: 5 },
  );
  const cap = translate(
    lathe(
      [
        [0.03, 0.2],
        [0.033, 0.24],
        [0, 0.245],
      ],
      8,
    ),
    [0.03, 0, 0.1],
  );
  const route: Vec3[] = [
    add(FUEL_CAN, [0.05, 0.2, -0.12]),
    add(FUEL_CAN, [0.07, 0.17, -0.27]),
    [0.2, FLOOR_Y + 0.015, -1.5],
    [0.25, FLOOR_Y + 0.03, -1.95],
    [0.22, 0.45, -2.09],
    [0, 0.53, -2.28],
  ];
  const hose = tube(spline(route, 14), { radius: 0.008, sides: 4 });
  const can = merge([coloured(merge([body, handle]), "#e8392a"), coloured(cap, "#f5c842")]);
  return merge([translate(can, FUEL_CAN), coloured(hose, "#454a50")]);
}

/** A life ring, lying on the floorboards between the seats. Each quarter ends in a white band. */
export function lifeRing(): Mesh {
  const section = steps(6, -2, 2).map((turn): Vec2 => [
    0.2 - 0.052 * Math.sin(turn),
    0.028 + 0.045 * Math.cos(turn),
  ]);
  const arc = (start: number, quarters: number, segments: number, hex: string) => {
    const angles = steps(segments, start * (TAU / 4), start * (TAU / 4) + quarters * (TAU / 4));
    const rows = section.map(([radius, y]) =>
      angles.map((angle): Vec3 => [radius * Math.sin(angle), y, radius * Math.cos(angle)]),
    );
    return tint(loft(rows), linear(hex));
  };
  const arcs = [0, 1, 2, 3].flatMap((quarter) => [
    arc(quarter, 0.7, 3, "#ff6a2a"),
    arc(quarter + 0.7, 0.3, 1, "#ffffff"),
  ]);
  return translate(smoothNormals(merge(arcs)), [0.08, FLOOR_Y, 0.3]);
}
