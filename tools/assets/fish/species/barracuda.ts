import { line, patch, spot, wavering, within } from "../kit/masks";
import type { Skin } from "../kit/skin";
import type { Species } from "../kit/species";

const SLATE = "#44525c";
const INK = "#24282e";
const WHITE = "#f6f8f8";
const BARS = 17;
/** The inky blotches low on the flank: x, y and radius. */
const BLOTCHES = [
  [52, -2.8, 0.6],
  [59, -1.9, 0.85],
  [64.5, -2.6, 0.55],
  [70, -1.2, 0.9],
  [75, -1.6, 0.6],
  [80, -0.5, 0.65],
];

/** The long gape, a little open, with fangs of unequal length from both jaws. */
function paintTeeth(skin: Skin): void {
  skin.paint("#30242c", patch("0.9,0.3! 6,-0.3 12,-1.5! 6,-1.5 0.9,-0.8!"));
  for (let tooth = 0; tooth < 9; tooth++) {
    const x = 1.5 + tooth * 0.95;
    const gum = -0.25 - x * 0.105;
    const reach = (tooth % 2 === 0 ? 0.62 : -0.62) * (1 - tooth / 20);
    const fang = `${x - 0.34},${gum - reach}! ${x + 0.1},${gum + reach}! ${x + 0.34},${gum - reach}!`;
    skin.paint(WHITE, patch(fang));
  }
}

/** Sphyraena barracuda, the great barracuda: a barred silver pike with an underslung jaw. */
export const barracuda: Species = {
  name: "barracuda",
  size: "large",
  sheen: 0.6,
  back: "0,-0.9 1,0 2.2,0.6 9,2.6 20,5.1 38,6.4 56,6 70,4.5 82,2.5 88,2.4 92,0",
  belly: "0,-0.9 1,-1.7 2.2,-2.1 9,-3.6 20,-5.3 38,-6.5 56,-6.2 70,-4.5 82,-2.5 88,-2.4 92,0",
  width: "0,0 2,1 10,2.6 22,3.9 42,4.3 62,3.5 80,1.6 88,0.9 92,0",
  pinch: 0.95,
  fins: [
    {
      root: "85,2.2 88,0 85,-2.2",
      edge: "92.6,5.6 100,8.8! 96.6,4.2 96.2,2.6 94.4,0! 96.2,-2.6 96.6,-4.2 100,-8.8! 92.6,-5.6",
      rays: 22,
      colours: ["#b0c0c8", "#748490", INK],
      opacity: 0.9,
      markings(skin) {
        for (const y of [8.8, -8.8]) skin.paint(WHITE, spot(100, y, 1.8, 0.6));
      },
    },
    {
      root: "36,5.8 44,5.8",
      edge: "39,12.6 42,11.6 45,9.2 46.4,6.6",
      rays: 6,
      spines: 4,
      colours: ["#84949c", SLATE],
      opacity: 0.7,
    },
    {
      root: "64,4.8 73,3.5",
      edge: "69.6,12.6! 71,8.4 73.4,6 76,4.8",
      rays: 10,
      colours: ["#748490", INK, INK, "#c0c8cc"],
      opacity: 0.85,
    },
    {
      root: "66,-4.6 74,-3.4",
      edge: "71,-11.8! 72.4,-8 74.4,-5.8 77,-4.6",
      rays: 10,
      colours: ["#a8b4b8", INK, INK, "#e0e4e4"],
      opacity: 0.85,
    },
  ],
  pectoral: {
    root: "25.6,-1 25.8,-2.8",
    edge: "35.6,-1! 33.6,-3.4 30,-4.8",
    rays: 11,
    colours: ["#a0acb0", "#74848c"],
    spread: 0.6,
  },
  pelvic: {
    root: "34,-5.6 37,-5.8",
    edge: "40.6,-10.6! 40.4,-8.4 40,-6.8",
    rays: 6,
    colours: ["#d8dce0", "#909ca4"],
    spread: 0.45,
  },
  eye: { x: 12.2, y: 1.2, radius: 1.55, iris: "#c4c8b8" },
  mouth: "10,-1.2 11.4,-1.4 12.4,-1.8",
  gillCover: "19,4.2 23.4,2 24.4,-1 22,-3.8 17,-4.8",
  lateralLine: "24,2.2 40,1 60,0.2 87,0",
  scales: { size: 1.1, relief: 0.3 },
  shading: [
    [1, "#4c6468"],
    [0.7, "#688488"],
    [0.35, "#b0c4cc"],
    [-0.1, "#dce4e8"],
    [-1, WHITE],
  ],
  markings(skin) {
    for (let bar = 0; bar < BARS; bar++) {
      const x = 28 + bar * 3.3;
      const top = 6.2 - Math.max(0, x - 56) * 0.13;
      const slash = line(`${x + 1.2},${top} ${x},${top * 0.5} ${x + 0.3},${top * 0.1}`, 1.1, 0.45);
      skin.paint(SLATE, within(skin.body, slash), 0.8);
    }
    for (const [x, y, radius] of BLOTCHES) {
      skin.paint(INK, wavering(spot(x, y, radius, 0.15), 0.4, 1.4), 0.9);
    }
    paintTeeth(skin);
  },
};
