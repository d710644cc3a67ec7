/** The loading screen in `index.html` declares the typeface and uses the same colours. */
export const TYPEFACE = "Outfit, system-ui, sans-serif";

export const COLOUR = {
  text: "#f2fbfc",
  muted: "#a6c3cd",
  accent: "#6fe3d6",
  onAccent: "#04222f",
  accentBright: "#a4f3ea",
  accentWash: "#6fe3d626",
  treasure: "#ffd479",
  warning: "#ffab8a",
  faint: "#a6c3cd66",
  panel: "#041a2be0",
  gauge: "#041a2bc0",
  hairline: "#ffffff1f",
  track: "#ffffff30",
  wash: "#ffffff10",
  hover: "#ffffff22",
  none: "#00000000",
} as const;

/** Lengths in the GUI are CSS pixels at the normal text size. The stage scales them all. */
export const FONT_SIZE = { small: 13, body: 15, heading: 20, figure: 26 } as const;

/** Between the window's edge and what lies along it. */
export const MARGIN = 16;
/** Between a panel's edge and its contents. */
export const PADDING = 20;
/** How much of that padding lies inside a row, so that its highlight is wider than its text. */
export const INSET = 10;
export const GAP = 8;
export const PANEL_RADIUS = 14;
export const CONTROL_RADIUS = 8;
export const KNOB_RADIUS = 7;
export const ROW_HEIGHT = 34;

/** The style of notes and captions, and that which lines a block up with the rows' labels. */
export const SMALL_PRINT = { color: COLOUR.muted, fontSizeInPixels: FONT_SIZE.small };
export const ROW_PADDING = { paddingLeftInPixels: INSET, paddingRightInPixels: INSET };
