import { model } from "../kit/asset";
import { beachCreeper } from "./beach-creeper";
import { cassiopea } from "./cassiopea";
import { dugout } from "./dugout";
import { leafLitter } from "./leaf-litter";
import { BANK_TREE, CREEK_TREE, OLD_TREE, THICKET } from "./mangrove/habits";
import { mangrove } from "./mangrove/mangrove";
import { sargassum } from "./sargassum";
import { seedlings } from "./seedlings";
import { BEACH_BOULDER, shoreRock, TOR } from "./shore-rocks";
import { undergrowth } from "./undergrowth";

export const assets = [
  model("mangrove", () => mangrove(CREEK_TREE)),
  model("mangrove-old", () => mangrove(OLD_TREE)),
  model("mangrove-bank", () => mangrove(BANK_TREE)),
  model("mangrove-roots", () => mangrove(THICKET)),
  model("mangrove-seedlings", seedlings),
  model("mangrove-leaves", leafLitter),
  model("cassiopea", cassiopea),
  model("dugout", dugout),
  model("sargassum", sargassum),
  model("undergrowth", undergrowth),
  model("beach-creeper", beachCreeper),
  model("granite-boulder", () => shoreRock(BEACH_BOULDER)),
  model("granite-tor", () => shoreRock(TOR)),
];
