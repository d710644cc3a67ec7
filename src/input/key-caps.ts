/** The Keyboard Map API, which only Chromium has. */
export interface LayoutSource {
  getLayoutMap(): Promise<ReadonlyMap<string, string>>;
}

/** The keys of a US keyboard whose code does not spell what is printed on them. */
const US_CAPS: Readonly<Record<string, string>> = {
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
  Backquote: "`",
  Backslash: "\\",
  BracketLeft: "[",
  BracketRight: "]",
  Comma: ",",
  Equal: "=",
  Escape: "Esc",
  Minus: "-",
  Period: ".",
  Quote: "'",
  Semicolon: ";",
  ShiftLeft: "Shift",
  ShiftRight: "R Shift",
  Slash: "/",
};

/** What is printed on the player's keys. A US layout until the browser tells. */
export class KeyCaps {
  /** Grows whenever a cap changes. */
  revision = 0;
  private readonly printed = new Map<string, string>();

  constructor(target: EventTarget) {
    target.addEventListener("keydown", (event) => this.watch(event as KeyboardEvent));
  }

  capOf(code: string): string {
    if (code.startsWith("Numpad")) return `Num ${this.printed.get(code) ?? code.slice(6)}`;
    return this.printed.get(code) ?? US_CAPS[code] ?? code.replace(/^(Key|Digit|Intl)/, "");
  }

  async readLayout(source: LayoutSource | undefined): Promise<void> {
    // A page inside a frame is refused the layout. It still learns each key as it is pressed.
    const layout = await source?.getLayoutMap().catch(() => undefined);
    layout?.forEach((key, code) => this.learn(code, key));
  }

  private watch(event: KeyboardEvent): void {
    const { code, key, shiftKey, altKey, ctrlKey, metaKey } = event;
    if (shiftKey || altKey || ctrlKey || metaKey) return;
    // On some layouts, AZERTY among them, Caps Lock shifts the punctuation too.
    if (event.getModifierState?.("CapsLock") && !/\p{L}/u.test(key)) return;
    this.learn(code, key);
  }

  private learn(code: string, key: string): void {
    if (!/^\S$/u.test(key)) return;
    const capital = key.toUpperCase();
    const cap = capital.length === key.length ? capital : key;
    if (cap !== this.printed.get(code)) this.revision++;
    this.printed.set(code, cap);
  }
}
