import type { ViewfinderView } from "../../ui/viewfinder";
import type { Game } from "../game";
import { canLog, commonNameOf } from "../photo/photo-camera";
import { capsOf } from "./caps";

export function viewfinderViewOf(game: Game): ViewfinderView {
  const caps = capsOf(game.controls);
  const { air } = game.instruments.expedition;
  const hints = [
    { keys: caps.of("shutter"), does: "Shutter" },
    { keys: caps.of("lensWider", "lensLonger"), does: "Lens" },
    ...(caps.device === "keyboard" ? [{ keys: caps.of("copyLink"), does: "Link" }] : []),
    { keys: caps.of("photo"), does: "Leave" },
  ];
  return {
    fov: game.settings.current.fov,
    subjects: [...(air.low && air.inUse ? ["Low air: go up"] : []), ...subjectsOf(game)],
    hints: caps.device === "touch" ? [] : hints,
  };
}

/** New species come first. */
function subjectsOf({ photoCamera, progress, settings }: Game): string[] {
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
