import { ACTIONS, codesOf, type Action } from "./bindings";

/** The Keyboard Map API, which only Chromium has. */
export interface LayoutSource {
  getLayoutMap(): Promise<ReadonlyMap<string, string>>;
}

/** What is printed on the player's key for each action. A US layout until the browser tells. */
export class KeyCaps {
  labels: Readonly<Record<Action, string>>;
  private readonly printed = new Map<string, string>();

  constructor(target: EventTarget) {
    this.labels = this.label();
    target.addEventListener("keydown", (event) => {
      const { code, key, shiftKey, altKey, ctrlKey, metaKey } = event as KeyboardEvent;
      if (!(shiftKey || altKey || ctrlKey || metaKey)) this.learn(code, key);
    });
  }

  async readLayout(source: LayoutSource | undefined): Promise<void> {
    // A page inside a frame is refused the layout. It still learns each key as it is pressed.
    const layout = await source?.getLayoutMap().catch(() => undefined);
    layout?.forEach((key, code) => this.learn(code, key));
  }

  private learn(code: string, key: string): void {
    if (!/^\S$/u.test(key) || this.printed.get(code) === key.toUpperCase()) return;
    this.printed.set(code, key.toUpperCase());
    this.labels = this.label();
  }

  private label(): Record<Action, string> {
    const entries = ACTIONS.map((action) => {
      const [code] = codesOf(action);
      return [action, this.printed.get(code) ?? code.replace(/^Key|Left$/, "")];
    });
    return Object.fromEntries(entries);
  }
}
