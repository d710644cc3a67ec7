import { Camera } from "@babylonjs/core/Cameras/camera";
import type { Engine } from "@babylonjs/core/Engines/engine";
import "@babylonjs/core/Engines/Extensions/engine.alpha";
import "@babylonjs/core/Engines/Extensions/engine.dynamicTexture";
import { PointerEventTypes, PointerInfoPre } from "@babylonjs/core/Events/pointerEvents";
import { Vector2, Vector3 } from "@babylonjs/core/Maths/math.vector";
import { Scene } from "@babylonjs/core/scene";
import "@babylonjs/core/Shaders/layer.fragment";
import "@babylonjs/core/Shaders/layer.vertex";
import { AdvancedDynamicTexture } from "@babylonjs/gui/2D/advancedDynamicTexture";
import { Container } from "@babylonjs/gui/2D/controls/container";
import type { Control } from "@babylonjs/gui/2D/controls/control";
import { clamp } from "../sim/math";
import { intersect, type Bounds } from "./bounds";
import type { FocusScope } from "./focusable";
import { paintedParts } from "./painted";
import { add, boundsOf, LEFT, TOP } from "./parts";
import { TYPEFACE } from "./theme";

/** CSS pixels of each edge that a notch or a system bar covers. */
export interface Insets {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** In CSS pixels. */
export interface ControlOnScreen extends Bounds {
  label: string;
}

const POINTER_TYPES: Record<string, number> = {
  pointerdown: PointerEventTypes.POINTERDOWN,
  pointermove: PointerEventTypes.POINTERMOVE,
  pointerup: PointerEventTypes.POINTERUP,
  pointercancel: PointerEventTypes.POINTERUP,
};
/** Milliseconds between looks at whether the layer's shader has compiled. */
const READY_POLL = 10;
/** The layouts need this much room, so a smaller window holds the text size back. */
const LEAST_ROOM = { width: 260, height: 240 };

/** The surface that controls stand on: laid out in its own units, painted in the screen's pixels. */
export class Stage {
  /** The window's safe area. */
  readonly root: Container;
  /** CSS pixels to a unit of the stage. */
  scale = 1;
  /** The whole window. */
  readonly whole: Container;
  private readonly scopes: FocusScope[] = [];
  private readonly scene: Scene;
  private readonly texture: AdvancedDynamicTexture;
  private needsPaint = false;
  private drag: ((point: Vector2) => void) | null = null;

  constructor(private readonly engine: Engine) {
    this.scene = new Scene(engine);

    // Events come through `point`, so that the app knows which of them are left for the view.
    this.scene.detachControl();
    this.scene.activeCamera = new Camera("gui", Vector3.Zero(), this.scene);

    this.texture = AdvancedDynamicTexture.CreateFullscreenUI("gui", true, this.scene);
    // Or its first painting is cut to the size that the canvas has now, which a dense screen outgrows.
    const { maxTextureSize } = engine.getCaps();
    this.texture.invalidateRect(0, 0, maxTextureSize, maxTextureSize);
    this.texture.useInvalidateRectOptimization = false;
    this.texture.onEndLayoutObservable.add(() => (this.needsPaint = true));
    this.whole = add(this.texture.rootContainer, new Container(), {
      horizontalAlignment: LEFT,
      verticalAlignment: TOP,
      transformCenterX: 0,
      transformCenterY: 0,
      fontFamily: TYPEFACE,
    });
    this.root = add(this.whole, new Container(), {
      horizontalAlignment: LEFT,
      verticalAlignment: TOP,
      clipChildren: false,
      clipContent: false,
    });
  }

  /** The panel or screen that has the focus. */
  get topScope(): FocusScope | undefined {
    return this.scopes.filter((scope) => scope.frame.isVisible).at(-1);
  }

  addScope(scope: FocusScope): void {
    this.scopes.push(scope);
  }

  get width(): number {
    return this.root.widthInPixels;
  }

  get height(): number {
    return this.root.heightInPixels;
  }

  /** Babylon measures a font once and for all, so the typeface must be there before any layout. */
  async prepare(): Promise<void> {
    // If it fails to load, the next in its list will do.
    await Promise.allSettled([document.fonts.load(`1em ${TYPEFACE}`)]);
    while (!this.texture.layer!.isReady()) {
      await new Promise((resolve) => setTimeout(resolve, READY_POLL));
    }
  }

