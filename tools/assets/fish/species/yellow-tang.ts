import { line, patch, spot, within } from "../kit/masks";
import type { Species } from "../kit/species";

const YELLOW = "#ffe012";

/** Zebrasoma flavescens: a lemon disc with sail fins, a drawn-out snout and a white scalpel. */
export const yellowTang: Species = {
  name: "yellow-tang",
  size: "small",
  sheen: 0.1,
  back: "0,-5 1.5,-2.8 7,0 12,5.4 18,14.6 29,21.4 44,23 60,18.6 73,10 80,4.6 85,4.2 88,0",
  belly:
    "0,-5 1.5,-7 7,-8.4 13,-11.6 21,-18 32,-22.4 46,-23.2 61,-18.6 73,-10 80,-4.5 85,-4.1 88,0",
  width: "0,0 2,1.5 9,2.7 19,5 32,5.9 52,4.7 72,2.4 83,1.2 88,0",
  pinch: 1.35,
  fins: [
    {
      root: "81,4 84,0 81,-4",
      edge: "98.5,12.5 99.6,6 100,0 99.6,-6 98.5,-12.5",
      rays: 17,
      colours: [YELLOW, YELLOW, "#fff070"],
      opacity: 0.55,
    },
    {
      root: "23,17 51,19 78,4.6",
      edge: "24,19.6 33,31.6 47,38.4 62,37.4 75,29.4 82,18 80.6,6.6",
      rays: 30,
      colours: [YELLOW, "#ffd90e", "#ffea48"],
      opacity: 0.62,
    },
    {
      root: "39,-22 60,-17 78,-4.6",
      edge: "40,-23.6 50,-33.6 63,-34.6 75,-28 82,-17 80.6,-6.6",
      rays: 23,
      colours: [YELLOW, "#ffd90e", "#ffea48"],
      opacity: 0.62,
    },
  ],
  pectoral: {
    root: "28,-2.4 28.6,-6.6",
    edge: "46,4 46,-2.6 41,-8.4 34,-10.4",
    rays: 13,
    colours: ["#ffd412", "#fff080"],
    spread: 0.6,
  },
  pelvic: {
    root: "26,-19.4 31,-21",
    edge: "35,-32 36.2,-27.6 35,-23",
    rays: 5,
    colours: [YELLOW, "#ffea48"],
    spread: 0.3,
    opacity: 0.7,
  },
  eye: { x: 19, y: 7.6, radius: 2.5, iris: "#c8a028" },
  mouth: "0,-5 1.6,-5 3.2,-5.5",
  gillCover: "24,5.4 26.4,0.6 25.6,-6 21,-13",
  lateralLine: "25,11 42,16 60,11.6 75,2",
  scales: { size: 1.4, relief: 0.2 },
  shading: [
    [1, "#ffd40c"],
    [0.3, YELLOW],
    [-0.5, "#ffe622"],
    [-1, "#ffec50"],
  ],
  markings(skin) {
    skin.paint("#fff6a0", line("31,3.6 44,4.4 58,3", 2.5, 4), 0.35);
    skin.paint("#fff4a8", within(skin.body, spot(1, -5, 3.5, 4)), 0.6);
    skin.paint("#d8a808", line("76,-0.3 82,-0.5", 2, 0.8), 0.5);
    skin.paint("#ffffff", patch("75.6,0.2! 78.6,1.3 82.6,0! 78.6,-1"));
  },
  silhouette: ["0,-5 36,35 72,34 85,0 72,-32 36,-30", "77,0 100,12.5 100,-12.5"],
};
