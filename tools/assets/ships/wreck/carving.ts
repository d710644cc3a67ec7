/** The transom's finery: a crest with a gilded sun, pilasters, a gallery and garlands. */
import { bothSides, merge } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { hash } from "../../kit/noise";
import { tube } from "../../kit/tube";
import { add, lerp, steps, TAU } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { CABIN_TOP_STRAKE, transom } from "./lines";
import { gilded, NAVY, painted, TAR, VERMILION } from "./livery";
import { grained, timber } from "./timber";
import type { Detail } from "./timber";

/** Metres. */
const HALF_WIDTH = 2.1;
const CREST_RISE = 1.25;
const GALLERY_REACH = 0.75;
const GALLERY_RAIL_HEIGHT = 0.62;
const CREST_BOARDS = 12;
const SUN_RAYS = 11;
const BALUSTERS = 15;
const GALLERY_STRAKE = 21.6;
const GARLAND_STRAKE = 18.8;
const PILASTER_XS = [-1.8, -0.9, 0, 0.9, 1.8];
const AFT: Vec3 = [0, 0, -1];

/** A point `rise` metres over the cabin's top, and `proud` metres abaft the transom. */
const onCrest = (x: number, rise: number, proud = 0): Vec3 =>
  add(transom(0, CABIN_TOP_STRAKE), [x, rise, -proud - 0.12 * rise]);

/** High in the middle, and sweeping down to a shoulder on each side. */
const crestRise = (x: number): number =>
  lerp(0.35, CREST_RISE, Math.cos(((Math.PI / 2) * x) / HALF_WIDTH) ** 2);

function carved(path: Vec3[], radius: (t: number) => number, sides = 4): Mesh {
  return grained(tube(path, { radius, sides }));
}

function crest(detail: Detail): Mesh[] {
  const count = detail === "near" ? CREST_BOARDS : 4;
  const width = (2 * HALF_WIDTH) / count;
  const boards = steps(count - 1, width / 2 - HALF_WIDTH, HALF_WIDTH - width / 2).map((x) =>
    timber([onCrest(x, 0), onCrest(x, crestRise(x))], width - 0.01, 0.1, AFT),
  );
  const sweep = steps(2 * count, -HALF_WIDTH, HALF_WIDTH).map((x) =>
    onCrest(x, crestRise(x), 0.03),
  );
  return [painted(merge(boards), NAVY), gilded(timber(sweep, 0.26, 0.2))];
}

function risingSun(): Mesh {
  const from = (angle: number, reach: number) =>
    onCrest(1.25 * reach * Math.cos(angle), 0.24 + reach * Math.sin(angle), 0.08);
  const rays = steps(SUN_RAYS - 1, 0.05, Math.PI - 0.05).map((angle, index) => {
    // Straight rays and flames take turns.
    const path = steps(6, 0.2, index % 2 ? 0.74 : 0.9).map((reach) =>
      from(angle + (index % 2) * 0.09 * Math.sin(22 * reach), reach),
    );
    return carved(path, (t) => 0.062 * (1 - t * t));
  });
  const boss = [0, 0.1, 0.17, 0.2].map((proud) => onCrest(0, 0.3, proud));
  const rim = steps(16, 0, TAU).map((angle) =>
    onCrest(0.28 * Math.cos(angle), 0.3 + 0.28 * Math.sin(angle), 0.11),
  );
  const disc = carved(boss, (t) => 0.25 * Math.sqrt(1 - t * t), 14);
  return merge([...rays, disc, carved(rim, () => 0.035)]);
}

/** The volute in which the crest ends. */
function scroll(detail: Detail): Mesh {
  const [segments, sides] = detail === "near" ? [30, 6] : [10, 3];
  const path = steps(segments).map((t) => {
    const [angle, reach] = [1.5 * TAU * t, 0.3 * (1 - 0.85 * t)];
    const x = HALF_WIDTH - 0.25 + reach * Math.sin(angle);
    return onCrest(x, 0.72 - reach * Math.cos(angle), 0.08);
  });
  return carved(path, (t) => (t === 1 ? 0 : lerp(0.075, 0.04, t)), sides);
}

function pilaster(x: number): Mesh {
  const girths = [0, 0.13, 0.06, 0.1, 0.06, 0.115, 0.085, 0.06, 0.1, 0.065, 0.14, 0];
  const strakes = [23.2, 23.5, 23.8, 24, 24.2, 24.9, 26.4, 27.8, 28, 28.2, 28.7, 28.8];
  const path = strakes.map((strake) => add(transom(x, strake), [0, 0, -0.14]));
  return carved(path, (t) => girths[Math.round(t * (girths.length - 1))], 6);
}

function garland(middle: number): Mesh {
  const path = steps(6, -1, 1).map((t) =>
    add(transom(middle + 0.55 * t, GARLAND_STRAKE - 1.1 * (1 - t * t)), [0, 0, -0.07]),
  );
  return carved(path, (t) => 0.03 + 0.07 * Math.sin(Math.PI * t));
}

/** A point on the gallery's bowed edge, from t = -1 to starboard to 1 to port. */
function onGallery(t: number, rise: number, share = 1): Vec3 {
  const reach = share * GALLERY_REACH * Math.sqrt(1 - 0.92 * t ** 4);
  return add(transom(0, GALLERY_STRAKE), [t * HALF_WIDTH, rise, -reach]);
}

function gallery(detail: Detail): Mesh[] {
  const places = steps(detail === "near" ? 18 : 4, -1, 1);
  const run = (rise: number, share: number) => places.map((t) => onGallery(t, rise, share));
  const floor = timber(run(0, 0.45), 0.7, 0.1);
  const rails = [timber(run(0, 1), 0.16, 0.2), timber(run(GALLERY_RAIL_HEIGHT, 1), 0.15, 0.09)];
  const shell = [painted(floor, TAR), gilded(merge(rails))];
  if (detail === "far") return shell;
  const balusters = steps(BALUSTERS - 1, -0.95, 0.95)
    .filter((_, index) => hash(index, 3) > 0.15)
    .map((t) => {
      const girths = [0.05, 0.028, 0.068, 0.025, 0.045];
      const path = [0, 0.22, 0.4, 0.78, 1].map((share) =>
        onGallery(t, share * GALLERY_RAIL_HEIGHT),
      );
      return carved(path, (share) => girths[Math.round(4 * share)], 5);
    });
  const brackets = steps(3, -0.78, 0.78).map((t) => {
    const knee = [onGallery(t, -0.7, -0.25), onGallery(t, -0.28, 0.2), onGallery(t, -0.08, 0.9)];
    return timber(knee, 0.16, 0.16, [1, 0, 0]);
  });
  return [...shell, gilded(merge(balusters)), painted(merge(brackets), VERMILION)];
}

export function carving(detail: Detail): Mesh {
  const structure = [...crest(detail), ...gallery(detail), gilded(bothSides(scroll(detail)))];
  if (detail === "far") return merge(structure);
  const ornaments = [
    bothSides(merge([garland(0.62), garland(1.62)])),
    ...PILASTER_XS.map(pilaster),
  ];
  return merge([...structure, gilded(merge(ornaments)), gilded(risingSun(), 0.55)]);
}
