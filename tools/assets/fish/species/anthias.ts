import { line, spot, within } from "../kit/masks";
import type { Species } from "../kit/species";

const VIOLET = "#b468ec";

/** Pseudanthias squamipinnis, female: orange, lyre-tailed, with a violet streak behind the eye. */
export const anthias: Species = {
  name: "anthias",
  size: "small",
  sheen: 0.1,
  back: "0,0 2,3.3 8,8 19,12.4 33,14 50,11.8 63,7 70,4.8 75,4.6 79,0",
  belly: "0,0 2,-2.8 8,-7 19,-11 34,-12.8 50,-10.8 63,-6.2 70,-4.5 75,-4.3 79,0",
  width: "0,0 3,2.2 12,5 26,6.1 46,5 64,2.4 74,1.1 79,0",
  pinch: 1.2,
  fins: [
    {
      root: "70,4.4 75,0 70,-4.4",
      edge: "85,12 100,15.5! 89.5,7.4 85,0 89.5,-7.4 100,-15.5! 85,-12",
      rays: 24,
      colours: ["#ff8a1e", "#ffa41e", "#ffcc38"],
      opacity: 0.55,
    },
    {
      root: "19,11.4 42,12 65,5.4",
      edge: "20,13 26,21 35,21.4 45,20.4 56,19.6 67,16 71,10",
      rays: 24,
      spines: 10,
      colours: ["#ff7c1c", "#ffa024", "#ffc040"],
      margins: [["#e08ce0", 0.7]],
    },
    {
      root: "48,-10.2 64,-5",
      edge: "52,-15.6 59,-19 67,-20! 68.6,-14 67,-7.6",
      rays: 11,
      colours: ["#ff9c38", "#ffcc40"],
      margins: [["#d49cf0", 0.6]],
    },
  ],
  pectoral: {
    root: "24,-2 24,-5.6",
    edge: "38,0 42,-4 38,-8.6 30,-9.6",
    rays: 13,
    colours: ["#ff9434", "#ffc860"],
    spread: 0.6,
  },
  pelvic: {
    root: "25,-11 29.5,-11.6",
    edge: "42,-22.5! 38,-16.6 36,-13.4",
    rays: 6,
    colours: ["#ffa848", "#ffd050"],
    spread: 0.35,
  },
  eye: { x: 7.8, y: 2.4, radius: 2.5, iris: "#a868b8" },
  mouth: "0,0.2 2.6,-1 5.6,-3.2",
  gillCover: "17,8 22,3.6 22.6,-1 19,-6.4 13,-8.6",
  lateralLine: "20,7 34,9.6 52,6.8 64,1.6 73,0.2",
  scales: { size: 2.4, relief: 0.55, seam: "#f0561c" },
  shading: [
    [1, "#f4641a"],
    [0.4, "#ff7e1c"],
    [-0.2, "#ff9630"],
    [-0.7, "#ffac68"],
    [-1, "#ffc49c"],
  ],
  markings(skin) {
    skin.paint("#ff9c94", within(skin.body, spot(12, -6, 6, 7)), 0.55);
    skin.paint(VIOLET, line("9,0.6 16,-1.2 23.5,-4.2", 2.3, 0.5), 0.8);
    skin.paint("#ff6c14", line("9,0.6 16,-1.2 23.5,-4.2", 1.2, 0.4));
  },
  silhouette: ["0,0 20,17 58,16 80,0 38,-17", "68,0 100,15.5 86,0 100,-15.5"],
};
