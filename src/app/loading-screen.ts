/** Drives the loading screen, whose markup is in `index.html` so that it shows before any script. */

/** Milliseconds between moves of the bar. Each repaints the page, which takes time from the loading. */
const PROGRESS_PERIOD = 700;

let lastMove = -Infinity;

function element(id: string): HTMLElement {
  return document.getElementById(id)!;
}

/** A script fetched before this keeps the browser's own spinner turning, which repaints its window. */
export function pageLoaded(): Promise<unknown> {
  if (document.readyState === "complete") return Promise.resolve();
  return new Promise((resolve) => addEventListener("load", resolve, { once: true }));
}

export function showProgress(fraction: number, activity: string): void {
  const isNews = element("activity").textContent !== activity;
  if (!isNews && performance.now() - lastMove < PROGRESS_PERIOD) return;
  lastMove = performance.now();
  element("activity").textContent = activity;
  element("progress").setAttribute("aria-valuenow", String(Math.round(100 * fraction)));
  element("progress").style.setProperty("--done", String(fraction));
}

export function showInterruption(): void {
  if (element("loading").className === "failed") return;
  showProgress(1, "Waiting for the graphics card. If it does not come back, reload the page.");
  element("loading").className = "";
}

export function hideLoadingScreen({ fade }: { fade: boolean }): void {
  const screen = element("loading");
  if (screen.className !== "failed") screen.className = fade ? "fading" : "gone";
}

/** An error that knows what the player can do about it. */
export class Failure extends Error {
  constructor(
    readonly headline: string,
    readonly advice: string,
    cause?: unknown,
  ) {
    super(cause instanceof Error ? cause.message : headline, { cause });
  }
}

export function showFailure(error: unknown): void {
  const { headline, message, advice } = explain(error);
  element("headline").textContent = headline;
  element("cause").textContent = message === headline ? "" : message;
  element("advice").textContent = advice;
  element("loading").className = "failed";
  document.exitPointerLock?.();
  console.error(error);
}

function explain(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof Error && error.name === "ChunkLoadError") {
    return new Failure(
      "The game's code did not load",
      "Check your connection, then reload the page.",
      error,
    );
  }
  return new Failure("Something went wrong", "Reload the page to try again.", error);
}
