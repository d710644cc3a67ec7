import fc from "fast-check";
import { foldLevels } from "../../src/render/instancing/folding";

const levelOf = (count, triangles) => ({
  count,
  triangles,
  get calls() {
    return Math.sign(this.count);
  },
  takeOver(other) {
    this.count += other.count;
    other.count = 0;
  },
});
const laddersOf = (counts, triangles = [200, 50, 10]) =>
  counts.map((each) => each.map((count, level) => levelOf(count, triangles[level])));
const countsOf = (ladders) => ladders.map((levels) => levels.map(({ count }) => count));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const once = () => 1;

test("folding saves the calls asked for, loses no instance, and makes none coarser", () => {
  const model = fc.array(fc.nat(6), { minLength: 3, maxLength: 3 });
  const property = fc.property(fc.array(model, { maxLength: 12 }), fc.nat(12), (before, asked) => {
    const ladders = laddersOf(before);
    foldLevels(ladders, once, asked);
    const after = countsOf(ladders);
    const callsOf = (counts) => counts.flat().filter(Boolean).length;
    const fewest = before.filter(sum).length;
    expect(callsOf(after)).toBe(Math.max(callsOf(before) - asked, fewest));
    expect(after.map(sum)).toEqual(before.map(sum));
    after.forEach(([finest, middle], at) => {
      expect(finest).toBeGreaterThanOrEqual(before[at][0]);
      expect(finest + middle).toBeGreaterThanOrEqual(before[at][0] + before[at][1]);
    });
  });
  fc.assert(property, { seed: 150 });
});

test("the fold that adds fewest triangles comes first, and a ruinous one never", () => {
  const ladders = laddersOf([
    [1, 2, 0],
    [0, 1, 5],
    [1, 5000, 0],
  ]);
  foldLevels(ladders, once, 1);
  expect(countsOf(ladders).flat()).toEqual([1, 2, 0, 0, 6, 0, 1, 5000, 0]);
  foldLevels(ladders, once, 9);
  expect(countsOf(ladders).flat()).toEqual([3, 0, 0, 0, 6, 0, 1, 5000, 0]);
});
