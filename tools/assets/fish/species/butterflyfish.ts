import { steps } from "../../kit/vector";
import { anyOf, line, patch, spot, wavering, within, without } from "../kit/masks";
import type { Species } from "../kit/species";

const YELLOW = "#ffcf14";
const INK = "#282630";
const WHITE = "#f8f8f2";

/** Chaetodon auriga, the threadfin: white chevrons, a yellow stern, an eye bar and an eyespot. */
export const butterflyfish: Species = {
  name: "butterflyfish",
  size: "small",
  sheen: 0.1,
  back: "0,-4 1.5,-2.4 7,0 12,4.6 19,14.6 30,22.6 46,25.2 62,21.4 75,12 82,4.8 86,4.3 89,0",
  belly:
    "0,-4 1.5,-5.4 7,-7 13,-10.6 22,-17.4 34,-22.4 48,-23.6 63,-19.6 75,-11 82,-4.7 86,-4.2 89,0",
  width: "0,0 2,1.1 9,2.5 19,5 33,6 54,4.7 74,2.4 84,1.2 89,0",
  pinch: 1.35,
  fins: [
    {
      root: "83,4.2 85,0 83,-4.2",
      edge: "98.5,10.5 99.7,5 100,0 99.7,-5 98.5,-10.5",
      rays: 17,
      colours: [YELLOW, YELLOW],
      margins: [
        ["#a87418", 3.6],
        ["#ffe860", 3.1],
        ["#dfe8ec", 2],
      ],
    },
    {
      root: "26,19 55,21 80,5",
      edge: "27,21.4 37,30.6 50,33 64,32.6 79,30.4! 86,22 86.6,13.6 82.6,6",
      rays: 35,
      spines: 13,
      colours: [WHITE, WHITE],
      margins: [["#5a4420", 0.6]],
      opacity: 0.75,
    },
    {
      leading: "69,31.2 81,31.4 91,29.2 99,24.6",
      trailing: "72,28 82,29.2 91,28.2 99,24.6",
      colours: [YELLOW, YELLOW],
    },
    {
      root: "50,-22 67,-15 80,-5",
      edge: "51,-24 61,-30.4 73,-29.4 83,-22.4 86,-13.6 82.6,-6",
      rays: 23,
      spines: 3,
      colours: [YELLOW, YELLOW],
      margins: [
        ["#5a4420", 1.6],
        ["#fff4b0", 1.1],
      ],
      opacity: 0.75,
    },
  ],
  pectoral: {
    root: "29,-4 29.4,-8",
    edge: "45,0 45.6,-5.6 41,-10.6 35,-11.6",
    rays: 13,
    colours: [WHITE, "#e4e8e4"],
    spread: 0.6,
  },
  pelvic: {
    root: "29,-19.6 34,-21.4",
    edge: "42,-33 41.8,-28 39.4,-23.4",
    rays: 6,
    colours: [WHITE, WHITE],
    spread: 0.3,
    opacity: 0.7,
  },
  eye: { x: 15.6, y: 2.6, radius: 2.4, iris: "#5c4c3c" },
  mouth: "0,-4 1.8,-3.9 3.6,-4.3",
  gillCover: "23,7 27.4,1 26.6,-6 21,-13",
  scales: { size: 3, relief: 0.35 },
  shading: [
    [1, "#e6e6de"],
    [0.4, WHITE],
    [-1, "#ffffff"],
  ],
  markings(skin) {
    const stern = patch("40,36! 52,22 63,9 68,-6 65,-19 59,-25! 88,-3! 88,3! 92,36!", 3);
    skin.paint(YELLOW, stern);
    skin.paint(YELLOW, within(skin.body, patch("66,0! 58,-26! 90,-10! 90,4!", 3)));
    skin.paint("#f09c10", line("62,27 72,18 78,8", 6, 7), 0.6);
    skin.paint("#6a5428", within(skin.body, line("53,20 62,13 70,4", 6, 6)), 0.7);

    const shoulder = patch("24,-4! 32,-4! 62,26! 24,30!");
    const trunk = within(
      skin.body,
      patch("26,22! 28,4 32,-8 38,-20! 63,-19! 72,-2 68,12 54,25!", 2),
    );
    const rising = steps(4, -9, 15).map((y) => line(`26,${y} 62,${y + 36}`, 0.8, 0.35));
    const falling = steps(8, 6, 56).map((x) => line(`${x},22 ${x + 42},-20`, 0.4 + x / 50, 0.35));
    const chevrons = anyOf([...rising, without(anyOf(falling), shoulder)]);
    skin.paint("#44424c", within(trunk, wavering(chevrons, 0.45, 9)), 0.85);

    skin.paint(
      INK,
      patch("18.4,17! 15,8 12.8,1 12.6,-6 13.6,-14! 21,-18! 19.4,-8 18.6,1 19,8 21.6,19!"),
    );
    skin.paint(INK, spot(78.6, 24, 3.1));
    for (const y of [1.4, 3, 4.6]) {
      skin.paint("#f0b040", line(`${7 + y},${y + 0.6} ${9.4 + y * 0.7},${y - 0.6}`, 0.5), 0.7);
    }
  },
  silhouette: ["0,-4 34,30 82,31 86,0 76,-29 34,-25", "78,0 100,10.5 100,-10.5"],
};
