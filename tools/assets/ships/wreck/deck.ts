import { merge, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { add, steps } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { DECK_PLANKS, deckAt, HATCH, onDeck, STEM_Z, STERN_Z } from "./lines";
import type { Opening } from "./lines";
import { planks, torn } from "./planking";
import { spar, staved, timber } from "./timber";
import type { Detail } from "./timber";

const CAPSTAN_Z = -2.9;
/** A linear tint. The deck is pale, so that a shadow shows on it. */
const SILT: Vec3 = [1, 0.92, 0.8];
const BEAM_SPACING = 1.4;
const BEAM_SIZE = 0.24;
/** Metres from the top of the deck to the undersides of its beams. */
export const DECK_THICKNESS = 0.08 + BEAM_SIZE;
/** The middle of the first gap below, through which the sun falls on the chest. */
export const SKYLIGHT = deckAt(-2.2, 3.5);
const SPRUNG_PLANKS: Opening[] = [
  { span: [-3, -1.4], rows: [1, 7] },
  { span: [-3.8, -2.6], rows: [14, 16] },
  { span: [8.4, 9.6], rows: [6, 9] },
  { span: [0, 2.2], rows: [17, 18] },
];

export function deckPlanking(detail: Detail): Mesh {
  return planks(
    {
      surface: deckAt,
      rows: [0, DECK_PLANKS],
      span: () => [STERN_Z + 0.1, STEM_Z - 0.25],
      missing: (row) => [...torn([HATCH], row, 0), ...torn(SPRUNG_PLANKS, row, 0.9)],
      paint: () => SILT,
      seed: 5,
    },
    detail,
  );
}

function beams(): Mesh[] {
  return steps(14, -9.8, -9.8 + 14 * BEAM_SPACING).flatMap((z) => {
    const meetsHatch = z > HATCH.span[0] && z < HATCH.span[1];
    const spans: Vec2[] = meetsHatch
      ? [
          [0.2, HATCH.rows[0]],
          [HATCH.rows[1], DECK_PLANKS - 0.2],
        ]
      : [[0.2, DECK_PLANKS - 0.2]];
    return spans.map(([from, to]) => {
      const path = steps(meetsHatch ? 1 : 3, from, to).map((row) =>
        add(deckAt(z, row), [0, BEAM_SIZE / 2 - DECK_THICKNESS, 0]),
      );
      return timber(path, BEAM_SIZE, BEAM_SIZE);
    });
  });
}

function hatchCoaming(): Mesh[] {
  const [aft, fore] = [HATCH.span[0] - 0.08, HATCH.span[1] + 0.08];
  const [starboard, port] = [HATCH.rows[0] - 0.2, HATCH.rows[1] + 0.2];
  const sides = [starboard, port].map((row) =>
    steps(2, aft - 0.2, fore + 0.2).map((z) => deckAt(z, row)),
  );
  const ends = [aft, fore].map((z) => steps(2, starboard, port).map((row) => deckAt(z, row)));
  return [
    ...sides.map((path) => timber(path, 0.2, 0.56)),
    ...ends.map((path) => timber(path, 0.2, 0.5)),
  ];
}

function capstan(detail: Detail): Mesh {
  const drum = staved(
    [
      [0.58, -0.05],
      [0.52, 0.15],
      [0.33, 0.45],
      [0.33, 0.8],
      [0.52, 0.85],
      [0.52, 1.08],
      [0, 1.18],
    ],
    detail === "near" ? 10 : 5,
  );
  const barEnds: Vec3[] = [
    [1.3, 0.97, 0.5],
    [-0.35, 0.97, 0.9],
    [-1, 0.97, -0.8],
  ];
  const bars = barEnds.map((end) => timber([[0, 0.97, 0], end], 0.09, 0.09));
  return translate(merge([drum, ...bars]), onDeck(0, CAPSTAN_Z));
}

/** The posts and crossbar to which the anchor cable was made fast. */
function bitts(detail: Detail): Mesh[] {
  const posts = [-0.6, 0.6].map((x) =>
    timber([onDeck(x, 8.6, -0.1), onDeck(x, 8.6, 1.05)], 0.25, 0.25, [0, 0, 1]),
  );
  return [...posts, spar(onDeck(-1.05, 8.4, 0.7), onDeck(1.05, 8.4, 0.7), [0.12, 0.12], detail)];
}

export function deckTimbers(detail: Detail): Mesh {
  return merge([
    ...hatchCoaming(),
    capstan(detail),
    ...bitts(detail),
    ...(detail === "near" ? beams() : []),
  ]);
}
