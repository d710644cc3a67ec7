import type { Inspection } from "../../render/settings";
import type { Row } from "../../ui/lab/rows";
import { PLACE_NAMES } from "../content";
import type { Settings } from "../settings";
import type { Control } from "./controls";
import { TOURS } from "./tours";

const KEYS: Record<Inspection, string> = {
  none: "Each of these draws over the live picture.",
  "shadow-map":
    "Each square is one cascade as the sun sees it: nearer is paler, and the dot is you. The scene wears the colour of the cascade that serves it.",
  stencil:
    "The number of shadow volumes round each pixel: blue 1, green 2, yellow 3, red 4 or more.",
  "caustic-rays":
    "Rays bend at the simulation's waves and land at the red dots. Ripples, which draw the fine folds, are left out.",
  colliders:
    "Green shapes are convex hulls and orange ones meshes. White rings are the spheres of large animals.",
  "sea-mesh": "Each colour is one size of patch. One wave alone is slight, so raise the sea.",
  alarm: "A frightened fish wears a dot: red in full flight, yellow as it calms.",
};

export interface PageParts {
  rowOf(control: Control): Row;
  settings(): Settings;
  goTo(place: string): void;
  startTour(name: string): void;
  copyLink(): void;
  switchOff(): void;
}

export function pagesOf(parts: PageParts): Record<string, Row[]> {
  const { rowOf, settings, goTo, startTour } = parts;
  const rows = (...controls: Control[]) => controls.map(rowOf);
  const foot: Row = { buttons: { "Copy link": parts.copyLink, "All off": parts.switchOff } };
  return {
    Compare: [
      ...rows("shadows", "compare", "wipe"),
      { note: "Each side is the same moment, drawn whole in its own way." },
      foot,
    ],
    Inspect: [
      ...rows("inspect"),
      { liveNote: () => KEYS[settings().inspect] },
      ...rows("wave", "sea"),
      foot,
    ],
    Pick: [
      { note: "Click an animal, a bubble or a boat." },
      ...rows("pick", "step", "forces", "components"),
    ],
    Shoal: [...rows("separation", "alignment", "cohesion", "startle"), foot],
    Time: [...rows("timeScale", "step", "hour", "sun"), foot],
    Systems: [{ note: "A tick, in order, in milliseconds." }, ...rows("systems")],
    Places: [
      { note: "Going to one saves your game and leaves it." },
      { buttons: Object.fromEntries(PLACE_NAMES.map((name) => [name, () => goTo(name)])) },
    ],
    Tours: [
      { note: "Each takes about two minutes. Starting one saves your game and leaves it." },
      ...Object.entries(TOURS).map(([name, { title }]) => ({
        buttons: { [title]: () => startTour(name) },
      })),
    ],
  };
}
