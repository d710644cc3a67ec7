import { line, patch, spot, within } from "../kit/masks";
import type { Species } from "../kit/species";

const TEAL = "#1cd0b4";
const BLUE = "#24a4f0";
const PINK = "#f88ca4";

/** A terminal male Scarus: sea-green with pink-seamed scales, a bridled face and a beak. */
export const parrotfish: Species = {
  name: "parrotfish",
  size: "small",
  sheen: 0.1,
  back: "0,-1.6 1.5,1.8 5,6.6 12,11.6 24,15 40,15.8 58,13 72,7.8 79,5.6 84,5.4 88,0",
  belly: "0,-1.6 1.5,-4.4 5,-7.2 12,-10.8 24,-14 40,-15.2 58,-12.4 72,-7.4 79,-5.4 84,-5.2 88,0",
  width: "0,0 3,3 12,6.2 28,7.8 50,6.6 70,3.4 82,1.5 88,0",
  pinch: 1.1,
  fins: [
    {
      root: "79,5.2 84,0 79,-5.2",
      edge: "90,11.4 100,13! 95,7 93.6,0 95,-7 100,-13! 90,-11.4",
      rays: 20,
      colours: [TEAL, "#20b8c8", TEAL],
      margins: [[BLUE, 1.3]],
      opacity: 0.7,
    },
    {
      root: "22,13.6 49,13.6 75,5.8",
      edge: "23,15 28,19.6 42,20.8 57,18.8 70,15 78,11.4 77.6,7.4",
      rays: 22,
      colours: [TEAL, PINK, "#ffa080"],
      margins: [[BLUE, 1.4]],
      opacity: 0.7,
    },
    {
      root: "51,-13 75,-5.8",
      edge: "52,-14.4 57,-18 69,-15 77.6,-11 77.4,-7.2",
      rays: 12,
      colours: [TEAL, PINK, "#ffa080"],
      margins: [[BLUE, 1.5]],
      opacity: 0.7,
    },
  ],
  pectoral: {
    root: "26,-1 26.4,-5.6",
    edge: "45,1.6 43.6,-4 38.6,-9 31.6,-10",
    rays: 13,
    colours: [TEAL, "#a068d0", "#70d8e0"],
    spread: 0.65,
    opacity: 0.55,
    markings: (skin) => skin.paint(BLUE, line("26,-1.2 45,1.4", 1.8)),
  },
  pelvic: {
    root: "28,-13.4 32.6,-14",
    edge: "41.6,-20.6 40.4,-17.6 37.6,-15.2",
    rays: 6,
    colours: [PINK, BLUE],
    spread: 0.35,
  },
  eye: { x: 12.6, y: 5, radius: 1.9, iris: "#f4b040" },
  mouth: "0,-1.7 2.6,-1.9 5.6,-2.8",
  gillCover: "19,9 24,4 24.6,-2 21,-8.4 15,-11.6",
  scales: { size: 5, relief: 0.9, seam: PINK },
  shading: [
    [1, "#14a490"],
    [0.4, "#18c4a0"],
    [-0.2, "#28d8bc"],
    [-0.7, "#54d4e0"],
    [-1, "#94e0ec"],
  ],
  markings(skin) {
    skin.paint("#e4e454", within(skin.body, spot(38, -2, 8, 12)), 0.55);
    skin.paint("#8488d8", within(skin.body, spot(10, 11, 7, 7)), 0.75);
    skin.paint(
      "#fca494",
      within(skin.body, patch("3,-3! 12,1 22,1.6 23,-4 17,-9.6 6,-9!", 2)),
      0.9,
    );
    for (const bridle of [
      "2,3 5.6,0.4 10,2.4 19,2.6",
      "3,-6 7,-3 10,1.6",
      "14,6 19,8",
      "14,4.6 20,5.2",
      "6,-8 11,-6.4 17,-7",
    ]) {
      skin.paint(PINK, line(bridle, 2.2, 0.5), 0.8);
      skin.paint("#14dcb8", line(bridle, 1.3));
    }
    const beak = "-1,2! 2,0.8 4.6,-2.2! 2.4,-4.4 -1,-5.6!";
    skin.paint("#1478a8", line(beak, 1.1));
    skin.paint("#e8f8ec", patch(beak));
    skin.paint(PINK, line("83,4.4 90,8.6 97,11.4", 1.6));
    skin.paint(PINK, line("83,-4.4 90,-8.6 97,-11.4", 1.6));
  },
  silhouette: ["0,-1.6 16,16 56,18 86,0 58,-16 16,-14", "70,0 100,12 100,-12"],
};
