import { actionOf, codesOf, type Action } from "./bindings";

/** Remembers what the keys did between one tick and the next. */
export class Keyboard {
  private readonly held = new Set<string>();
  /** Presses that no tick has seen yet. Each tick takes one, so a double tap is not merged. */
  private readonly presses = new Map<Action, number>();

  /** `onPress` hears every press at once, for what must not wait for a tick. */
  constructor(
    target: EventTarget,
    private readonly onPress: (action: Action) => void,
  ) {
    target.addEventListener("keydown", (event) => this.press(event as KeyboardEvent));
    target.addEventListener("keyup", (event) => this.held.delete((event as KeyboardEvent).code));
    target.addEventListener("blur", () => this.held.clear());
  }

  /** Down now, or tapped since the last tick. */
  isActive(action: Action): boolean {
    return this.wasPressed(action) || codesOf(action).some((code) => this.held.has(code));
  }

  wasPressed(action: Action): boolean {
    return this.presses.has(action);
  }

  endTick(): void {
    for (const [action, count] of this.presses) {
      if (count > 1) this.presses.set(action, count - 1);
      else this.presses.delete(action);
    }
  }

  forgetPresses(): void {
    this.presses.clear();
  }

  private press(event: KeyboardEvent): void {
    // macOS reports no key's release while Command is down.
    if (event.metaKey) this.held.clear();
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const action = actionOf(event.code);
    if (!action) return;

    event.preventDefault();
    this.held.add(event.code);
    if (event.repeat) return;
    this.presses.set(action, (this.presses.get(action) ?? 0) + 1);
    this.onPress(action);
  }
}
