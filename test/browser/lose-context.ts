import { expect } from "@playwright/test";
import { shareChanged } from "./player";

/** Takes the context away after so many links and milliseconds, and gives it back after a while. */
function loseContext() {
  const { link, after, away } = JSON.parse(sessionStorage.getItem("loss") ?? "{}");
  const { prototype } = WebGL2RenderingContext;
  const { linkProgram } = prototype;
  let links = 0;
  let isOver;
  window.lossIsOver = new Promise((resolve) => (isOver = resolve));

  function lose(gl) {
    const loser = gl.getExtension("WEBGL_lose_context");
    gl.canvas.addEventListener("webglcontextlost", () =>
      setTimeout(() => loser.restoreContext(), away),
    );
    gl.canvas.addEventListener("webglcontextrestored", () => setTimeout(isOver));
    loser.loseContext();
  }
  const schedule = (gl) => (after === 0 ? lose(gl) : setTimeout(() => lose(gl), after));

  prototype.linkProgram = function (program) {
    linkProgram.call(this, program);
    window.links = ++links;
    if (links === link) schedule(this);
  };
  // Link 0 is as soon as the page has its context, while the models are still on their way.
  const { getContext } = HTMLCanvasElement.prototype;
  let hasContext = false;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    const gl = getContext.call(this, kind, options);
    if (kind === "webgl2" && link === 0 && !hasContext) setTimeout(() => schedule(gl));
    hasContext ||= kind === "webgl2";
    return gl;
  };
}

/**
 * Loads the game once for each loss, and expects the scene, the HUD and the menu to be as they are
 * with none. `lossesFor` is told how many programs a whole load links.
 */
export async function expectToSurvive(player, lossesFor) {
  const { page } = player;
  await page.addInitScript(loseContext);
  async function pictures(loss) {
    await player.open({ place: "waterline" });
    if (loss) await page.evaluate(() => window.lossIsOver);
    const hud = await player.picture();
    await player.tap("KeyM");
    return [hud, await player.picture()];
  }

  const expected = await pictures();
  for (const loss of lossesFor(await page.evaluate(() => window.links))) {
    await page.evaluate((loss) => sessionStorage.setItem("loss", JSON.stringify(loss)), loss);
    for (const [index, picture] of (await pictures(loss)).entries()) {
      expect(await shareChanged(expected[index], picture), JSON.stringify(loss)).toBeLessThan(
        0.001,
      );
    }
  }
}
