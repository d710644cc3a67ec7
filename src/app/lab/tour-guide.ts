import type { Row } from "../../ui/lab/rows";
import type { TourView } from "../../ui/lab/tour-panel";
import { LAB_NAMES } from "../lab-settings";
import { DEFAULT_SETTINGS, type SettingName, type Settings } from "../settings";
import type { SettingsStore } from "../settings-store";
import type { Control } from "./controls";
import { TOURS, type Step } from "./tours";

/** What a step leaves at its default unless it says otherwise, and what the player gets back afterward. */
const STAGED: SettingName[] = [
  ...LAB_NAMES.filter((name) => name !== "tour"),
  ...(["shadows", "hour", "dayCycle", "weather", "waves", "sea", "tide", "caustics"] as const),
  ...(["land", "water", "bubbles", "view", "projection", "fov", "shiftX", "shiftY"] as const),
];

interface GuideParts {
  settings: SettingsStore;
  rowOf(control: Control): Row;
  goTo(step: Pick<Step, "place" | "pose">): void;
  /** The shares of the window's width and height that the panel takes from the picture. */
  covered(): [right: number, bottom: number];
}

const BARE_STAGE: Partial<Settings> = Object.fromEntries(
  STAGED.map((name) => [name, DEFAULT_SETTINGS[name]]),
);

/** Follows the `tour` setting: sets each step's scene, and says what its panel shows. */
export class TourGuide {
  view: TourView | null = null;
  private at = "none";
  private giveBack = () => {};

  constructor(private readonly parts: GuideParts) {}

  /** True if the step has changed. With `keepsScene`, as for a link that has its own, it only changes the words. */
  follow(keepsScene: boolean): boolean {
    const { settings, goTo } = this.parts;
    const { tour } = settings.current;
    if (tour === this.at) return false;
    if (this.at === "none") {
      const defaults = () => settings.dropForVisit(STAGED);
      this.giveBack = keepsScene ? defaults : settings.lend(STAGED);
    }
    this.at = tour;
    if (tour === "none") {
      this.view = null;
      this.giveBack();
      return true;
    }
    const { title, steps, index } = this.whereabouts();
    const step = steps[index];
    if (!keepsScene) {
      goTo(step);
      // The lens is slid, to put the subject in the middle of what the panel leaves.
      const [right, bottom] = this.parts.covered().map((share) => Number(share.toFixed(2)));
      const framing = { shiftX: right, shiftY: -bottom, wipe: (1 - right) / 2 };
      settings.setForVisit({ ...BARE_STAGE, ...framing, ...step.settings });
    }
    const heading = `${title} ${index + 1}/${steps.length}`;
    this.view = { heading, rows: this.rowsOf(step), isLast: index === steps.length - 1 };
    return true;
  }

  /** Past either end, the tour is over. */
  move(by: number): void {
    const { name, steps, index } = this.whereabouts();
    this.parts.settings.setForVisit({
      tour: steps[index + by] ? `${name}.${index + by + 1}` : "none",
    });
  }

  private whereabouts() {
    const [name, step] = this.at.split(".");
    return { name, ...TOURS[name as keyof typeof TOURS], index: Number(step) - 1 };
  }

  private rowsOf({ says, tryThis, controls, fails, source }: Step): Row[] {
    return [
      { text: says },
      { label: "Try" },
      { text: tryThis },
      ...controls.map(this.parts.rowOf),
      { label: "Where it fails" },
      { text: fails },
      { note: source },
    ];
  }
}
