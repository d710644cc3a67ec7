import fc from "fast-check";
import { seesSphere, View } from "../../src/render/views/view";
import { place } from "../sim/geometry";

const between = (low, high) =>
  fc.integer({ min: 100 * low, max: 100 * high }).map((hundredths) => hundredths / 100);

test("a view sees just the points that fall in its picture, however far out at sea", () => {
  const eye = fc.record({
    x: between(-60_000, 60_000),
    y: between(-30, 30),
    z: between(-60_000, 60_000),
    yaw: between(-3, 3),
    pitch: between(-1.5, 1.5),
    roll: between(-0.5, 0.5),
  });
  const inPicture = between(-2, 2).filter((share) => Math.abs(Math.abs(share) - 1) > 0.02);
  const property = fc.property(
    eye,
    fc.boolean(),
    between(-1, 1),
    inPicture,
    inPicture,
    (eye, parallel, shift, across, up) => {
      const view = new View();
      const optics = { parallel, halfWidth: 1.6, halfHeight: 0.9, shift: [shift, -shift] };
      view.aim({ eye, optics, standOff: 0, cutaway: false }, "water");
      const spread = parallel ? 1 : 20;
      const local = [(across + shift) * 1.6 * spread, (up - shift) * 0.9 * spread, 20];
      const point = place(local, { ...eye, position: [eye.x, eye.y, eye.z], scale: 1 });
      expect(seesSphere(view, ...point, 0)).toBe(Math.max(Math.abs(across), Math.abs(up)) < 1);
    },
  );
  fc.assert(property, { seed: 1 });
});
