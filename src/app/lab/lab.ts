import { createOverlayPass } from "../../render/lab/overlay";
import type { Renderer } from "../../render/renderer";
import type { ShadowMode } from "../../render/settings";
import { startle } from "../../sim/commands";
import type { World } from "../../sim/world";
import { LEFT } from "../../ui/builders";
import { Button, LOOK } from "../../ui/button";
import { LabPanel } from "../../ui/lab/lab-panel";
import type { Row, RowSettings } from "../../ui/lab/rows";
import { TourPanel } from "../../ui/lab/tour-panel";
import { Wipe } from "../../ui/lab/wipe";
import { sharesCovered } from "../../ui/side-panel";
import type { Stage } from "../../ui/stage";
import { MARGIN, ROW_HEIGHT } from "../../ui/theme";
import type { GpuFrame, GpuTimer } from "../gpu-timer";
import { LAB_NAMES, LAB_SETTINGS } from "../lab-settings";
import type { NoticeBoard } from "../notice-board";
import type { Progress } from "../progress";
import type { Session } from "../session";
import { isSettingName, parseSetting, SETTINGS, type SettingName } from "../settings";
import type { SettingsStore } from "../settings-store";
import { settingRow, type Control, type Tool } from "./controls";
import { usesLab } from "./loader";
import { pagesOf } from "./pages";
import { Picker } from "./picker";
import { componentReadings, forceReadings, pickedOf } from "./readings";
import { SideCosts } from "./side-costs";
import { SystemCosts } from "./system-costs";
import { TourGuide } from "./tour-guide";
import type { Step } from "./tours";

/** The shadow mode that an inspection needs. */
const NEEDS: Record<string, ShadowMode> = { "shadow-map": "maps", stencil: "volumetric" };
const PILL = { widthInPixels: 56, heightInPixels: ROW_HEIGHT, cornerRadius: ROW_HEIGHT / 2 };

export interface LabParts {
  world: World;
  stage: Stage;
  renderer: Pick<Renderer, "addPass" | "sideCosts">;
  gpuTimer: GpuTimer;
  settings: SettingsStore;
  session: Session;
  progress: Pick<Progress, "status">;
  notices: NoticeBoard;
  /** Whether the address gave a step of a tour, and a view of its own for it. */
  beganInTour: boolean;
  copyLink(): void;
  tick(): void;
}

/** Takes the running game apart. All that it shows follows from the settings, so each state is a link. */
export class Lab {
  private readonly picker: Picker;
  private readonly guide: TourGuide;
  private readonly systems = new SystemCosts();
  private readonly sides = new SideCosts();
  private readonly panel: LabPanel;
  private readonly tourPanel: TourPanel;
  private readonly wipe: Wipe;
  /** The way back in, while the lab is on and its panel is shut. */
  private readonly pill: Button;
  private readonly tools: Record<Tool, Row>;
  /** For each of the game's own settings that the lab has changed, what undoes that. */
  private readonly borrowed = new Map<SettingName, () => void>();
  private isComparing = false;

  constructor(private readonly parts: LabParts) {
    const { world, stage, renderer, settings, session } = parts;
    const picker = (this.picker = new Picker(world, settings, stage));
    this.tools = {
      sun: { sun: SETTINGS.hour.format },
      step: { buttons: { "Step one tick": () => this.step() } },
      startle: { buttons: { "Startle a fish": () => this.startle() } },
      forces: { readings: () => (picker.probe ? forceReadings(world, picker.probe) : []) },
      components: {
        readings: () => (picker.probe ? componentReadings(world, picker.probe.entity) : []),
      },
      systems: { readings: () => this.systems.readings() },
    };
    const rowOf = (control: Control) =>
      isSettingName(control) ? settingRow(control) : this.tools[control];
    const rowSettings: RowSettings = {
      valueOf: (name) => (name === "hour" ? world.hour : settings.current[name as SettingName]),
      change: (name, value) => this.change(name, value),
    };
    const pages = pagesOf({
      rowOf,
      switchOff: () => this.switchOff(),
      copyLink: parts.copyLink,
      settings: () => settings.current,
      goTo: (place) => this.mayLeave() && this.goTo({ place }),
      startTour: (name) => this.mayLeave() && this.change("tour", name),
    });
    this.guide = new TourGuide({
      settings,
      rowOf,
      goTo: (step) => this.goTo(step),
      covered: () => sharesCovered(stage),
    });
    this.panel = new LabPanel(stage, pages, rowSettings, () => session.closePanel());
    this.tourPanel = new TourPanel(stage, rowSettings, {
      move: (steps) => this.guide.move(steps),
      close: () => this.change("tour", "none"),
    });
    this.wipe = new Wipe(stage, (wipe) => settings.setForVisit({ wipe }));
    const reopen = () => session.open(this.guide.view ? "tour" : "lab");
    this.pill = new Button(stage.root, "Lab", reopen, {
      ...PILL,
      horizontalAlignment: LEFT,
      leftInPixels: MARGIN,
      zIndex: -1,
    }).setLook(LOOK.floating);
    renderer.addPass((made) =>
      createOverlayPass(made, world, () => picker.probe && pickedOf(picker.probe)),
    );
    settings.onChange(() => this.follow(false));
    this.follow(parts.beganInTour);
  }

