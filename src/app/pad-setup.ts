import { PadGesture } from "../input/pad-gesture";
import { GUESSED, writePadLayout, type PadReport, type Source } from "../input/pad-layout";
import type { Line } from "../ui/list-panel";
import type { Panels } from "./panels/panels";
import type { Session } from "./session";

/** Each control in the order of asking, and what the player is asked to do. */
const STEPS = Object.entries({
  A: "Press the lowest of the four face buttons (A).",
  B: "Press the right face button (B).",
  X: "Press the left face button (X).",
  Y: "Press the top face button (Y).",
  LSUp: "Push the left stick up.",
  LSDown: "Push the left stick down.",
  LSLeft: "Push the left stick left.",
  LSRight: "Push the left stick right.",
  RSUp: "Push the right stick up.",
  RSDown: "Push the right stick down.",
  RSLeft: "Push the right stick left.",
  RSRight: "Push the right stick right.",
  LT: "Pull the left trigger all the way.",
  RT: "Pull the right trigger all the way.",
  LB: "Press the left shoulder button.",
  RB: "Press the right shoulder button.",
  Start: "Press Start.",
  Back: "Press Back, or Select.",
  Up: "Press up on the direction pad.",
  Down: "Press down on the direction pad.",
  Left: "Press left on the direction pad.",
  Right: "Press right on the direction pad.",
  LS: "Click the left stick in.",
  RS: "Click the right stick in.",
});
const OPPOSITES: Partial<Record<string, string>> = {
  LSUp: "LSDown",
  LSLeft: "LSRight",
  RSUp: "RSDown",
  RSLeft: "RSRight",
};
const OTHER_HALF: Partial<Record<string, string>> = { n: "p", p: "n" };
const NO_PAD =
  "This is for a gamepad whose layout the browser does not know. Plug one in and press any of " +
  "its buttons. A standard gamepad needs no setting up: change its buttons on the Controls page.";

/** Asks for each control of a gamepad in turn, and learns where it is reported. */
export class PadSetup {
  private layout: Record<string, Source> = {};
  private step = 0;
  private gesture?: PadGesture;
  private refusal?: string;

  /** `onLayout` is given the new text of the `padLayout` setting. */
  constructor(
    panels: Panels,
    private readonly session: Session,
    private readonly onLayout: (padLayout: string) => void,
  ) {
    const close = () => session.closePanel();
    panels.addList("gamepad", { heading: "Set up a gamepad", lines: () => this.lines, close });
  }

  get isOpen(): boolean {
    return this.session.panel === "gamepad";
  }

  open(): void {
    this.session.open("gamepad");
    this.layout = {};
    this.step = 0;
    this.gesture = this.refusal = undefined;
  }

  /** Call at each poll while the panel is open. */
  follow(pad: PadReport | undefined, seconds: number): void {
    if (!pad) return (this.gesture = undefined);
    const [control] = STEPS[this.step];
    this.gesture ??= new PadGesture(pad);
    const source = this.gesture.follow(pad, seconds, control === "LT" || control === "RT");
    if (!source) return;
    const owner = Object.keys(this.layout).find((other) => this.layout[other] === source);
    this.gesture = new PadGesture(pad);
    if (!owner) this.learn(control, source);
    else if (owner === "A") this.moveOn();
    else this.refusal = "That one is taken. Try another, or skip.";
  }

  private get lines(): Line[] {
    const guessAgain = { button: "Guess the layout", run: () => this.finish(GUESSED) };
    if (!this.gesture) return [{ text: NO_PAD }, guessAgain];
    const skip = this.layout.A ? " If your gamepad lacks it, press A." : "";
    return [
      { section: `${this.step + 1} of ${STEPS.length}` },
      { text: `${STEPS[this.step][1]} Then let go.${skip}` },
      ...(this.refusal ? [{ alert: this.refusal }] : []),
      { button: "Skip", run: () => this.moveOn() },
      guessAgain,
    ];
  }

  private finish(padLayout: string): void {
    this.onLayout(padLayout);
    this.session.open("menu");
  }

  private learn(control: string, source: Source): void {
    this.layout[control] = source;
    const [opposite, half] = [OPPOSITES[control], OTHER_HALF[source[0]]];
    if (opposite && half) this.layout[opposite] = half + source.slice(1);
    this.moveOn();
  }

  private moveOn(): void {
    this.refusal = undefined;
    const next = STEPS.findIndex(([control], step) => step > this.step && !this.layout[control]);
    if (next < 0) this.finish(writePadLayout(this.layout));
    else this.step = next;
  }
}
