declare global {
  interface Window {
    frameControl: {
      /** From now on the page's animation frames run only through `runFrame`. */
      hold(): void;
      runFrame(): Promise<void>;
    };
  }
}

/** Lets the benchmark step any animated page. Runs in the page, before the page's own scripts. */
export function controlFrames(): void {
  const requestFrame = window.requestAnimationFrame.bind(window);
  const held: FrameRequestCallback[] = [];

  window.frameControl = {
    hold() {
      window.requestAnimationFrame = (callback) => held.push(callback);
    },
    async runFrame() {
      const now = await new Promise<number>(requestFrame);
      for (const callback of held.splice(0)) callback(now);
    },
  };
}
