import { model } from "../kit/asset";
import { carpet, coralHead } from "./carpets";
import { GOLD, JADE, ROSE } from "./colony";
import { antlers, bristles } from "./heads";
import { cauliflower, fingers, knobs } from "./massive";
import { lettuce, table } from "./plates";
import { bluff, mound, ridge, structureModel, tower } from "./structures";

export const assets = [
  model("reef-carpet-gold", () =>
    carpet(1, GOLD, [lettuce, fingers, antlers, bristles, lettuce, knobs]),
  ),
  model("reef-carpet-rose", () =>
    carpet(2, ROSE, [bristles, lettuce, cauliflower, antlers, knobs]),
  ),
  model("reef-carpet-jade", () => carpet(3, JADE, [lettuce, antlers, bristles, knobs, table])),
  model("reef-head", coralHead),
  model("reef-mound", () => structureModel(mound)),
  model("reef-tower", () => structureModel(tower)),
  model("reef-ridge", () => structureModel(ridge)),
  model("reef-bluff", () => structureModel(bluff)),
];
