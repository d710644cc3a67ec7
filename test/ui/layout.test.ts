import fc from "fast-check";
import { gaugesHeight } from "../../src/ui/hud/gauges";
import { layOutHud } from "../../src/ui/hud/layout";
import { layOutTouch } from "../../src/ui/touch-layout";

const UPRIGHT = {
  besideCompass: 0,
  besideNotices: 60,
  besideThumb: 144,
  besideGauges: 0,
  underPrompts: 216,
};
const ON_ITS_SIDE = {
  besideCompass: 180,
  besideNotices: 180,
  besideThumb: 144,
  besideGauges: 144,
  underPrompts: 0,
};

function layOut(width: number, height: number) {
  const touch = height > width ? UPRIGHT : ON_ITS_SIDE;
  return layOutHud({ width, height, touch, gauges: gaugesHeight(null, { width, height }) });
}

test.each([
  [390, 844],
  [360, 640],
  [844, 390],
  [750, 369],
])("on a phone of %i by %i the sonar keeps to the bottom edge", (width, height) => {
  const sonar = layOut(width, height).sonar!;
  expect(sonar.y).toBeGreaterThan(0.8 * height);
  expect(sonar.x + sonar.width).toBeLessThan(width - (width > height ? 144 : 0));
});

test.each([844, 750, 667])("on its side and %i wide, a phone keeps the horizon clear", (width) => {
  const { storyPlace, prompts, sonar, corner, compass } = layOut(width, 375);
  expect(storyPlace).toBe("bottom");
  expect(prompts.x).toBeGreaterThan(sonar ? sonar.x + sonar.width : 200);
  expect(prompts.x + prompts.width).toBeLessThan(width - 144);
  expect(corner.objectiveTop).toBe(16);
  expect(compass.x).toBeGreaterThan(16 + corner.objectiveWidth);
  expect(compass.x + compass.width).toBeLessThan(width - 180);
});

test("upright, it keeps every word out of the middle of the picture", () => {
  expect(layOut(390, 844)).toMatchObject({ storyPlace: "corner", promptsPlace: "corner" });
});

function touchBoxes(width: number, height: number, scale: number) {
  const gauges =
    scale * (16 + gaugesHeight(null, { width: width / scale, height: height / scale }));
  const space = { width, height, compass: 68 * scale, gauges, underStick: gauges };
  const { tools, thumb, stick } = layOutTouch(space);
  return [...tools, ...Object.values(thumb), stick];
}

test("in any safe area, the touch buttons and the stick lie inside it and apart", () => {
  const side = fc.integer({ min: 200, max: 1400 });
  const small = fc.integer({ min: 200, max: 420 });
  const sides = fc.oneof(
    fc.tuple(side, side),
    fc.tuple(small, side),
    fc.tuple(side, small),
    fc.tuple(small, small),
  );
  const property = fc.property(
    sides,
    fc.constantFrom(0.8, 1, 1.2, 1.5),
    ([width, height], textSize) => {
      const scale = Math.min(textSize, Math.max(1, Math.min(width / 260, height / 240)));
      const boxes = touchBoxes(width, height, scale);
      const faults = boxes.filter(
        (a) =>
          Math.min(a.x, a.y, width - a.x - a.width, height - a.y - a.height) < 0 ||
          boxes.some((b) => {
            const gapAcross = Math.max(a.x - b.x - b.width, b.x - a.x - a.width);
            return a !== b && Math.max(gapAcross, a.y - b.y - b.height, b.y - a.y - a.height) <= 0;
          }),
      );
      expect(faults).toEqual([]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  [320, 280],
  [756, 308],
  [375, 553],
])("at %i by %i every button still suits a thumb", (width, height) => {
  expect(Math.min(...touchBoxes(width, height, 1).map((box) => box.height))).toBeGreaterThanOrEqual(
    44,
  );
});
