let hasAsked = false;

/**
 * Asks the browser not to clear the site's data by itself, as Safari does after seven days without
 * a visit. Firefox puts the question to the player, so call it once there is something to lose.
 */
export function askToPersist(): void {
  if (hasAsked) return;
  hasAsked = true;
  // An insecure page lacks the function, and a sandboxed frame is refused.
  navigator.storage?.persist?.().catch(() => {});
}
