import { PAD_BUTTONS } from "./bindings";

/** Each way that a stick leans, in pairs: the low end of a standard axis, then the high end. */
export const STICK_WAYS = [
  ...["LSLeft", "LSRight", "LSUp", "LSDown"],
  ...["RSLeft", "RSRight", "RSUp", "RSDown"],
] as readonly string[];
export const PAD_CONTROLS = [...PAD_BUTTONS, ...STICK_WAYS];

/** What a gamepad reports, in its own order. */
export interface PadReport {
  axes: readonly number[];
  buttons: readonly { value: number }[];
}

/**
 * Where a gamepad reports a control:
 * - `b3` is button 3.
 * - `n1` and `p1` are the negative and the positive half of axis 1.
 * - `t2` is a trigger that runs the whole of axis 2, from -1 at rest.
 * - `u9`, `r9`, `d9` and `l9` are the directions of a hat switch on axis 9.
 */
export type Source = string;

/** The source of each control of a standard gamepad. */
export type PadLayout = Readonly<Partial<Record<string, Source>>>;

/** The text of the setting while each gamepad's layout is guessed. Any other reads like `A:b2,B:b1`. */
export const GUESSED = "auto";

/** Clockwise from up. A hat reports these and the diagonals as eight steps from -1 to 1. */
const HAT_WAYS = "urdl";
/** A hat at rest reports more than this. */
export const HAT_REST = 1.1;

const LEFT_STICK = "LSLeft:n0,LSRight:p0,LSUp:n1,LSDown:p1";
const FIRST_SIX = "A:b0,B:b1,X:b2,Y:b3,LB:b4,RB:b5";
const TWELVE_BUTTONS = `${FIRST_SIX},LT:b6,RT:b7,Back:b8,Start:b9,LS:b10,RS:b11`;
const FOUR_MORE = "Up:b12,Down:b13,Left:b14,Right:b15";
const rightStick = (x: number, y: number) => `RSLeft:n${x},RSRight:p${x},RSUp:n${y},RSDown:p${y}`;
const crossOn = (x: number, y: number) => `Left:n${x},Right:p${x},Up:n${y},Down:p${y}`;

/** The usual layouts, each with the fewest axes that it is guessed for. */
const GUESSES = [
  // DirectInput on Windows and macOS.
  { axes: 10, parts: [TWELVE_BUTTONS, rightStick(2, 5), "Up:u9,Right:r9,Down:d9,Left:l9"] },
  // An Xbox pad on Linux.
  {
    axes: 8,
    parts: [
      FIRST_SIX,
      "Back:b6,Start:b7,LS:b9,RS:b10,LT:t2,RT:t5",
      rightStick(3, 4),
      crossOn(6, 7),
    ],
  },
  // DirectInput on Linux.
  { axes: 6, parts: [TWELVE_BUTTONS, rightStick(2, 3), crossOn(4, 5)] },
  { axes: 0, parts: [TWELVE_BUTTONS, rightStick(2, 3), FOUR_MORE] },
].map(({ axes, parts }) => ({ axes, layout: readPadLayout([LEFT_STICK, ...parts].join())! }));

export function guessPadLayout(pad: PadReport): PadLayout {
  return GUESSES.find(({ axes }) => pad.axes.length >= axes)!.layout;
}

/** Undefined if the text names a control or a source that does not exist. */
export function readPadLayout(text: string): PadLayout | undefined {
  const layout: Record<string, Source> = {};
  for (const pair of text.split(",")) {
    const [, control, source] = /^(\w+):([bnpturdl]\d{1,2})$/.exec(pair.trim()) ?? [];
    if (!PAD_CONTROLS.includes(control)) return undefined;
    layout[control] = source;
  }
  return layout;
}

export function writePadLayout(layout: PadLayout): string {
  const bound = PAD_CONTROLS.filter((control) => layout[control]);
  return bound.map((control) => `${control}:${layout[control]}`).join() || GUESSED;
}

/** The letters of the one or two ways that a hat is pressed. None at rest. */
export function hatWaysOf(value: number): string {
  const step = (value + 1) * 3.5;
  const nearest = Math.round(step);
  // A hat reports 0, which lies between two steps, until it is first touched.
  if (Math.abs(step - nearest) > 0.25 || nearest < 0 || nearest > 7) return "";
  const way = HAT_WAYS[Math.floor(nearest / 2)];
  return nearest % 2 === 0 ? way : way + HAT_WAYS[((nearest + 1) / 2) % 4];
}