  showTours(): void {
    this.panel.tabs.turnToPage("Tours");
  }

  switchOff(): void {
    this.parts.settings.dropForVisit(LAB_NAMES);
    for (const giveBack of this.borrowed.values()) giveBack();
    this.borrowed.clear();
  }

  update(): void {
    const { session, settings, renderer } = this.parts;
    const { current } = settings;
    const open = session.panelShown;
    this.picker.keepUp();
    this.panel.show(open === "lab");
    this.tourPanel.show(open === "tour" ? this.guide.view : null);
    const isShown = current.hud && !session.photographing && session.screen === "dive";
    this.pill.isVisible = isShown && open === null && usesLab(current);
    const hasWipe = this.isComparing && (isShown || open === "lab" || open === "tour");
    this.wipe.show(
      hasWipe
        ? { share: current.wipe, labels: this.sides.labelsOf(current, renderer.sideCosts) }
        : null,
    );
  }

  watchTick(): ((system: string) => void) | undefined {
    const { panel } = this.parts.session;
    const { probe } = this.picker;
    const systems = panel === "lab" || panel === "tour" ? this.systems : undefined;
    if (!probe && !systems) return undefined;
    probe?.beforeTick();
    systems?.beforeTick();
    return (name) => {
      probe?.afterSystem(name);
      systems?.afterSystem(name);
    };
  }

  timeFrame(gpu: GpuFrame | null): void {
    if (gpu && this.isComparing) this.sides.timeGpu(gpu);
  }

  pressView(event: PointerEvent): void {
    this.picker.press(event, () => {
      if (this.parts.session.panel === "lab") this.panel.tabs.turnToPage("Pick");
    });
  }

  private follow(keepsScene: boolean): void {
    const { settings, session, gpuTimer } = this.parts;
    const isComparing = settings.current.compare !== "none";
    if (isComparing !== this.isComparing) gpuTimer.byPass = this.isComparing = isComparing;
    if (!this.guide.follow(keepsScene)) return;
    if (this.guide.view) return session.open("tour");
    if (session.panel !== "tour") return;
    this.showTours();
    session.open("lab");
  }

  /** Nothing that is changed here is saved. */
  private change(name: string, value: unknown): void {
    const { settings } = this.parts;
    const shadows = name === "inspect" ? NEEDS[String(value)] : undefined;
    const change = { ...parseSetting(name, value), ...(shadows && { shadows }) };
    for (const each of Object.keys(change) as SettingName[]) {
      // A tour gives back what it has changed.
      const isKept = this.guide.view || each in LAB_SETTINGS || this.borrowed.has(each);
      if (!isKept) this.borrowed.set(each, settings.lend([each]));
    }
    settings.setForVisit(change);
  }

  /** Leaving a game that cannot be stored would lose it. */
  private mayLeave(): boolean {
    const { session, progress, notices } = this.parts;
    if (session.screen !== "dive" || ["saved", "link"].includes(progress.status)) return true;
    session.closePanel();
    notices.post("This game cannot be saved, so the lab will not take you away from it.", "lab");
    return false;
  }

  private goTo({ place, pose }: Pick<Step, "place" | "pose">): void {
    const { session, progress } = this.parts;
    const { panel } = session;
    if (session.screen === "dive" && progress.status !== "link") session.press("quit");
    session.goTo(place);
    if (pose) session.goTo({ position: [pose[0], pose[1], pose[2]], yaw: pose[3], pitch: pose[4] });
    if (panel) session.open(panel);
    this.picker.forget();
  }

  private step(): void {
    this.parts.settings.setForVisit({ timeScale: 0 });
    this.parts.tick();
  }

  private startle(): void {
    const { world, settings, notices } = this.parts;
    const fish = this.picker.fish();
    if (fish === undefined) return notices.post("There is no fish in view to startle.", "lab");
    settings.setForVisit({ inspect: "alarm" });
    startle(world, fish);
  }
}
