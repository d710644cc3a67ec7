import {
  ACTIONS,
  BINDINGS,
  isBindable,
  isRemappable,
  rebind,
  writeMapping,
  type Action,
  type Scheme,
} from "../input/bindings";
import type { BindingCell, BindingRow } from "../ui/binding-rows";
import { Watch } from "../ui/watch";
import type { Controls } from "./controls";
import type { Settings } from "./settings";

const SCHEMES = ["keys", "buttons"] as const;
const NOUNS = { keys: "key", buttons: "button" };

interface Slot {
  scheme: Scheme;
  action: Action;
}

const SLOTS: Slot[] = ACTIONS.flatMap((action) => SCHEMES.map((scheme) => ({ scheme, action })));

function nameOf({ scheme, action }: Slot): string {
  return `${BINDINGS[action].label} ${NOUNS[scheme]}`;
}

/** The menu's list of keys and buttons: choose one, then press what it should be. */
export class Remapping {
  /** The binding for which a press is awaited. */
  waiting: Slot | undefined;
  private readonly watch = new Watch();
  private listed: BindingRow[] = [];

  constructor(
    private readonly controls: Controls,
    private readonly choose: (change: Partial<Settings>) => void,
  ) {}

  /** What to tell the player while a press is awaited. */
  get instruction(): string | undefined {
    if (!this.waiting) return undefined;
    return `Press a ${NOUNS[this.waiting.scheme]}. Esc, B or a tap cancels.`;
  }

  /** The same list until something in it may have changed. */
  get rows(): BindingRow[] {
    const { mappings, keyCaps } = this.controls;
    this.watch.see(mappings.keys).see(mappings.buttons).see(keyCaps.revision).see(this.waiting);
    if (!this.watch.hasChanged()) return this.listed;
    this.listed = ACTIONS.filter((action) => isRemappable("keys", action)).map((action) => ({
      label: BINDINGS[action].label,
      cells: SCHEMES.map((scheme) => this.cellOf({ scheme, action })),
    }));
    return this.listed;
  }

  begin(name: string): void {
    this.waiting = SLOTS.find((slot) => nameOf(slot) === name);
  }

  cancel(): void {
    this.waiting = undefined;
  }

  /** True if a press was awaited. One that cannot be bound here cancels. */
  claim(scheme: Scheme, input: string): boolean {
    const { waiting } = this;
    if (!waiting) return false;
    this.cancel();
    if (scheme === waiting.scheme && isBindable(scheme, input)) {
      const mapping = rebind(this.controls.mappings[scheme], waiting.action, input);
      this.choose({ [scheme]: writeMapping(scheme, mapping) });
    }
    return true;
  }

  private cellOf(slot: Slot): BindingCell | null {
    const { scheme, action } = slot;
    if (!isRemappable(scheme, action)) return null;
    const input = this.controls.mappings[scheme][action];
    const cap = input && scheme === "keys" ? this.controls.keyCaps.capOf(input) : input;
    const waiting = this.waiting?.scheme === scheme && this.waiting.action === action;
    return { name: nameOf(slot), cap: cap ?? "None", waiting };
  }
}
