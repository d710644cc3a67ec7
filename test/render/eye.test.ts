import { Eye } from "../../src/render/eye";

const OPEN = { medium: "water", indoors: 0, depth: 10 };
const CAVE = { ...OPEN, indoors: 1 };
const AIR = { medium: "air", indoors: 0, depth: -1 };

/** An eye that swims along x at 1 m/s, and is followed at so many frames a second. */
function swimmer(start, rate = 60) {
  const eye = new Eye();
  let [time, x] = [0, 0];
  const look = (where) => eye.follow({ ...where, time, place: { x, y: 0, z: 0 } });
  look(start);
  return {
    eye,
    swim(where, seconds) {
      for (let frame = 0; frame < seconds * rate; frame++) {
        time += 1 / rate;
        x += 1 / rate;
        look(where);
      }
      return eye.exposure;
    },
    jump(where, metres) {
      x += metres;
      look(where);
      return eye.exposure;
    },
  };
}

const adaptedTo = (where) => swimmer(where).eye.exposure;

test("a cave is dark on the way in, and the sea dazzles on the way out", () => {
  const { swim } = swimmer(OPEN);
  expect(swim(CAVE, 0.1)).toBeLessThan(0.5 * adaptedTo(CAVE));
  expect(swim(CAVE, 10)).toBeCloseTo(adaptedTo(CAVE), 2);
  expect(swim(OPEN, 0.1)).toBeGreaterThan(2);
  expect(swim(OPEN, 10)).toBeCloseTo(1, 2);
});

test("going down is dim until the eye has opened, whatever the frame rate", () => {
  const [slow, fast] = [10, 240].map((rate) => swimmer(OPEN, rate).swim({ ...OPEN, depth: 20 }, 1));
  expect(slow).toBeLessThan(0.8);
  expect(slow).toBeCloseTo(fast, 6);
});

test.each([0.5, 100])("an eye that is put %s m away is adapted and dry at once", (metres) => {
  const { eye, jump } = swimmer(CAVE);
  expect(jump(AIR, metres)).toBe(1);
  expect(eye.dryFor).toBe(Infinity);
});

test("the lens dries from when it surfaces, and drawing a moment twice changes nothing", () => {
  const { eye, swim, jump } = swimmer(OPEN);
  const exposure = swim(AIR, 2);
  expect(jump(AIR, 0)).toBe(exposure);
  expect(eye.dryFor).toBeCloseTo(2, 6);
  swim(OPEN, 0.1);
  expect(eye.dryFor).toBe(0);
});