  /** Takes the window's size in CSS pixels. */
  resize(width: number, height: number, insets: Insets, textSize: number): void {
    const safeWidth = Math.max(1, width - insets.left - insets.right);
    const safeHeight = Math.max(1, height - insets.top - insets.bottom);
    const most = Math.min(safeWidth / LEAST_ROOM.width, safeHeight / LEAST_ROOM.height);
    const scale = clamp(textSize, 0, Math.max(1, most));
    this.scale = scale;
    this.whole.widthInPixels = Math.ceil(width / scale);
    this.whole.heightInPixels = Math.ceil(height / scale);
    this.whole.scaleX = (scale * this.engine.getRenderWidth(true)) / width;
    this.whole.scaleY = (scale * this.engine.getRenderHeight(true)) / height;
    this.root.leftInPixels = Math.ceil(insets.left / scale);
    this.root.topInPixels = Math.ceil(insets.top / scale);
    this.root.widthInPixels = Math.ceil(safeWidth / scale);
    this.root.heightInPixels = Math.ceil(safeHeight / scale);
  }

  /** Places the controls without painting them. */
  layOut(): void {
    this.texture._checkUpdate(null, true);
  }

  draw(): void {
    if (!this.root.children.some((child) => child.isVisible)) return;
    if (this.needsPaint) this.texture.markAsDirty();
    this.texture._checkUpdate(null);
    this.needsPaint = false;
    // Most of the layer is empty, and blending that costs as much as blending the rest.
    this.engine.setViewport(this.scene.activeCamera!.viewport);
    this.engine.setDepthBuffer(false);
    for (const part of paintedParts(this.whole)) this.drawPart(part);
    this.engine.disableScissor();
    this.engine.setDepthBuffer(true);
  }

  private drawPart({ x, y, width, height }: Bounds): void {
    const { scaleX, scaleY } = this.whole;
    const [left, right] = [x, x + width].map((edge) => Math.round(edge * scaleX));
    const [top, bottom] = [y, y + height].map((edge) => Math.round(edge * scaleY));
    if (right <= left || bottom <= top) return;
    this.engine.enableScissor(
      left,
      this.engine.getRenderHeight(true) - bottom,
      right - left,
      bottom - top,
    );
    this.texture.layer!.render();
  }

  /** Passes a pointer event to the controls. True if it fell on one, or on a panel. */
  point(event: PointerEvent): boolean {
    const type = POINTER_TYPES[event.type];
    if (this.drag && type === PointerEventTypes.POINTERMOVE) {
      this.drag(new Vector2(event.clientX, event.clientY));
      return true;
    }
    this.drag = null;
    const scaling = this.engine.getHardwareScalingLevel() / this.scale;
    const x = event.clientX * this.whole.scaleX * scaling;
    const y = event.clientY * this.whole.scaleY * scaling;
    settleTransforms(this.whole);
    const info = new PointerInfoPre(type, event, x, y);
    this.texture.pick(x, y, info);
    return info.skipOnPointerObservable;
  }

  /** From a press on the control until the release, reports the pointer as fractions of it. */
  onDrag(control: Control, follow: (across: number, down: number) => void): void {
    control.onPointerDownObservable.add((pressed) => {
      const { x, y, width, height } = this.onScreen(boundsOf(control));
      const { scaleX, scaleY } = this.whole;
      this.drag = (point) => follow((point.x - x) / width, (point.y - y) / height);
      this.drag(new Vector2(pressed.x / scaleX, pressed.y / scaleY).scale(this.scale));
    });
  }

  controls(): ControlOnScreen[] {
    return listControls(this.root, boundsOf(this.root)).map((control) => ({
      label: control.label,
      ...this.onScreen(control),
    }));
  }

  private onScreen({ x, y, width, height }: Bounds): Bounds {
    const { scale } = this;
    return { x: x * scale, y: y * scale, width: width * scale, height: height * scale };
  }
}

/** Babylon picks with the transforms of its last painting, and a stepped game may not have painted. */
function settleTransforms(control: Control): void {
  if (!control.isVisible) return;
  control.invalidateRect();
  if (control instanceof Container) control.children.forEach(settleTransforms);
}

/** The named controls, cut to the part of each that shows, if that is most of it. */
function listControls(control: Control, window: Bounds): ControlOnScreen[] {
  const whole = boundsOf(control);
  const shown = intersect(whole, window);
  if (!control.isVisible || shown.width <= 0 || shown.height <= 0) return [];
  if (control.name) {
    return shown.height > whole.height / 2 ? [{ label: control.name, ...shown }] : [];
  }
  const children = control instanceof Container ? control.children : [];
  return children.flatMap((child) => listControls(child, shown));
}
