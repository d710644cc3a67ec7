/** Drives the loading screen, whose markup is in `index.html` so that it shows before any script. */

/** Per cent. Every change repaints the page, which takes time from the loading. */
const PROGRESS_STEP = 5;

function element(id: string): HTMLElement {
  return document.getElementById(id)!;
}

export function showProgress(fraction: number, activity: string): void {
  const percent = String(PROGRESS_STEP * Math.round((100 * fraction) / PROGRESS_STEP));
  if (element("activity").textContent !== activity) element("activity").textContent = activity;
  if (element("progress").getAttribute("aria-valuenow") === percent) return;
  element("progress").setAttribute("aria-valuenow", percent);
  element("progress").style.setProperty("--done", String(Number(percent) / 100));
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
