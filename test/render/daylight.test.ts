import { daylightAt } from "../../src/render/sky/daylight";

const degrees = (radians) => (radians * 180) / Math.PI;

test("the sun rises at 6 toward +X, stands 75 degrees high at 12 and sets at 18", () => {
  expect(daylightAt(6).sun[0]).toBeCloseTo(1);
  expect(degrees(Math.asin(daylightAt(12).sun[1]))).toBeCloseTo(75);
  expect(daylightAt(18).sun[0]).toBeCloseTo(-1);
});

test("at every hour the light comes from above, obeys Snell's law and changes without a jump", () => {
  let before = daylightAt(0);
  for (let minute = 1; minute <= 24 * 60; minute++) {
    const now = daylightAt(minute / 60);
    const sineOf = ([x, , z]) => Math.hypot(x, z);
    expect(now.lightInAir[1]).toBeGreaterThan(0);
    expect(sineOf(now.lightInAir) / sineOf(now.lightInWater)).toBeCloseTo(1.333);
    // The change from sun to moon must happen while neither gives any light.
    const cast = ({ direct, lightInAir }) => direct[0] * lightInAir[0];
    expect(Math.abs(cast(now) - cast(before))).toBeLessThan(0.05);
    before = now;
  }
});
