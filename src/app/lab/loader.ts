import type { GpuFrame } from "../gpu-timer";
import { LAB_NAMES } from "../lab-settings";
import type { Panels } from "../panels/panels";
import { DEFAULT_SETTINGS, type Settings } from "../settings";
import type { Lab, LabParts } from "./lab";

const PANELS = ["lab", "tour"] as const;

export function usesLab(settings: Settings): boolean {
  return LAB_NAMES.some((name) => name !== "wipe" && settings[name] !== DEFAULT_SETTINGS[name]);
}

/** All of the lab that a game carries until it is asked for. It then fetches the rest. */
export class LabLoader {
  private lab: Lab | undefined;
  private loading: Promise<void> | undefined;
  private isUsed = false;
  private wantsTours = false;
  private screen = "title";

  constructor(
    panels: Panels,
    private readonly parts: LabParts,
  ) {
    for (const name of PANELS) {
      const key = name === "lab" ? name : undefined;
      panels.add(name, { key, hidesHud: true, create: () => () => {} });
    }
    const follow = () => (this.isUsed = usesLab(parts.settings.current));
    parts.settings.onChange(follow);
    follow();
  }

  openTours(): void {
    this.wantsTours = true;
    this.parts.session.open("lab");
  }

  /** Something to wait for, if the lab is wanted and has not come. */
  prepare(): Promise<void> | undefined {
    if (this.lab || !(this.isUsed || this.isOpen)) return undefined;
    return (this.loading ??= this.load());
  }

  /** Call whenever the GUI is brought up to date. */
  update(): void {
    const { session } = this.parts;
    // A game that is begun from the title is never left frozen, or with its schools apart.
    if (session.screen === "title" && this.screen === "dive") this.lab?.switchOff();
    this.screen = session.screen;
    if (!this.lab) return void this.prepare();
    if (this.wantsTours) this.lab.showTours();
    this.wantsTours = false;
    this.lab.update();
  }

  /** For `tickWorld`, while the lab is watching a tick. */
  watchTick(): ((system: string) => void) | undefined {
    return this.lab?.watchTick();
  }

  timeFrame(gpu: GpuFrame | null): void {
    this.lab?.timeFrame(gpu);
  }

  /** A press that fell on no control. */
  pressView(event: PointerEvent): void {
    if (this.isOpen) this.lab?.pressView(event);
  }

  private get isOpen(): boolean {
    return PANELS.some((name) => name === this.parts.session.panel);
  }

  private async load(): Promise<void> {
    const { settings, session, notices } = this.parts;
    try {
      const { Lab } = await import(/* webpackChunkName: "lab" */ "./lab");
      this.lab = new Lab(this.parts);
    } catch (error) {
      this.loading = undefined;
      settings.dropForVisit(LAB_NAMES);
      if (this.isOpen) session.closePanel();
      notices.post(`The lab could not be loaded: ${(error as Error).message}`, "lab");
    }
  }
}
