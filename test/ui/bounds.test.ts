import fc from "fast-check";
import { contains, joinInto } from "../../src/ui/bounds";

const side = fc.integer({ min: 1, max: 12 });
const bounds = fc.record({ x: fc.nat(30), y: fc.nat(30), width: side, height: side });

test("joined bounds cover every cell of the first ones, and no cell twice", () => {
  const covers = (all, x, y) => all.filter((each) => contains(each, x + 0.5, y + 0.5)).length;
  const cells = Array.from({ length: 42 * 42 }, (_, cell) => [cell % 42, Math.floor(cell / 42)]);
  fc.assert(
    fc.property(fc.array(bounds, { maxLength: 8 }), fc.integer({ min: 1, max: 8 }), (all, most) => {
      const joined = joinInto(most, all);
      expect(joined.length).toBeLessThanOrEqual(most);
      return cells.every(([x, y]) => {
        const times = covers(joined, x, y);
        return times === 1 || (times === 0 && covers(all, x, y) === 0);
      });
    }),
    { seed: 1 },
  );
});
