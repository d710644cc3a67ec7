import type { KeyHint } from "../../ui/key-line";
import type { ViewfinderView } from "../../ui/viewfinder";
import { canLog, commonNameOf } from "../photo/photo-camera";
import { LENSES } from "../view-settings";
import { capsOf, type Caps } from "./caps";
import type { Sources } from "./sources";

type Read = Pick<Sources, "controls" | "instruments" | "settings" | "photoCamera" | "progress">;

export function viewfinderViewOf(sources: Read): ViewfinderView {
  const caps = capsOf(sources.controls);
  const { air } = sources.instruments.expedition;
  const { fov } = sources.settings.current;
  const { isPointerCaptured } = sources.controls;
  const isTouch = caps.device === "touch";
  const lens = LENSES.find(({ value }) => value === fov)?.label;
  const hints = [
    ...(isPointerCaptured ? mouseHints(caps, lens) : shutterHints(caps)),
    ...(caps.device === "keyboard" ? [{ keys: caps.of("copyLink"), does: "Link" }] : []),
    { keys: caps.of("photo"), does: "Leave" },
  ];
  return {
    fov,
    hasButtons: !isPointerCaptured && !isTouch,
    subjects: [
      ...(air.low && air.inUse ? ["Low air: go up"] : []),
      ...subjectsOf(sources),
      ...(isTouch && lens ? [lens] : []),
    ],
    hints: isTouch ? [] : hints,
  };
}

function shutterHints(caps: Caps): KeyHint[] {
  return [
    { keys: caps.of("shutter"), does: "Shutter" },
    { keys: caps.of("lensWider", "lensLonger"), does: "Lens" },
  ];
}

/** A captured pointer cannot reach a button, so the lens is named here and the wheel changes it. */
function mouseHints(caps: Caps, lens = "Lens"): KeyHint[] {
  return [
    { keys: ["Click", ...caps.of("shutter")], does: "Shutter" },
    { keys: ["Wheel", ...caps.of("lensWider", "lensLonger")], does: lens },
  ];
}

/** New species come first. */
function subjectsOf({ photoCamera, progress, settings }: Read): string[] {
  if (!canLog(settings.current)) return ["Only a single perspective view fills the log"];
  if (photoCamera.inFrame.length === 0) return ["Nothing to log: go closer or zoom"];
  const { log } = progress;
  const species = photoCamera.inFrame.map((sighting) => sighting.species);
  const names = [
    ...species.filter((each) => !(each in log)).map((each) => `New: ${commonNameOf(each)}`),
    ...species.filter((each) => each in log).map(commonNameOf),
  ];
  const [first, second, ...rest] = names;
  return rest.length > 0 ? [first, `${second}, and ${rest.length} more`] : names;
}
