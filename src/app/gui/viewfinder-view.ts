import type { KeyHint } from "../../ui/key-hint-bar";
import type { ViewfinderView } from "../../ui/viewfinder";
import { titleOf } from "../photo/names";
import { canLog, ONLY_PERSPECTIVE } from "../photo/photo-camera";
import { critiqueOf } from "../photo/critique";
import { focalLengthOf } from "../photo/zoom";
import { asStop } from "../view-settings";
import { controlLabelsOf, type ControlLabels } from "./control-labels";
import type { Sources } from "./sources";

type ViewfinderSources = Pick<Sources, "controls" | "instruments" | "settings" | "photoCamera">;

const NOVELTY = { species: " (new)", behaviour: " (new behaviour)", none: "" };

export function viewfinderViewOf(sources: ViewfinderSources): ViewfinderView {
  const labels = controlLabelsOf(sources.controls);
  const { air } = sources.instruments.expedition;
  const { fov, aperture } = sources.settings.current;
  const { isPointerCaptured } = sources.controls;
  const isTouch = labels.device === "touch";
  const lens = focalLengthOf(fov);
  const { onShow } = sources.photoCamera;
  const hints = [
    ...(isPointerCaptured ? mouseHints(labels, lens) : shutterHints(labels, lens)),
    ...(labels.device === "keyboard" ? keyboardHints(labels, aperture) : []),
    { keys: labels.of("photo"), does: "Leave" },
  ];
  return {
    fov,
    hasButtons: !isPointerCaptured && !isTouch,
    subjects: [
      ...(air.low && air.inUse ? ["Low air: go up"] : []),
      subjectOf(sources),
      ...(isTouch ? [lens] : []),
    ],
    lastShot: onShow && {
      ...critiqueOf(onShow),
      prompt: `${isTouch ? "Tap here" : labels.of("log")[0]}: keep or download`,
    },
    hints: isTouch ? [] : hints,
  };
}

function keyboardHints(labels: ControlLabels, aperture: number): KeyHint[] {
  return [
    { keys: labels.of("aperture"), does: asStop(aperture) },
    { keys: labels.of("copyLink"), does: "Link" },
  ];
}

function shutterHints(labels: ControlLabels, lens: string): KeyHint[] {
  return [
    { keys: labels.of("shutter"), does: "Shutter" },
    { keys: labels.of("lensWider", "lensLonger"), does: lens },
  ];
}

/** A captured pointer cannot reach a button, so the wheel zooms. */
function mouseHints(labels: ControlLabels, lens: string): KeyHint[] {
  return [
    { keys: ["Click", ...labels.of("shutter")], does: "Shutter" },
    { keys: ["Wheel", ...labels.of("lensWider", "lensLonger")], does: lens },
  ];
}

function subjectOf({ photoCamera, settings }: ViewfinderSources): string {
  const { inFrame } = photoCamera;
  if (!canLog(settings.current)) return ONLY_PERSPECTIVE;
  if (!inFrame) return "Nothing to log: go closer or zoom";
  return `${titleOf(inFrame)}${NOVELTY[photoCamera.noveltyOf(inFrame) ?? "none"]}`;
}
