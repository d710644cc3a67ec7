import { patch, region, within } from "../kit/masks";
import { trace } from "../kit/outline";
import type { RayedFin, Species } from "../kit/species";

const ORANGE = "#ff7410";
const INK = "#221c20";
const WHITE = "#fcfcf8";
const BAR_EDGING = 1.3;
/** Behind the eye, across the middle with a bulge toward the head, and round the tail's root. */
const BARS = [
  "19,22! 18.4,10 17.4,0 18,-9 21,-20! 24,-20! 26.6,-9 28,1 27.4,11 26,22!",
  "47,30! 46,16 43.6,7 38.6,0 42.6,-8 45,-22! 53,-22! 54,-9 53.6,2 53,15 53,30!",
  "76,12! 74.6,0 76,-12! 80,-12! 80.6,0 80,12!",
];

const EDGED: Pick<RayedFin, "colours" | "margins" | "opacity"> = {
  colours: [ORANGE, "#ff8c1c"],
  margins: [
    [INK, 3],
    ["#e0dcd4", 0.8],
  ],
  opacity: 0.88,
};

/** Amphiprion ocellaris: orange, with three white bars and round fins, all edged in black. */
export const clownfish: Species = {
  name: "clownfish",
  size: "small",
  sheen: 0.03,
  back: "0,-1 2,4 8,10.6 19,16.4 34,18.8 50,17 64,11.6 74,6.8 80,6.2 85,0",
  belly: "0,-1 2,-5 8,-10.4 19,-15.4 34,-17.8 50,-16.2 64,-11 74,-6.6 80,-6 85,0",
  width: "0,0 3,3.4 12,6.8 27,8.2 47,6.6 66,3.2 78,1.5 85,0",
  pinch: 1.1,
  fins: [
    {
      ...EDGED,
      root: "78,5.8 81,0 78,-5.8",
      edge: "87,12 95.6,11.4 100,0 95.6,-11.4 87,-12",
      rays: 17,
    },
    {
      ...EDGED,
      root: "25,16.4 38,17.4 52,15.4",
      edge: "26,18.4 32,25.4 42,25.4 52,21",
      rays: 10,
      margins: [[INK, 1.6]],
    },
    { ...EDGED, root: "52,15.4 63,11 73,6", edge: "52,21 60,26 70,24 76,16 75,8", rays: 15 },
    { ...EDGED, root: "55,-13.6 72,-6", edge: "57,-19 65,-23.6 74,-18 74.6,-8", rays: 13 },
  ],
  pectoral: {
    ...EDGED,
    root: "29,-2.6 29,-8.6",
    edge: "39,2.4 46,-1.4 47,-9 42,-14.6 35,-14",
    rays: 15,
    spread: 0.75,
  },
  pelvic: {
    ...EDGED,
    root: "28,-15.6 34,-16.6",
    edge: "33,-25.6 40,-28.6 43,-24 40,-18.6",
    rays: 6,
    spread: 0.35,
  },
  eye: { x: 9.8, y: 3.4, radius: 2.9, iris: "#d8681c" },
  mouth: "0,-1 2.4,-1.8 4.6,-3.2",
  scales: { size: 1.8, relief: 0.16 },
  gillCover: "21,9 25,3 25,-4 20,-11 15,-13",
  shading: [
    [1, "#ec5c0c"],
    [0.3, ORANGE],
    [-0.5, "#ff8418"],
    [-1, "#ff9c30"],
  ],
  markings(skin) {
    skin.paint("#ffa040", within(skin.body, patch("-1,3! 6,-2 12,-14! -1,-14!", 4)), 0.5);
    for (const bar of BARS) {
      skin.paint(INK, region(trace(bar), 0, BAR_EDGING));
      skin.paint(WHITE, patch(bar));
    }
  },
  silhouette: ["0,-1 24,21 66,21 84,0 44,-22", "76,0 98,12 98,-12"],
};
