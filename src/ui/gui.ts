import { Announcer } from "./announcer";
import { Focus } from "./focus";
import { gaugesHeight } from "./hud/gauges";
import { Hud, type HudView } from "./hud/hud";
import { isCramped } from "./hud/layout";
import { speakHint } from "./key-line";
import { boundsOf } from "./parts";
import { Pointing } from "./pointing";
import type { Stage } from "./stage";
import { Survey, type SurveyView } from "./survey";
import { MARGIN } from "./theme";
import { Title, type TitleActions, type TitleView } from "./title";
import { TouchPad, type TouchRoom, type TouchView } from "./touch-pad";
import { Veil } from "./veil";
import { Viewfinder, type Lens, type ViewfinderActions, type ViewfinderView } from "./viewfinder";
import { Watch } from "./watch";

/** A panel's width decides how its text and tiles wrap, and that in turn decides its height. */
const LAYOUT_PASSES = 4;

export type GuiActions = TitleActions & ViewfinderActions;

/** What the GUI shows besides its panels, as plain data. What is null is hidden. */
export interface GuiView {
  survey: SurveyView | null;
  title: TitleView | null;
  hud: HudView | null;
  viewfinder: ViewfinderView | null;
  /** From 0 to 1. */
  faintness: number;
  touch: TouchView | null;
  notices: readonly string[];
  /** For screen readers alone. Each line is read out once, when it first appears here. */
  spoken: readonly string[];
}

/**
 * The title, the HUD and the viewfinder. It keeps no state of the game's:
 * it is told what to show, and repaints only on a change.
 * Any `Panel` made on its stage is fitted, scrolled and given the focus while it is on top.
 */
export class Gui {
  readonly focus: Focus;
  readonly touchPad: TouchPad;
  /** How many of the notices there was room for. The rest wait. */
  noticesInView = 0;
  private readonly noticeWatch = new Watch();
  private readonly pointing: Pointing;
  private readonly announcer = new Announcer(document.body);
  private readonly survey: Survey;
  private readonly title: Title;
  private readonly hud: Hud;
  private readonly veil: Veil;
  private readonly viewfinder: Viewfinder;

  constructor(
    readonly stage: Stage,
    lenses: readonly Lens[],
    actions: GuiActions,
  ) {
    this.focus = new Focus(this.stage);
    this.pointing = new Pointing(this.stage);
    this.survey = new Survey(this.stage);
    this.veil = new Veil(this.stage);
    this.viewfinder = new Viewfinder(this.stage, lenses, actions);
    this.title = new Title(this.stage, actions);
    this.hud = new Hud(this.stage);
    this.touchPad = new TouchPad(this.stage);
  }

  show(view: GuiView): void {
    const touchRoom = this.touchPad.show(view.touch, gaugesHeight(view.hud, this.stage));
    this.survey.show(view.survey);
    this.title.show(view.title);
    this.veil.show(view.faintness);
    this.viewfinder.show(view.viewfinder, touchRoom.besideNotices);
    this.stage.topScope?.fit?.();
    this.showHud(view, touchRoom);
    this.announce(view);
    this.announceFocus();
  }

  /** Follows what the player has done to the controls. Call it in each frame that has no `show`. */
  settle(): void {
    const { stage, focus } = this;
    let passes = 0;
    while (stage.layOut() && ++passes < LAYOUT_PASSES) stage.topScope?.fit?.();
    if (passes === 0 && !focus.hasMoved) return;
    focus.update();
    stage.layOut();
    this.announceFocus();
  }

  /** True if the event fell on a control or a panel. */
  point(event: PointerEvent): boolean {
    if (event.type === "pointerdown") this.focus.ringed = false;
    return this.pointing.point(event);
  }

  /** True if the panel on top went back to the one that it stood in for. */
  back(): boolean {
    const scope = this.stage.topScope;
    scope?.back?.();
    return scope?.back !== undefined;
  }

  scroll(pixels: number): void {
    this.focus.ringed = false;
    this.stage.topScope?.scrollBy?.(pixels);
  }

  /** Shows as many of the notices as end above the title's words, or above the gauges. */
  private showHud({ hud, title, notices }: GuiView, touchRoom: TouchRoom): void {
    const { stage, noticeWatch } = this;
    noticeWatch
      .see(notices)
      .see(stage.width)
      .see(stage.height)
      .see(title?.line)
      .see(title?.unsaved);
    if (noticeWatch.hasChanged()) this.noticesInView = notices.length;
    if (hud && isCramped(stage)) this.noticesInView = 1;
    for (;;) {
      this.hud.show(hud, notices.slice(0, this.noticesInView), touchRoom);
      this.settle();
      const bottom = boundsOf(stage.root).y + stage.height - MARGIN - gaugesHeight(hud, stage);
      if (this.noticesInView <= 1 || this.hud.cornerBottom <= (title ? this.title.top : bottom))
        return;
      this.noticesInView--;
    }
  }

  private announceFocus(): void {
    this.announcer.show("panel", [this.stage.topScope?.spoken ?? ""]);
    this.announcer.show("focus", [this.focus.spoken]);
  }

  private announce({ hud, viewfinder, notices, spoken }: GuiView): void {
    const prompts = hud
      ? [...hud.lessons, ...hud.prompts, ...hud.invitations]
      : (viewfinder?.hints ?? []);
    const lines = hud ? [...hud.story, hud.objective.text] : (viewfinder?.subjects ?? []);
    this.announcer.show("prompts", prompts.map(speakHint));
    this.announcer.show("notices", notices);
    this.announcer.show("lines", [...lines, ...spoken]);
    this.announcer.show("captions", hud?.captions ?? []);
  }
}
