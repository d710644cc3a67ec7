import { createRandom, nextRandom } from "../../src/sim/random";
import { test } from "../browser/fixture";
import { expectToSurvive } from "../browser/lose-context";

const LOSSES = 12;

test.use({ viewport: { width: 480, height: 300 } });

for (const seed of [1, 2]) {
  test(`a context lost at any moment of loading comes back (seed ${seed})`, async ({ player }) => {
    test.slow();
    const random = createRandom(seed);
    const pick = (choices) => choices[Math.floor(nextRandom(random) * choices.length)];
    await expectToSurvive(player, (links) =>
      Array.from({ length: LOSSES }, (_, index) => ({
        link: Math.floor(((index + nextRandom(random)) / LOSSES) * (links + 1)),
        after: pick([0, 0, 1, 20, 200]),
        away: pick([0, 10, 100, 1500]),
      })),
    );
  });
}
