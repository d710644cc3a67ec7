import { overlap, type Bounds } from "./bounds";

// All in CSS pixels from the safe area's corner, at any text size: thumbs stay the same size.

const TOOL_SIZE = 52;
const THUMB_SIZE = 64;
const STICK_SIZE = 88;
const SPACING = 8;
const EDGE = 16;
/** A tool shrinks below this only when the thumb's buttons do too. */
const EASY_SIZE = 44;
/** Room is kept for as many as any mode has, so that no button moves when the mode changes. */
export const MOST_TOOLS = 6;
/** Shares of full size. Every arrangement is tried at the comfortable ones before any is smaller. */
const COMFORTABLE = [1, 0.9, 0.8];
const TIGHT = [0.7, 0.6, 0.5, 0.4, 0.3];

/** Columns and rows count from the bottom right. */
const THUMB_CELLS = {
  main: { column: 0, row: 2, span: 2 },
  upper: { column: 0, row: 1, span: 1 },
  lower: { column: 0, row: 0, span: 1 },
  lowerInner: { column: 1, row: 0, span: 1 },
};
const MAIN_ASIDE = { column: 1, row: 1, span: 2 };

export type ThumbSlot = keyof typeof THUMB_CELLS;

export interface TouchSpace {
  width: number;
  height: number;
  /** From the top to below the compass, and from the bottom to above the gauges. */
  compass: number;
  gauges: number;
  /** From the bottom to above all that stands on the left. */
  underStick: number;
}

interface Arrangement {
  /** Whether the buttons stand between the compass and the gauges, or level with them. */
  isStacked: boolean;
  toolsAcross: number;
  isMainAside: boolean;
}

export interface TouchLayout extends Arrangement {
  tools: Bounds[];
  thumb: Record<ThumbSlot, Bounds>;
  /** Where the stick rests. */
  stick: Bounds;
  /** Between neighbours. */
  spacing: number;
}

/** The first arrangement, from the most comfortable, in which everything fits and nothing overlaps. */
export function layOutTouch(space: TouchSpace): TouchLayout {
  const stacked =
    space.height > space.width ? [1, 2, 3].flatMap((across) => both(true, across)) : [];
  const arrangements = [...stacked, ...both(false, 3), ...both(false, 2)];
  const tries = [
    ...arrangements.flatMap((each) => COMFORTABLE.map((share) => ({ each, share }))),
    ...TIGHT.flatMap((share) => arrangements.map((each) => ({ each, share }))),
  ];
  const { each, share } =
    tries.find((attempt) => fits(arrange(space, attempt.each, attempt.share), space)) ??
    tries.at(-1)!;
  return arrange(space, each, share);
}

function both(isStacked: boolean, toolsAcross: number): Arrangement[] {
  return [false, true].map((isMainAside) => ({ isStacked, toolsAcross, isMainAside }));
}

function arrange(space: TouchSpace, arrangement: Arrangement, share: number): TouchLayout {
  const { isStacked, toolsAcross, isMainAside } = arrangement;
  const [spacing, edge, thumbSize] = [share * SPACING, share * EDGE, share * THUMB_SIZE];
  const toolSize = Math.max(share * TOOL_SIZE, Math.min(EASY_SIZE, thumbSize));
  const right = space.width - edge;
  const top = isStacked ? space.compass : edge;
  const bottom = space.height - (isStacked ? space.gauges : edge);

  const tools = Array.from({ length: MOST_TOOLS }, (_, index) => ({
    x: right - toolSize - (index % toolsAcross) * (toolSize + spacing),
    y: top + Math.floor(index / toolsAcross) * (toolSize + spacing),
    width: toolSize,
    height: toolSize,
  }));
  const pitch = thumbSize + spacing;
  const place = ({ column, row, span }: typeof MAIN_ASIDE): Bounds => ({
    x: right - thumbSize - (column + span - 1) * pitch,
    y: bottom - thumbSize - row * pitch,
    width: thumbSize + (span - 1) * pitch,
    height: thumbSize,
  });
  const thumb = {
    main: place(isMainAside ? MAIN_ASIDE : THUMB_CELLS.main),
    upper: place(THUMB_CELLS.upper),
    lower: place(THUMB_CELLS.lower),
    lowerInner: place(THUMB_CELLS.lowerInner),
  };
  const side = share * STICK_SIZE;
  const stickTop = space.height - space.underStick - spacing - side;
  const stick = { x: edge + spacing, y: stickTop, width: side, height: side };
  return { ...arrangement, tools, thumb, stick, spacing };
}

function fits({ tools, thumb, stick, spacing }: TouchLayout, space: TouchSpace): boolean {
  // A little under half the spacing, so that neighbours in a row pass.
  const reach = 0.49 * spacing;
  const boxes = [...tools, ...Object.values(thumb), stick].map(({ x, y, width, height }) => ({
    x: x - reach,
    y: y - reach,
    width: width + 2 * reach,
    height: height + 2 * reach,
  }));
  const isInside = ({ x, y, width, height }: Bounds) =>
    x >= 0 && y >= 0 && x + width <= space.width && y + height <= space.height;
  return boxes.every(
    (box, index) => isInside(box) && !boxes.slice(0, index).some((other) => overlap(box, other)),
  );
}
