import { line, spot, within } from "../kit/masks";
import type { BladeFin, Species } from "../kit/species";

const YELLOW = "#ffd81c";
const STEEL = "#34486c";

/** Each finlet's x, and how far the body's edge lies from the spine there. */
const FINLETS = [
  [60.5, 8.1],
  [64, 7],
  [67.5, 5.9],
  [71, 4.8],
  [74.5, 3.7],
  [78, 2.7],
  [81.2, 1.9],
];

function finlet(x: number, edge: number, side: number): BladeFin {
  const tip = `${x + 2.9},${side * (edge + 0.9)}`;
  return {
    leading: `${x - 0.6},${side * (edge - 0.3)} ${x + 0.8},${side * (edge + 0.6)} ${tip}`,
    trailing: `${x + 2.3},${side * (edge - 1.1)} ${x + 2.2},${side * (edge - 0.1)} ${tip}`,
    colours: [YELLOW, YELLOW, "#988020"],
  };
}

/** Thunnus albacares, the yellowfin: a steel torpedo with golden sickles and finlets. */
export const tuna: Species = {
  name: "tuna",
  size: "large",
  sheen: 0.6,
  back: "0,-0.4 2,1.8 9,6 21,10 36,11.8 50,10.7 64,7 78,2.7 85,1.3 89,1.5 92,0",
  belly: "0,-0.4 2,-2.3 9,-6.2 21,-10 37,-12 51,-10.7 64,-7 78,-2.7 85,-1.3 89,-1.5 92,0",
  width: "0,0 3,2 12,5.7 26,8.3 40,8.7 56,6.7 72,3.4 81,2.1 86,2.3 92,0",
  pinch: 1,
  fins: [
    {
      leading: "85.5,0 89,5.4 94,11.8 100,16.4",
      trailing: "93.4,0 93.6,4.4 96,10.4 100,16.4",
      colours: [STEEL, "#64705c", "#404c5c"],
    },
    {
      leading: "85.5,0 89,-5.4 94,-11.8 100,-16.4",
      trailing: "93.4,0 93.6,-4.4 96,-10.4 100,-16.4",
      colours: [STEEL, "#8c8c54", "#404c5c"],
    },
    {
      root: "27,10.3 47,10.6",
      edge: "31.5,19.4! 35,15.6 40.5,13.2 47.5,11.6",
      rays: 13,
      spines: 9,
      colours: [STEEL, "#a8a448"],
      opacity: 0.65,
    },
    {
      leading: "47.5,10.2 52,16 58.5,21.6 68,25.6",
      trailing: "58,8 56.2,13.4 60,20 68,25.6",
      colours: ["#84844c", YELLOW, YELLOW, YELLOW],
    },
    {
      leading: "51,-9.8 55,-15.4 61.5,-20.8 70.5,-24.4",
      trailing: "60,-7.6 59,-13 63,-19.2 70.5,-24.4",
      colours: ["#e0dcb0", YELLOW, YELLOW, YELLOW],
    },
    ...FINLETS.flatMap(([x, edge]) => [finlet(x, edge, 1), finlet(x, edge, -1)]),
  ],
  pectoral: {
    leading: "25.8,0.8 33,1.2 42,-0.6 51,-4",
    trailing: "24.2,-1.8 31,-2.8 41,-2.6 51,-4",
    colours: ["#a8b8c8", STEEL, STEEL, "#4c5868", "#a09c48"],
    spread: 0.5,
  },
  pelvic: {
    leading: "26,-10 29.6,-13 35,-15",
    trailing: "31,-10.6 32,-12.4 35,-15",
    colours: ["#d8dce0", "#b8b468"],
    spread: 0.45,
  },
  eye: { x: 8.2, y: 1.3, radius: 1.5, iris: "#a0a490" },
  mouth: "0,-0.4 4,-1.2 8.6,-2.7",
  gillCover: "18,7 22.6,3.4 23.6,-1.4 21.4,-6.4 15,-8.2",
  lateralLine: "22,5.6 32,6.8 44,4 60,1.6 84,0",
  scales: { size: 0.9, relief: 0.2 },
  shading: [
    [1, "#243864"],
    [0.66, "#24406c"],
    [0.42, "#3c6c9c"],
    [0.22, "#94b4cc"],
    [-0.1, "#d0dae4"],
    [-0.6, "#e0e4ec"],
    [-1, "#f6f6f4"],
  ],
  markings(skin) {
    skin.paint(
      "#e8c444",
      within(skin.body, line("10,2 26,3.2 46,2.8 66,1.4 84,0.2", 1.7, 1.6)),
      0.85,
    );
    for (let bar = 0; bar < 15; bar++) {
      const x = 33 + bar * 2.7;
      const depth = 10 - Math.max(0, x - 48) * 0.25;
      if (bar % 2 === 0) {
        skin.paint(
          "#ffffff",
          line(`${x},-1 ${x + 0.2},${-depth / 2} ${x + 1.4},${-depth}`, 0.5, 0.3),
          0.7,
        );
      } else {
        for (let y = 1.5; y < depth; y += 1.3) skin.paint("#ffffff", spot(x + y / 9, -y, 0.3), 0.8);
      }
    }
    skin.paint(STEEL, within(skin.body, spot(88, 0, 6, 6)), 0.9);
  },
};
