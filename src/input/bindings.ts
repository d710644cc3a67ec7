/** Keys by physical position (`KeyboardEvent.code`). Prompts show the first of each list. */
export const BINDINGS = {
  forward: ["KeyW", "ArrowUp"],
  back: ["KeyS", "ArrowDown"],
  left: ["KeyA", "ArrowLeft"],
  right: ["KeyD", "ArrowRight"],
  up: ["Space"],
  down: ["KeyC"],
  fast: ["ShiftLeft", "ShiftRight"],
  interact: ["KeyE"],
  switchView: ["KeyV"],
  switchFreeCamera: ["KeyF"],
  switchLamp: ["KeyL"],
  raiseTide: ["KeyT"],
  lowerTide: ["KeyG"],
  menu: ["KeyM"],
  help: ["KeyH"],
  quit: ["KeyQ"],
  cancel: ["Escape"],
  accept: ["Enter", "NumpadEnter"],
} as const;

export type Action = keyof typeof BINDINGS;

export const ACTIONS = Object.keys(BINDINGS) as Action[];

export function codesOf(action: Action): readonly string[] {
  return BINDINGS[action];
}

export function actionOf(code: string): Action | undefined {
  return ACTIONS.find((action) => codesOf(action).includes(code));
}
