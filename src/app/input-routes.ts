import { clamp } from "../sim/math";
import { cancelTextDialog } from "../ui/text-dialog";
import type { ControlsListener } from "./controls";
import type { Game } from "./game";
import { touchButtonsOf } from "./gui/touch-buttons";
import { canLog } from "./photo/photo-camera";
import { SETTINGS } from "./settings";

/** Pixels of the wheel that halve or double the zoom of a parallel view. */
const WHEEL_OCTAVE = 400;
/** Pixels of the wheel to the next lens: one notch, or a short stroke of a touchpad. */
const WHEEL_LENS = 50;

/**
 * Who hears each input: the pause, then a binding that is being changed, then the GUI, then the
 * session. The GUI is brought up to date first, because a stepped game may not have drawn since.
 */
export function routeInput(game: Game, canvas: HTMLCanvasElement): ControlsListener {
  let ringTravel = 0;
  const turnLensRing = (pixels: number) => {
    ringTravel += pixels;
    if (Math.abs(ringTravel) < WHEEL_LENS) return;
    game.session.press(ringTravel > 0 ? "lensWider" : "lensLonger");
    ringTravel = 0;
  };
  return {
    claim: (scheme, input) =>
      game.session.wake() ||
      (scheme === "buttons" && cancelTextDialog()) ||
      game.remapping.claim(scheme, input),
    pass: (code) => game.remapping.refuseShortcut(code),
    closes: (action) => action === game.session.panel,
    click: () => game.session.clickView(),
    scroll(pixels) {
      const { navigating, photographing } = game.session;
      if (navigating) game.gui.scroll(pixels);
      else if (!photographing || !canLog(game.settings.current)) zoom(game, pixels);
      else turnLensRing(pixels);
    },
    notify: (text, topic) => game.notices.post(text, topic),

    press(action) {
      if (action === "shutter") return game.photoCamera.release();
      if (action === "copyLink") return void game.links.copy();
      if (action === "mute") return toggleMute(game);
      if (action === "cancel") {
        game.updateGui();
        if (game.gui.back()) return;
      }
      game.session.press(action);
    },

    escape(isPointerHeld) {
      const { session } = game;
      const isPlaying = !session.navigating && !session.photographing;
      if (isPlaying && !isPointerHeld) session.open("menu");
      else this.press("cancel");
    },

    navigate(step) {
      if (game.session.wake()) return true;
      game.updateGui();
      if (!game.gui.focus.navigate(step)) return false;
      canvas.focus({ preventScroll: true });
      game.updateGui();
      return true;
    },

    intercept(event) {
      if (event.type === "pointerdown") {
        game.remapping.cancel();
        if (game.session.wake()) {
          game.session.clickView();
          return true;
        }
      }
      game.updateGui();
      return game.gui.point(event);
    },

    touchButtonAt(x, y) {
      const label = game.gui.touchPad.labelAt(x, y);
      return touchButtonsOf(game).find((button) => button.label === label)?.action;
    },
  };
}

function zoom(game: Game, pixels: number): void {
  const { view, projection, zoom } = game.settings.current;
  if (view === "single" && projection === "perspective") return;
  const { min, max } = SETTINGS.zoom;
  game.choose({ zoom: clamp(zoom * 2 ** (-pixels / WHEEL_OCTAVE), min, max) });
}

function toggleMute(game: Game): void {
  const mute = !game.settings.current.mute;
  game.choose({ mute });
  game.notices.post(mute ? "Sound off" : "Sound on", "mute");
}
