const FOCUS_NOTICE = "Click the game to use the keyboard.";

/** Whether the game is in a frame of another page, as on a game portal. */
export function isFramed(): boolean {
  return window.top !== window;
}

/**
 * A frame hears no keys until it is clicked, and none again after a click outside it. `say` is
 * given words for that whenever it begins, and null whenever it ends.
 */
export function watchFrameFocus(say: (notice: string | null) => void): void {
  if (!isFramed() || matchMedia("(pointer: coarse)").matches) return;
  window.addEventListener("blur", () => say(FOCUS_NOTICE));
  window.addEventListener("focus", () => say(null));
  if (!document.hasFocus()) say(FOCUS_NOTICE);
}
