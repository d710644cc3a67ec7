import { line, patch, spot, wavering, within } from "../kit/masks";
import type { Species } from "../kit/species";

const HIDE = "#8c8c84";
const DUSKY = "#585a5c";
const PALE = "#f4f2ec";
const GILL_SLITS_X = [17, 18.3, 19.6, 20.8, 22];

/** Sphyrna lewini, the scalloped hammerhead: bronze grey, with a tall sickle of a dorsal fin. */
export const hammerhead: Species = {
  name: "hammerhead",
  size: "large",
  sheen: 0.12,
  back: "0,0 2,0.7 7,1.9 15,4.6 29,6.8 43,6.1 58,3.9 69,2.2 74,2.3 83,4.8 90,7.6",
  belly: "0,0 2,-0.7 7,-1.9 15,-4.4 29,-6.3 43,-5.7 58,-3.4 69,-1.8 74,-1.4 83,2.2 90,7.6",
  width: "0,0 2,1.6 7,3.7 16,4.7 29,5.3 44,4.4 59,2.6 70,1.5 81,0.8 90,0",
  pinch: 0.95,
  hammer: {
    leading: "0.1,0 -0.4,2.2 0.2,4.6 0.8,6.6! 1,9 2,11.4! 2.2,12.8 3.6,14",
    trailing: "10.5,0 9.6,2.2 8.2,4.6 7.4,6.6 7.3,9 7.7,11.4 8.2,12.8 7.4,14",
    thickness: [2, 1],
  },
  fins: [
    {
      leading: "70.5,1.7 79,6.8 88.6,11.8 95.4,14.6 100,15.6",
      trailing: "80,-1.4 83.4,3 94,10! 97.2,10.4! 100,15.6",
      colours: [HIDE, HIDE, DUSKY],
    },
    {
      leading: "71,-0.6 74.6,-4.4 78,-7.4 81.6,-9.2",
      trailing: "81,1 79.8,-2.4 80.2,-6 81.6,-9.2",
      colours: [HIDE, HIDE, DUSKY],
    },
    {
      leading: "26,5.8 29.6,12 34.4,17.8 40,20.8",
      trailing: "42,5.6 37.4,8.6 37.6,14.6 40,20.8",
      colours: [HIDE, HIDE, "#74746e"],
    },
    { leading: "59,3.2 61,5.2 63,6", trailing: "68,2.2 63.6,3.8 63,6", colours: [HIDE, HIDE] },
    {
      leading: "57.5,-3 60.4,-5.6 64,-6.8",
      trailing: "66.6,-1.9 63,-3.9 64,-6.8",
      colours: ["#d0cec4", HIDE],
    },
  ],
  pectoral: {
    leading: "20.6,-3 23.4,-8.4 27.6,-13.6 32.4,-17",
    trailing: "29.4,-3.4 30,-7 30.8,-12 32.4,-17",
    colours: [HIDE, HIDE],
    spread: 1.05,
    markings: (skin) => skin.paint(DUSKY, spot(32.4, -17, 3.4, 2)),
  },
  pelvic: {
    leading: "45,-4.2 47.6,-7.2 51,-9",
    trailing: "52.6,-3.4 51.2,-5.8 51,-9",
    colours: ["#c0beb4", HIDE],
    spread: 0.7,
  },
  eye: { x: 4.9, y: 0, radius: 0.85, iris: "#60644c" },
  mouth: "8.4,-2.4 10,-2.1 11.6,-2.3 12.4,-2.9",
  shading: [
    [1, "#72746e"],
    [0.5, HIDE],
    [-0.15, "#a4a094"],
    [-1, "#b8b4a4"],
  ],
  markings(skin) {
    const underside = patch(
      "-1,-0.3! 7,-0.5 15,-1.1 23,-2 34,-2.6 46,-2.4 58,-1.6 72,-0.8! 72,-10! -1,-10!",
      0.8,
    );
    skin.paint("#a89878", within(skin.body, line("24,1.6 42,1.2 64,0.4", 2.4, 2.4)), 0.45);
    skin.paint(PALE, within(skin.body, wavering(underside, 0.3, 2)));
    for (const x of GILL_SLITS_X) {
      const head = 1.4 - Math.abs(x - 19.2) * 0.22;
      const foot = -2.8 + Math.max(0, x - 20) * 0.4;
      skin.paint("#44423e", line(`${x},${head} ${x - 0.1},-0.7 ${x + 0.4},${foot}`, 0.2), 0.75);
    }
  },
};
