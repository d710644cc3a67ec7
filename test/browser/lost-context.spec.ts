import { test } from "./fixture";
import { expectToSurvive } from "./lose-context";

test.use({ viewport: { width: 480, height: 300 } });

test("a context lost at the start of loading comes back to the same picture", async ({
  player,
}) => {
  await expectToSurvive(player, () => [
    { link: 0, after: 0, away: 50 },
    { link: 0, after: 300, away: 6000 },
    { link: 1, after: 0, away: 0 },
    { link: 2, after: 5, away: 200 },
  ]);
});

test("so does one lost among the shaders, or in the first frame", async ({ player }) => {
  await expectToSurvive(player, (links) => [
    { link: links >> 1, after: 0, away: 20 },
    { link: links - 1, after: 1, away: 500 },
    { link: links, after: 0, away: 0 },
    { link: links, after: 150, away: 100 },
  ]);
});
