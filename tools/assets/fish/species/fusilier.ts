import { line, patch, spot, within } from "../kit/masks";
import type { Species } from "../kit/species";

const YELLOW = "#ffdc1c";

/** Caesio xanthonota, the yellowback fusilier: blue, with yellow from the forehead to the tail. */
export const fusilier: Species = {
  name: "fusilier",
  size: "small",
  sheen: 0.3,
  back: "0,0 2,2.7 9,6.9 22,11 38,12.4 56,10 70,5.4 78,3.3 82,3 85,0",
  belly: "0,0 2,-2 9,-6 22,-10.4 40,-12.2 56,-10.2 70,-5.4 78,-3.2 82,-2.9 85,0",
  width: "0,0 3,2 12,4.6 30,6.2 50,5.4 68,2.8 79,1.2 85,0",
  pinch: 1.1,
  fins: [
    {
      root: "77,3 81,0 77,-3",
      edge: "100,14 93.5,6.4 87,0! 93.5,-6.4 100,-14",
      rays: 20,
      colours: [YELLOW, YELLOW, "#f7e04a"],
      opacity: 0.65,
    },
    {
      root: "27,10.8 50,10 73,3.8",
      edge: "28,11.8 35,18 45,17 56,13.8 67,9.8 75,6",
      rays: 24,
      spines: 9,
      colours: ["#f0d020", "#d9d868"],
    },
    {
      root: "54,-9.8 73,-3.8",
      edge: "58.5,-15! 66,-10.4 75,-6",
      rays: 13,
      colours: ["#c9def4", "#e6ecf6"],
    },
  ],
  pectoral: {
    root: "23,-1.6 23,-4.6",
    edge: "42,-1.6 35,-5.4 28,-7.4",
    rays: 12,
    colours: ["#9cc4f0", "#dde8f6"],
    spread: 0.5,
  },
  pelvic: {
    root: "28,-10.4 31.5,-10.8",
    edge: "39,-16.2 38.2,-13.8 36,-11.8",
    rays: 6,
    colours: ["#dce8f6", "#f0f2f8"],
    spread: 0.4,
  },
  eye: { x: 7.6, y: 1.4, radius: 2.2, iris: "#a8a4ac" },
  mouth: "0,0.1 2.4,-0.7 4.8,-2.2",
  gillCover: "17,6 20.8,2.4 21,-2 18,-6.4 13,-7.6",
  lateralLine: "20,5 38,6.4 58,4 78,0.3",
  scales: { size: 2, relief: 0.4 },
  shading: [
    [1, "#2468c8"],
    [0.35, "#1c7cf0"],
    [-0.1, "#3ea4fa"],
    [-0.45, "#b4d8f8"],
    [-0.8, "#f2eef4"],
  ],
  markings(skin) {
    const cape = patch("5,9! 9,5.6 22,5.6 42,5 60,2.6 73,-1 79,-5! 90,-5! 90,15! 20,15!", 0.9);
    skin.paint("#58dcf4", within(skin.body, line("14,4 42,4 60,1.6 73,-2", 1.4, 1.2)), 0.6);
    skin.paint(YELLOW, within(skin.body, cape));
    skin.paint("#b9bc28", within(skin.body, line("10,7.5 22,11.4 38,12.8 56,10.4", 2, 2)), 0.5);
    skin.paint("#1c2c50", spot(23.6, -1.6, 1.1, 0.5), 0.85);
  },
  silhouette: ["0,0 22,12.6 52,12.4 85,0 34,-14", "76,0 100,14 87,0 100,-14"],
};
