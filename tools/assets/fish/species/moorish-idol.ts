import { line, patch, within } from "../kit/masks";
import type { Species } from "../kit/species";

const INK = "#282730";
const WHITE = "#fafaf2";
const YELLOW = "#ffe028";

/** Zanclus cornutus: black, white and yellow bands, a saddled snout and a long white pennant. */
export const moorishIdol: Species = {
  name: "moorish-idol",
  size: "small",
  sheen: 0.1,
  back: "0,-8 1.5,-6.4 9,-3.4 16,2.4 22,14 31,26 44,31 58,25.6 71,14 79,5 84,4.3 87,0",
  belly: "0,-8 1.5,-9.4 9,-10.6 16,-14 24,-22 35,-28 48,-29 61,-23.4 72,-13 79,-5 84,-4.2 87,0",
  width: "0,0 2,1.2 11,2.3 22,5 36,6 55,4.6 73,2.3 82,1.2 87,0",
  pinch: 1.35,
  fins: [
    {
      root: "80,4.2 83,0 80,-4.2",
      edge: "100,14 98.4,7 97.6,0 98.4,-7 100,-14",
      rays: 17,
      colours: [INK, INK],
      margins: [[WHITE, 2.2]],
      opacity: 0.75,
    },
    {
      root: "44,28 62,19 77,5",
      edge: "57,50 63,38 71,26 78,15.6 80.4,6",
      rays: 28,
      colours: [WHITE, WHITE],
      opacity: 0.8,
    },
    {
      leading: "31,24.6 40,41 51,55 66,64.6 83,67 99,62",
      trailing: "56,24 56,39 59.6,51.4 69,61.4 83.6,65.6 99,62",
      colours: [WHITE, WHITE],
    },
    {
      root: "47,-27.6 64,-19 77,-5",
      edge: "48,-29.6 57,-38.6 67,-44! 71,-31 77,-17.6 80.4,-6",
      rays: 28,
      colours: [WHITE, WHITE],
      opacity: 0.8,
    },
  ],
  pectoral: {
    root: "34,-4.6 34.4,-8.6",
    edge: "48,0 49.6,-6 46,-11 39.6,-12.4",
    rays: 13,
    colours: ["#4c4a50", "#e0e0d4"],
    spread: 0.6,
  },
  pelvic: {
    root: "30,-24.4 36,-27",
    edge: "43,-41 43,-35 41,-29",
    rays: 6,
    colours: [INK, "#30303a"],
    spread: 0.3,
    opacity: 0.85,
  },
  eye: { x: 23.4, y: 6.6, radius: 2.5, iris: "#786c58" },
  mouth: "0,-8 1.8,-7.9 3.6,-8.2",
  gillCover: "29,6 32,0 31,-8 26,-16",
  scales: { size: 1.4, relief: 0.15 },
  shading: [
    [1, WHITE],
    [-1, WHITE],
  ],
  markings(skin) {
    skin.paint(YELLOW, patch("52,34! 50,10 49,-12 51,-36! 66,-36! 66,34!", 7));
    skin.paint(YELLOW, within(skin.body, patch("74,20! 74,-20! 82,-20! 82,20!", 2)), 0.9);
    skin.paint(
      INK,
      patch(
        "30,32! 21,14 18.6,2 18,-9 16,-20! 28,-34! 44,-34! 41.6,-16 39.6,2 38.6,18 40,32 43,42! 36,42!",
      ),
    );
    skin.paint(
      INK,
      patch(
        "58,52! 57,36 60,18 61,0 59.6,-20 56,-42! 68,-48! 69,-30 72,-14 73,0 71.6,15 66,30 61.4,44",
      ),
    );
    skin.paint(WHITE, line("65,33 72,15 73.6,0 72.6,-14 70,-29", 1));
    skin.paint(INK, line("68,30 73.6,15 75,0 74,-14 71.4,-29", 0.8));
    skin.paint(INK, within(skin.body, patch("82,8! 81,0 82,-8! 92,-8! 92,8!")));
    skin.paint("#a8cce8", line("33,16 35.4,0 35,-14 33,-24", 0.45), 0.6);
    const saddle = "6,-3! 9,-7 14.6,-7.4! 15.6,-2 16.4,4!";
    skin.paint("#ff981c", patch(saddle));
    skin.paint(INK, line(saddle, 0.8));
    skin.paint(INK, patch("-1,-6! 2.6,-7.4 9,-9.4 16,-13! 10,-15! -1,-12!"));
  },
  silhouette: ["0,-8 38,34 84,0 66,-41 30,-27", "34,28 68,68 56,26", "76,0 100,13.5 100,-13.5"],
};
