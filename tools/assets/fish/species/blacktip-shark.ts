import { line, patch, spot, wavering, within } from "../kit/masks";
import type { Skin } from "../kit/skin";
import type { Species } from "../kit/species";

const HIDE = "#968f80";
const PALE = "#f4f2ea";
const INK = "#1c1c20";
const GILL_SLITS_X = [17.2, 18.6, 20, 21.3, 22.5];

/** Dips a fin's tip in black, above a pale band. */
function dip(skin: Skin, x: number, y: number, reach: number): void {
  skin.paint(PALE, spot(x, y, reach * 1.35, reach * 0.5), 0.7);
  skin.paint(INK, spot(x, y, reach, 0.35));
}

/** Carcharhinus melanopterus, the blacktip reef shark: sandy grey, every fin dipped in black. */
export const blacktipShark: Species = {
  name: "blacktip-shark",
  size: "large",
  sheen: 0.05,
  back: "0,-0.6 1.5,0.6 7,2.9 17,5.9 31,7.7 46,6.9 62,4.1 74,2.1 79,2.2 86,4.2 91,6",
  belly: "0,-0.6 1.5,-1.6 7,-3.3 17,-5.9 31,-7.4 46,-6.6 62,-3.6 74,-1.7 79,-1.3 86,1.6 91,6",
  width: "0,0 1.5,2.3 7,4.7 17,6.2 30,6.7 46,5.4 62,3 75,1.6 84,0.9 91,0",
  pinch: 0.92,
  fins: [
    {
      leading: "75.5,1.6 82.6,6.4 90.6,11 96,13.2 100,14",
      trailing: "85,-1.4 87.4,2.8 94.6,8.6! 97.4,9.2! 100,14",
      colours: [HIDE, HIDE],
    },
    {
      leading: "76,-0.6 80,-4.8 84,-8.2 88,-9.8",
      trailing: "85.6,1 85,-2.4 86.2,-6.2 88,-9.8",
      colours: [HIDE, HIDE],
    },
    {
      leading: "30,6.6 34.4,11.6 39.4,15.6 44.4,17.2",
      trailing: "48.6,6.2 44.2,8.6 44,13 44.4,17.2",
      colours: [HIDE, HIDE],
    },
    { leading: "62.5,3.4 65,6 68,7.3", trailing: "71,2.4 68,4.2 68,7.3", colours: [HIDE, HIDE] },
    {
      leading: "63,-3 65.6,-5.8 69,-7.2",
      trailing: "71,-1.9 68.2,-3.9 69,-7.2",
      colours: ["#d0cabc", HIDE],
    },
  ],
  pectoral: {
    leading: "21,-3.4 24.4,-10 29.6,-16.6 35.4,-20.6",
    trailing: "31.6,-3.8 32.4,-8 33.6,-14.4 35.4,-20.6",
    colours: [HIDE, HIDE],
    spread: 1.05,
    markings: (skin) => dip(skin, 35.4, -20.6, 4.2),
  },
  pelvic: {
    leading: "49,-4.6 52,-8 55.6,-10",
    trailing: "57,-3.8 55.6,-6.4 55.6,-10",
    colours: ["#c0b8a8", HIDE],
    spread: 0.7,
    markings: (skin) => dip(skin, 55.6, -10.4, 2),
  },
  eye: { x: 7, y: 0.3, radius: 0.75, iris: "#b0b088", slit: true },
  mouth: "5.6,-3.1 7.6,-2.8 10,-2.6 11,-3",
  shading: [
    [1, "#7c776c"],
    [0.5, HIDE],
    [-0.15, "#a8a292"],
    [-1, "#b8b09c"],
  ],
  markings(skin) {
    const underside = patch(
      "-1,-0.9! 7,-0.9 15,-1.3 23,-2.2 34,-3 48,-2.9 60,-1.8 76,-0.8! 76,-10! -1,-10!",
      0.6,
    );
    skin.paint(PALE, within(skin.body, wavering(underside, 0.3, 2)));
    skin.paint("#88806e", line("30,-1.8 42,-2.1 54,-2.3", 1.2, 1), 0.6);
    skin.paint(PALE, patch("31,0.2! 44,0 58,-0.6 64,-2! 54,-1.9 43,-1.3", 0.7), 0.9);
    for (const x of GILL_SLITS_X) {
      const head = 1.2 - Math.abs(x - 19.5) * 0.22;
      const foot = -3.2 + Math.max(0, x - 20) * 0.4;
      skin.paint(
        PALE,
        line(`${x - 0.5},${head} ${x - 0.6},-0.8 ${x - 0.1},${foot}`, 0.4, 0.4),
        0.3,
      );
      skin.paint("#48423a", line(`${x},${head} ${x - 0.1},-0.9 ${x + 0.4},${foot}`, 0.18), 0.7);
    }
    skin.paint(PALE, patch("32,12.6! 47,11.6! 47,16! 34,16!", 1), 0.85);
    skin.paint(INK, patch("34,14.8! 40,14.4 47,13.4! 47,20! 34,20!", 0.3));
    skin.paint("#48423a", line("2.6,-1.4 3.4,-1.5 3.9,-1.9", 0.25), 0.7);
    dip(skin, 88, -9.8, 4.6);
    dip(skin, 68, 7.6, 1.9);
    dip(skin, 69, -7.4, 2.1);
    skin.paint(INK, line("86.4,-6 85.2,-2 87.4,2.8 94.6,8.6! 97.4,9.2! 100,14", 1.1, 0.4), 0.9);
  },
};
