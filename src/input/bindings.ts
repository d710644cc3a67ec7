/** The buttons of a standard gamepad, in the order of `Gamepad.buttons`. */
export const PAD_BUTTONS = [
  ...["A", "B", "X", "Y", "LB", "RB", "LT", "RT", "Back", "Start", "LS", "RS"],
  ...["Up", "Down", "Left", "Right"],
] as readonly string[];

interface Binding {
  label: string;
  /** By physical position: a `KeyboardEvent.code`. */
  key: string;
  /** Works too, unless it is some action's own key. */
  spareKey?: string;
  /** An action without one is on the left stick, or in the menu. */
  button?: string;
}

const DEFAULTS = {
  forward: { label: "Forward", key: "KeyW", spareKey: "ArrowUp" },
  back: { label: "Back", key: "KeyS", spareKey: "ArrowDown" },
  left: { label: "Left", key: "KeyA", spareKey: "ArrowLeft" },
  right: { label: "Right", key: "KeyD", spareKey: "ArrowRight" },
  up: { label: "Up", key: "Space", button: "RT" },
  down: { label: "Down", key: "KeyC", button: "LT" },
  fast: { label: "Fast", key: "ShiftLeft", spareKey: "ShiftRight", button: "RB" },
  interact: { label: "Board, dive, use", key: "KeyE", button: "A" },
  switchView: { label: "First or third person", key: "KeyV", button: "RS" },
  roll: { label: "Roll and burst", key: "KeyR" },
  watch: { label: "Watch an animal", key: "KeyO" },
  switchLamp: { label: "Lamp", key: "KeyL", button: "Up" },
  photo: { label: "Photo mode", key: "KeyP", button: "Y" },
  shutter: { label: "Shutter", key: "KeyX", button: "X" },
  lensWider: { label: "Wider lens", key: "BracketLeft", button: "Left" },
  lensLonger: { label: "Longer lens", key: "BracketRight", button: "Right" },
  aperture: { label: "Next aperture", key: "Backslash" },
  copyLink: { label: "Copy link", key: "KeyU" },
  log: { label: "Field log", key: "KeyJ", button: "Back" },
  chart: { label: "Chart", key: "KeyN", button: "LS" },
  journal: { label: "Journal", key: "KeyB" },
  lab: { label: "Lab", key: "KeyY" },
  mute: { label: "Mute", key: "KeyK", button: "Down" },
  switchFreeCamera: { label: "Free camera", key: "KeyF" },
  raiseTide: { label: "Raise tide", key: "KeyT" },
  lowerTide: { label: "Lower tide", key: "KeyG" },
  menu: { label: "Menu", key: "KeyM", button: "Start" },
  help: { label: "Help", key: "KeyH", button: "LB" },
  quit: { label: "Leave to the title", key: "KeyQ" },
  cancel: { label: "Cancel", key: "Escape", button: "B" },
} satisfies Record<string, Binding>;

export type Action = keyof typeof DEFAULTS;

export const BINDINGS: Readonly<Record<Action, Binding>> = DEFAULTS;
export const ACTIONS = Object.keys(BINDINGS) as Action[];
export const STICK_ACTIONS: readonly Action[] = ["forward", "back", "left", "right"];
/** A gamepad has no button to spare, so outside photo mode these borrow the buttons of that. */
export const BORROWED_BUTTONS: Partial<Record<Action, Action>> = {
  roll: "shutter",
  watch: "lensLonger",
  journal: "lensWider",
};

/** Each is the name of the setting that holds the player's changes to it. */
export type Scheme = "keys" | "buttons";
/** The key or button of each action. */
export type Mapping = Readonly<Record<Action, string | undefined>>;

/** The text of a mapping with no changes. Any other reads like `forward:KeyI,back:KeyK`. */
export const UNCHANGED = "default";
const UNBOUND = "none";
/** Not Enter, Tab or Esc, which work the menus, nor the keys that belong to the browser. */
const BINDABLE_KEY = new RegExp(
  "^(Key[A-Z]|(Digit|Numpad)\\d|Numpad(Add|Subtract|Multiply|Divide|Decimal)|" +
    "Arrow(Up|Down|Left|Right)|(Shift|Bracket)(Left|Right)|Intl(Backslash|Ro|Yen)|Space|" +
    "Back(quote|slash|space)|Minus|Equal|Semicolon|Quote|Comma|Period|Slash|Insert|Delete|Home|End)$",
);

export function isBindable(scheme: Scheme, input: string): boolean {
  if (scheme === "keys") return BINDABLE_KEY.test(input);
  return PAD_BUTTONS.includes(input) && input !== "B" && input !== "Start";
}

/** The way back, and a gamepad's way into the menu, are fixed so that nobody is locked out. */
export function isRemappable(scheme: Scheme, action: Action): boolean {
  if (action === "cancel") return false;
  return scheme === "keys" || !(action === "menu" || STICK_ACTIONS.includes(action));
}

export function defaultMapping(scheme: Scheme): Mapping {
  const field = scheme === "keys" ? "key" : "button";
  return Object.fromEntries(ACTIONS.map((action) => [action, BINDINGS[action][field]])) as Mapping;
}

/** Leaves out the spare keys. */
export function ownActionOf(mapping: Mapping, input: string): Action | undefined {
  return ACTIONS.find((action) => mapping[action] === input);
}

export function actionOf(mapping: Mapping, input: string): Action | undefined {
  return (
    ownActionOf(mapping, input) ?? ACTIONS.find((action) => BINDINGS[action].spareKey === input)
  );
}

/** The action with no button of its own that borrows this one's outside photo mode. */
export function borrowerOf(buttons: Mapping, lender: Action): Action | undefined {
  return ACTIONS.find((action) => BORROWED_BUTTONS[action] === lender && !buttons[action]);
}

/** An action that had this input takes the other's old one in exchange. */
export function rebind(mapping: Mapping, action: Action, input: string | undefined): Mapping {
  const rival = input && ownActionOf(mapping, input);
  return { ...mapping, ...(rival && { [rival]: mapping[action] }), [action]: input };
}

export function writeMapping(scheme: Scheme, mapping: Mapping): string {
  const defaults = defaultMapping(scheme);
  const changed = ACTIONS.filter((action) => mapping[action] !== defaults[action]);
  return changed.map((action) => `${action}:${mapping[action] ?? UNBOUND}`).join() || UNCHANGED;
}

/** Undefined if the text names an action or an input that cannot be bound. */
export function readMapping(scheme: Scheme, text: string): Mapping | undefined {
  let mapping = defaultMapping(scheme);
  if (text === UNCHANGED) return mapping;
  for (const pair of text.split(",")) {
    const [, name, input] = /^(\w+):(\w+)$/.exec(pair.trim()) ?? [];
    const action = ACTIONS.find((known) => known === name);
    if (!action || !isRemappable(scheme, action)) return undefined;
    const unbinds = scheme === "buttons" && input === UNBOUND;
    if (!unbinds && !isBindable(scheme, input)) return undefined;
    mapping = rebind(mapping, action, unbinds ? undefined : input);
  }
  return mapping;
}
