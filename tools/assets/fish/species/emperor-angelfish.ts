import { steps } from "../../kit/vector";
import { anyOf, line, patch, wavering, within } from "../kit/masks";
import type { Species } from "../kit/species";

const BLUE = "#2446cc";
const NEON = "#48b4ff";
const INK = "#1c204c";
const YELLOW = "#ffdc24";

/** Pomacanthus imperator: yellow pinstripes on blue, a black mask and a golden tail. */
export const emperorAngelfish: Species = {
  name: "emperor-angelfish",
  size: "small",
  sheen: 0.1,
  back: "0,-4 1.5,-1 6,3.6 12,11.6 22,20 36,24.4 52,24 67,18.4 78,9.6 83,5.2 87,4.8 90,0",
  belly:
    "0,-4 1.5,-6.6 6,-10 13,-15.4 23,-21 37,-24.2 52,-23.6 67,-18 78,-9.4 83,-5.1 87,-4.7 90,0",
  width: "0,0 3,2.5 12,5.4 28,7 50,5.8 72,3 84,1.4 90,0",
  pinch: 1.3,
  fins: [
    {
      root: "83,4.8 86,0 83,-4.8",
      edge: "96.5,11 99.2,6 100,0 99.2,-6 96.5,-11",
      rays: 17,
      colours: ["#ffc414", "#ffb814", "#ffd038"],
      opacity: 0.7,
    },
    {
      root: "26,20.4 56,20 81,5.6",
      edge: "27,22.4 40,28.6 56,30.4 71,29.4 83,25.6 89,20! 87.4,12.6 84,6.4",
      rays: 34,
      colours: [BLUE, "#4c68c4"],
      margins: [
        [YELLOW, 2.2],
        ["#eef6ff", 0.7],
      ],
      opacity: 0.85,
    },
    {
      root: "46,-23 66,-16 81,-5.6",
      edge: "47,-24.6 58,-30 72,-30.4 83,-25 87.6,-15.6 84,-6.4",
      rays: 24,
      colours: ["#20308c", "#242868"],
      margins: [[NEON, 0.8]],
      opacity: 0.85,
    },
  ],
  pectoral: {
    root: "28,-4.6 28.4,-9.4",
    edge: "42,-1 45,-7 42,-13 34.6,-14",
    rays: 14,
    colours: [INK, "#242c70", "#5068b0"],
    spread: 0.6,
    opacity: 0.6,
  },
  pelvic: {
    root: "26,-20.6 32,-22.4",
    edge: "45,-36! 40,-28.6 38.6,-24.6",
    rays: 6,
    colours: ["#242c70", "#3c58c0", "#e88c30"],
    spread: 0.3,
    opacity: 0.8,
  },
  eye: { x: 12.6, y: 4.4, radius: 2.3, iris: "#5a5c80" },
  mouth: "0,-3.8 2,-4 4.2,-5.2",
  gillCover: "21,10 25.4,3 25.6,-5 21,-13",
  scales: { size: 1.7, relief: 0.25 },
  shading: [
    [1, "#3458d0"],
    [0, BLUE],
    [-0.7, "#2238a8"],
    [-1, "#202868"],
  ],
  markings(skin) {
    const flank = patch(
      "20,21! 40,27 60,28.6 80,25.6 88,20! 83,6! 83,-6! 80,-15 64,-21 36,-21! 26,0",
      1,
    );
    const stripes = steps(18, -26, 26).map((y) =>
      line(`20,${y * 0.8 - 3} 42,${y - 0.5} 66,${y * 1.04 + 3.4} 90,${y * 0.9 + 10}`, 1),
    );
    skin.paint(YELLOW, within(flank, wavering(anyOf(stripes), 0.4, 10)));
    for (const bow of [0, 2.8]) {
      skin.paint(
        NEON,
        line(`54,${-23 - bow} 70,${-24.6 - bow} ${81 + bow},${-17 - bow}`, 0.6),
        0.8,
      );
    }
    skin.paint("#c4cc48", within(skin.body, patch("6,12! 22,24! 25,12 25,-4 20,-14! 12,-6", 1.5)));
    skin.paint("#dce8f4", patch("-2,4! 7,3.4 12,-2 16,-9 15,-19! -2,-12!", 0.5));

    const breastplate =
      "24,15! 22.6,6 22.4,-4 19,-12 13,-17! 22,-26! 38,-26! 36,-15 33,-4 29,6 24,15";
    const mask = "5,5! 9.4,1.4 13.6,-3.6 17,-11! 19.4,-9! 18.4,-1 16.6,6 11,8.6 8,10!";
    for (const shape of [breastplate, mask]) {
      skin.paint(NEON, within(skin.body, line(shape, 1.5)));
      skin.paint(INK, within(skin.body, patch(shape)));
    }
    skin.paint(NEON, line("17.6,-10.4 25.6,-12.6", 0.8));
    skin.paint("#ffc414", within(skin.body, patch("83.6,8! 82.4,0 83.6,-8! 93,-8! 93,8!")));
  },
  silhouette: ["0,-4 24,26 84,28 86,0 80,-29 24,-25", "77,0 100,11 100,-11"],
};
