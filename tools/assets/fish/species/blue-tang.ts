import { line, patch, spot, within, without } from "../kit/masks";
import type { Species } from "../kit/species";

const BLUE = "#1f56f4";
const INK = "#1a1e4c";
const YELLOW = "#ffdf1e";

/** Paracanthurus hepatus: royal blue, with a black painter's palette and a yellow tail. */
export const blueTang: Species = {
  name: "blue-tang",
  size: "small",
  sheen: 0.1,
  back: "0,-2.5 1.5,0 4.5,5 11,12.6 23,18.4 39,20 56,16.6 70,9 78,3.9 83,3.6 86,0",
  belly: "0,-2.5 1.5,-4.6 5,-7.4 12,-12.6 24,-17.4 40,-19.2 56,-16 70,-8.6 78,-3.8 83,-3.5 86,0",
  width: "0,0 3,2 12,4.8 27,6.1 48,5 68,2.6 80,1.3 86,0",
  pinch: 1.3,
  fins: [
    {
      root: "79,3.4 82,0 79,-3.4",
      edge: "100,14.5 97.6,7 97,0 97.6,-7 100,-14.5",
      rays: 18,
      colours: [YELLOW, YELLOW, "#ffec68"],
      opacity: 0.65,
    },
    {
      root: "17,15 46,17 76,4",
      edge: "18,16.8 27,23.4 41,26 56,24 69,18.8 78,12.6 78.4,6",
      rays: 32,
      colours: [BLUE, "#3478ff"],
      margins: [[INK, 1.9]],
      opacity: 0.75,
    },
    {
      root: "36,-18 57,-14 76,-4",
      edge: "37,-19.6 46,-24 58,-22.6 70,-17.6 78,-12 78.4,-6",
      rays: 24,
      colours: [BLUE, "#3478ff"],
      margins: [[INK, 1.9]],
      opacity: 0.75,
    },
  ],
  pectoral: {
    root: "23,-2 23.4,-6",
    edge: "42,1.6 41,-4 36,-9 29,-10",
    rays: 13,
    colours: [BLUE, BLUE, BLUE],
    spread: 0.55,
    opacity: 0.7,
    markings: (skin) => skin.paint(YELLOW, spot(43, -2, 6.5, 1.5)),
  },
  pelvic: {
    root: "24,-16.4 28,-17.2",
    edge: "34.6,-24 34,-21 32,-18.6",
    rays: 5,
    colours: [BLUE, "#3478ff"],
    spread: 0.35,
  },
  eye: { x: 12, y: 6.4, radius: 2.4, iris: "#4a64b8" },
  mouth: "0,-2.5 1.6,-2.7 3.2,-3.4",
  gillCover: "18,5 21,0.6 20.4,-5 16,-11",
  scales: { size: 1.4, relief: 0.25 },
  shading: [
    [1, "#1c48e0"],
    [0.3, BLUE],
    [-0.5, "#2a6cff"],
    [-1, "#5896ff"],
  ],
  markings(skin) {
    const palette = patch(
      "9.5,6! 14,11.4 25,16 40,17.2 56,14.4 70,8 80,3.8! 80,-3.8! 70,-5.6 57,-5.4 45,-3 36,1.4 29,6.6 21,8 14,5",
    );
    const thumbHole = patch("33,9.4 38,12.2 47,11.6 54,8 49,4.8 40,5.4 33,9.4");
    skin.paint(INK, without(palette, thumbHole));
    skin.paint(YELLOW, patch("61,0.6! 72,2.6 82,3! 87,5! 87,-5! 82,-3! 72,-2.2"));
    skin.paint(INK, line("78,3.8 88,7.8 100,14", 2.8));
    skin.paint(INK, line("78,-3.8 88,-7.8 100,-14", 2.8));
    skin.paint("#c8a410", line("73,0.2 78.5,0", 0.5), 0.8);
    skin.paint("#6aa4ff", within(skin.body, spot(2, -3, 3, 4)), 0.5);
  },
  silhouette: ["0,-2.5 18,21 60,24 84,0 60,-23 22,-19", "74,0 100,13.5 100,-13.5"],
};
