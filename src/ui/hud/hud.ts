import type { Rectangle } from "@babylonjs/gui/2D/controls/rectangle";
import type { Sonar } from "../../sim/expedition/sonar";
import { speakHint } from "../key-line";
import { add, addBox, BOTTOM, LEFT, place } from "../parts";
import type { Stage } from "../stage";
import { MARGIN } from "../theme";
import type { TouchRoom } from "../touch-pad";
import { Watch } from "../watch";
import { Compass, COMPASS_HEIGHT, type CompassMark } from "./compass";
import { Corner } from "./corner";
import { Gauges, gaugesHeight, type GaugesView } from "./gauges";
import { COMPASS_WIDTH, isCompact, layOutHud, type HudLayout } from "./layout";
import type { ObjectiveView } from "./objective";
import { asCaption, NO_PROMPTS, Prompts, type PromptsView } from "./prompts";
import { SonarScreen } from "./sonar-screen";

/** In a window narrower than this an open panel would lie over the HUD, which then makes way. */
const NARROW = 720;

export interface HudView extends GaugesView, PromptsView {
  /** The yaw of the view. */
  facing: number;
  marks: CompassMark[];
  objective: ObjectiveView;
  sonar: Sonar | null;
  /** The objective and the instruments stand aside, for something that is worth watching. */
  bare: boolean;
  panelOpen: boolean;
}

/** All that lies along the window's edges during a dive. */
export class Hud {
  private readonly instruments: Rectangle;
  private readonly corner: Corner;
  private readonly compass = new Compass();
  private readonly sonar = new SonarScreen();
  private readonly gauges: Gauges;
  private readonly bottom: Prompts;
  private readonly watch = new Watch();
  private layout!: HudLayout;

  constructor(private readonly stage: Stage) {
    this.instruments = addBox(stage.root, { isVisible: false });
    add(this.instruments, this.compass.drawing);
    add(this.instruments, this.sonar.drawing);
    this.gauges = new Gauges(this.instruments);
    this.bottom = new Prompts(stage.root, { horizontalAlignment: LEFT, verticalAlignment: BOTTOM });
    this.corner = new Corner(stage);
  }

  /** Where the objective and the notices end, as last laid out. */
  get cornerBottom(): number {
    return this.corner.bottom;
  }

  /** Notices show also without the rest, but on a phone they wait until a panel has closed. */
  show(wanted: HudView | null, notices: readonly string[], touch: TouchRoom): void {
    const isCovered = wanted?.panelOpen && isCompact(this.stage);
    const view = isCovered || (wanted?.panelOpen && this.stage.width < NARROW) ? null : wanted;
    const messages = isCovered ? [] : notices;
    if (this.needsArranging(view, messages, touch)) this.arrange(view, messages, touch);
    if (!view) return;
    this.gauges.show(view, this.layout);
    this.compass.show(view.facing, view.marks);
    if (view.sonar && this.sonar.drawing.isVisible) this.sonar.show(view.sonar);
  }

  /** Whether anything has changed but the instruments' readings. */
  private needsArranging(
    view: HudView | null,
    notices: readonly string[],
    touch: TouchRoom,
  ): boolean {
    const { watch, stage } = this;
    watch.see(stage.width).see(stage.height).seeInside(touch).seeInside(notices);
    if (view) {
      watch
        .see(view.bare)
        .see(view.panelOpen)
        .see(view.coordinates)
        .see(view.sonar !== null);
      watch.seeInside(view.objective).seeInside(view.story).seeInside(view.captions);
      watch.seeInside(view.lessons).seeInside(view.prompts).seeInside(view.invitations);
    }
    return watch.hasChanged();
  }

  private arrange(view: HudView | null, notices: readonly string[], touch: TouchRoom): void {
    const { width, height } = this.stage;
    const layout = layOutHud({ width, height, touch, gauges: gaugesHeight(view, this.stage) });
    this.layout = layout;
    this.showPrompts(view ?? NO_PROMPTS, layout);
    this.showCorner(view, notices, layout);
    this.instruments.isVisible = view !== null && !view.bare;
    if (!view) return;

    this.compass.drawing.isVisible = !view.panelOpen || width > 3 * COMPASS_WIDTH;
    place(this.compass.drawing, { ...layout.compass, y: MARGIN, height: COMPASS_HEIGHT });
    this.sonar.drawing.isVisible = !view.panelOpen && view.sonar !== null && layout.sonar !== null;
    if (layout.sonar) place(this.sonar.drawing, layout.sonar);
  }

  private showCorner(view: HudView | null, notices: readonly string[], layout: HudLayout): void {
    if (!view) return this.corner.show(null, notices, layout);
    const objective = view.bare ? null : view.objective;
    const story = layout.storyPlace === "corner" ? view.story : [];
    if (!layout.cramped) return this.corner.show(objective, [...story, ...notices], layout);
    const [hint] = [...view.invitations, ...view.lessons].map(speakHint);
    const message = notices[0] ?? view.story[0] ?? view.captions.map(asCaption).at(-1) ?? hint;
    this.corner.show(message ? null : objective, message ? [message] : [], layout);
  }

  private showPrompts(view: PromptsView, layout: HudLayout): void {
    const { x, width, bottom, narrow } = layout.prompts;
    const { column } = this.bottom;
    column.leftInPixels = Math.round(x);
    column.widthInPixels = Math.round(width);
    column.topInPixels = -Math.round(bottom);

    const story = layout.storyPlace === "bottom" ? view.story : [];
    const shown = layout.cramped ? { ...NO_PROMPTS, prompts: view.prompts } : { ...view, story };
    const inCorner = layout.promptsPlace === "corner";
    this.corner.prompts.show(inCorner ? shown : NO_PROMPTS, true);
    this.bottom.show(inCorner ? NO_PROMPTS : shown, narrow);
  }
}
