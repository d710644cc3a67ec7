import { gaugesHeight } from "../../src/ui/hud/gauges";
import { layOutHud } from "../../src/ui/hud/layout";

const UPRIGHT = { besideCompass: 0, besideNotices: 60, besideThumb: 144, underPrompts: 216 };
const ON_ITS_SIDE = { besideCompass: 180, besideNotices: 180, besideThumb: 144, underPrompts: 0 };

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
