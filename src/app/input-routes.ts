import { clamp } from "../sim/math";
import type { Gui } from "../ui/gui";
import { cancelTextDialog } from "../ui/text-dialog";
import type { ControlsListener } from "./controls";
import type { GuiUpdater } from "./gui/gui-updater";
import type { Sources } from "./gui/sources";
import { touchButtonsOf } from "./gui/touch-buttons";
import type { LabLoader } from "./lab/loader";
import type { LinkSharing } from "./link-sharing";
import type { Panels } from "./panels/panels";
import { canLog } from "./photo/photo-camera";
import type { Remapping } from "./remapping";
import { SETTINGS } from "./settings";

/** Pixels of the wheel that halve or double the zoom. */
const WHEEL_OCTAVE = 400;

interface InputTargets extends Pick<
  Sources,
  "session" | "controls" | "settings" | "progress" | "notices" | "instruments" | "photoCamera"
> {
  gui: Gui;
  guiUpdater: GuiUpdater;
  panels: Panels;
  remapping: Remapping;
  links: LinkSharing;
  lab: Pick<LabLoader, "pressView">;
}

/**
 * Each input is offered to the pause, then a binding that is being changed, then the GUI, then the
 * session. The GUI is brought up to date first, because a stepped game may not have drawn since.
 */
export function routeInput(targets: InputTargets, canvas: HTMLCanvasElement): ControlsListener {
  const { session, controls, settings, notices, instruments, photoCamera } = targets;
  const { gui, guiUpdater, panels, remapping, links } = targets;
  return {
    claim: (scheme, input) =>
      session.unpause() ||
      (scheme === "buttons" && cancelTextDialog()) ||
      remapping.claim(scheme, input),
    pass: (code) => remapping.refuseShortcut(code),
    closes: (action) => panels.openedBy(action) === session.panel,
    lendsButtons: () => !session.photographing && !session.navigating,
    click: () => session.clickView(),
    scroll(pixels) {
      const { navigating, photographing } = session;
      if (navigating) gui.scroll(pixels);
      else if (!photographing || !canLog(settings.current)) zoom(targets, pixels);
      else photoCamera.zoom.by(2 ** (-pixels / WHEEL_OCTAVE));
    },
    pinch: (factor) => photoCamera.zoom.by(factor),
    notify: (text, topic) => notices.post(text, topic),

    press(action) {
      if (action === "shutter") return photoCamera.release();
      if (action === "lensWider" || action === "lensLonger") return photoCamera.zoom.press(action);
      if (action === "aperture") return photoCamera.nextAperture();
      if (action === "copyLink") return void links.copy();
      if (action === "mute") return toggleMute(targets);
      if (action === "cancel") {
        guiUpdater.update();
        if (gui.back()) return;
        // Watch is the free camera, so the same action brings it back.
        if (instruments.watched && !session.navigating) return controls.press("switchFreeCamera");
      }
      session.press(action);
    },

    escape(isPointerHeld) {
      const isPlaying = !session.navigating && !session.photographing && !instruments.watched;
      if (isPlaying && !isPointerHeld) session.open("menu");
      else this.press("cancel");
    },

    navigate(step) {
      if (session.unpause()) return true;
      guiUpdater.update();
      if (!gui.focus.navigate(step)) return false;
      canvas.focus({ preventScroll: true });
      guiUpdater.update();
      return true;
    },

    intercept(event) {
      if (event.type === "pointerdown") {
        remapping.cancel();
        if (session.unpause()) {
          session.clickView();
          return true;
        }
      }
      guiUpdater.update();
      if (gui.handlePointer(event)) return true;
      if (event.type === "pointerdown") targets.lab.pressView(event);
      return false;
    },

    touchButtonAt(x, y) {
      const label = gui.touchControls.labelAt(x, y);
      return touchButtonsOf(session, instruments).find((button) => button.label === label)?.action;
    },
  };
}

function zoom({ settings, progress }: InputTargets, pixels: number): void {
  const { view, projection, zoom } = settings.current;
  if (view === "single" && projection === "perspective") return;
  const { min, max } = SETTINGS.zoom;
  progress.choose({ zoom: clamp(zoom * 2 ** (-pixels / WHEEL_OCTAVE), min, max) });
}

function toggleMute({ settings, progress, notices }: InputTargets): void {
  const mute = !settings.current.mute;
  progress.choose({ mute });
  notices.post(mute ? "Sound off" : "Sound on", "mute");
}
