import { smoothstep, TAU } from "../../kit/vector";
import { line, wavering, within, without, type Mask } from "../kit/masks";
import { gap, type Point } from "../kit/outline";
import type { RayedFin, Species } from "../kit/species";

const MAROON = "#8c2c1c";
const RUST = "#c04824";
const CREAM = "#fcf0e0";
const BARS = 11;

/** Bands round a centre, one in each `pitch`, which cross every ray that fans out from there. */
function rings(centre: Point, pitch: number): Mask {
  const even: Mask = (point) =>
    smoothstep(-0.35, 0.1, Math.sin((TAU * gap(point, centre)) / pitch));
  return wavering(even, 1.1, 5);
}

const freckles: Mask = ({ x, y }) => smoothstep(0.35, 0.6, Math.sin(x * 1.3) * Math.sin(y * 1.3));

/** The soft fins are clear, with rows of dark spots. */
const FRECKLED: Pick<RayedFin, "colours" | "opacity" | "markings"> = {
  colours: ["#e0b498", "#f0e0d4"],
  opacity: 0.5,
  markings: (skin) => skin.paint("#582420", without(within(softFins, freckles), skin.body), 0.9),
};
const softFins: Mask = ({ x, y }) => smoothstep(57, 59, x - Math.max(0, y - 12) * 0.6);

/** Pterois volitans, the red lionfish: zebra bars, a mane of spines and two fans of plumes. */
export const lionfish: Species = {
  name: "lionfish",
  size: "ornate",
  sheen: 0.03,
  back: "0,-1.6 2,1.6 7,5.4 12,9.4 20,12.4 32,14.4 48,12.4 62,7.6 72,4.4 78,4.2 82,0",
  belly: "0,-1.6 2,-4.6 7,-8 12,-10 20,-12.4 32,-13.4 48,-11.4 62,-7 72,-4.2 78,-4 82,0",
  width: "0,0 3,3.2 12,6.6 25,7.8 45,5.8 64,2.8 76,1.2 82,0",
  pinch: 1.05,
  fins: [
    {
      root: "19,11 36,13 55,9.4",
      edge: "9,37 22,48 39,51 55,46 67,33",
      rays: 12,
      webbing: 0.16,
      plumeWidth: 0.5,
      colours: [CREAM, CREAM],
      opacity: 0.95,
      markings(skin) {
        const mane = without(rings({ x: 36, y: -14 }, 8), skin.body);
        skin.paint(MAROON, (point, texel) => mane(point, texel) * (1 - softFins(point, texel)));
      },
    },
    { ...FRECKLED, root: "56,9 71,4", edge: "65,21 74,22.6 80,16 76,7", rays: 11 },
    { ...FRECKLED, root: "55,-8.6 68,-4.4", edge: "61,-19 70,-23.6 77,-18 74,-7.6", rays: 9 },
    {
      ...FRECKLED,
      root: "75,4 78,0 75,-4",
      edge: "88,11 97,9 100,0 97,-9 88,-11",
      rays: 13,
    },
    {
      leading: "9.6,6.6 7.6,12 7.4,18",
      trailing: "11.4,7.4 9.6,12.6 7.4,18",
      colours: [MAROON, CREAM, MAROON],
    },
  ],
  pectoral: {
    root: "26,1 26.6,-4 25.4,-9",
    edge: "48,33 69,19 76,-4 66,-28 46,-41 29,-38",
    rays: 13,
    webbing: 0.36,
    plumeWidth: 0.66,
    colours: ["#f0d0b4", CREAM],
    opacity: 0.92,
    spread: 0.95,
    markings: (skin) => skin.paint(MAROON, rings({ x: 22, y: -4 }, 8.5)),
  },
  pelvic: {
    root: "26,-12 33,-12.6",
    edge: "30,-30 40,-34 47,-27 44,-16",
    rays: 6,
    webbing: 0.7,
    colours: [MAROON, "#64241c"],
    opacity: 0.9,
    spread: 0.35,
    markings: (skin) => skin.paint(CREAM, freckles, 0.9),
  },
  eye: { x: 10.6, y: 4, radius: 2.3, iris: "#b0603c" },
  mouth: "0,-1.4 3.6,-2.6 8,-5",
  gillCover: "18,9 23.6,4 24,-2 20,-8 14,-10.4",
  scales: { size: 1.5, relief: 0.15 },
  shading: [
    [1, "#f4dcc4"],
    [-1, CREAM],
  ],
  markings(skin) {
    for (let bar = 0; bar < BARS; bar++) {
      const x = 3.6 + bar * 7.1;
      const slant = 4 - bar * 0.6;
      const stripe = (shift: number, width: number) => {
        const path = `${x + shift - slant},16 ${x + shift},2 ${x + shift + slant},-15`;
        return within(skin.body, wavering(line(path, width), 0.7, 7));
      };
      skin.paint(MAROON, stripe(0, 3.7));
      skin.paint(RUST, stripe(0, 1.8), 0.7);
      skin.paint(RUST, stripe(3.55, 0.9));
    }
  },
};
