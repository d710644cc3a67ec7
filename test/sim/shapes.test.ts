import { loadShapeMaker } from "../../src/sim/collision/shapes";

test("Rapier starts without a warning, and leaves the console as it was", async () => {
  const warn = jest.spyOn(console, "warn");
  await loadShapeMaker();
  expect(warn).not.toHaveBeenCalled();
  expect(console.warn).toBe(warn);
});
