/** In milliseconds. */
interface Switch {
  /** The longest that the picture stood still. */
  longestFrame: number;
  /** Until the first frame that was drawn the new way. */
  delay: number;
}

declare global {
  interface Window {
    switchWatcher: {
      compilesInParallel(): boolean;
      /** Sets a setting, and watches until the game has settled. */
      change(setting: string, value: string): Promise<Switch>;
    };
  }
}

/** Runs in the game's page, before its own scripts and with `emptyDraws`. */
export function watchSwitches(): void {
  /** Milliseconds of drawing the new way, with no more linking, after which a switch is over. */
  const SETTLED = 1500;
  /** Milliseconds between calls of `state`, which hashes the world and so lengthens a frame. */
  const POLL = 200;
  const TIMEOUT = 120_000;

  let isParallel = false;
  /** Counts the calls that start to link a program or ask how that went. */
  let linking = 0;
  const { prototype } = WebGL2RenderingContext;
  const { linkProgram, getProgramParameter } = prototype;
  prototype.linkProgram = function (program) {
    isParallel ||= this.getSupportedExtensions()!.includes("KHR_parallel_shader_compile");
    linking++;
    linkProgram.call(this, program);
  };
  prototype.getProgramParameter = function (program, name) {
    linking++;
    return getProgramParameter.call(this, program, name);
  };

  /** Resolves at the next animation frame by which the game has drawn again, with its time. */
  async function nextDrawnFrame(deadline: number): Promise<number> {
    const { drawCalls } = window;
    while (performance.now() < deadline) {
      await new Promise(requestAnimationFrame);
      if (window.drawCalls > drawCalls) return performance.now();
    }
    throw new Error(`A change of settings was not shown within ${TIMEOUT / 1000} s.`);
  }

  async function change(setting: string, value: string): Promise<Switch> {
    const deadline = performance.now() + TIMEOUT;
    const start = await nextDrawnFrame(deadline);
    window.shoalwater.set(setting, value);

    // The page reports the quality that it draws. A shadow mode shows when its linking has ended.
    let awaitsQuality = setting === "quality";
    let linkingSeen = linking;
    let longestFrame = 0;
    let previous = start;
    let polled = start;
    let changed = start;
    while (awaitsQuality || previous - changed < SETTLED) {
      const now = await nextDrawnFrame(deadline);
      longestFrame = Math.max(longestFrame, now - previous);
      if (awaitsQuality || linking > linkingSeen || previous === start) changed = now;
      if (awaitsQuality && now - polled > POLL) {
        awaitsQuality = window.shoalwater.state().picture.quality !== value;
        polled = now;
      }
      linkingSeen = linking;
      previous = now;
    }
    return { longestFrame, delay: changed - start };
  }

  window.switchWatcher = { compilesInParallel: () => isParallel, change };
}
