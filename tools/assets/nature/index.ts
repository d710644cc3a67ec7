import { model } from "../kit/asset";
import { barrelSponge } from "./barrel-sponge";
import { brain } from "./brain";
import { bush } from "./bush";
import { cauliflower } from "./cauliflower";
import { grove } from "./grove";
import { palm } from "./palm";
import { plate } from "./plate";
import { rockModel } from "./rock-model";
import { bommie, boulder, pinnacle, slab } from "./rocks";
import { seaFan } from "./sea-fan";
import { seagrass } from "./seagrass";
import { staghorn } from "./staghorn";
import { table } from "./table";
import { tubeSponge } from "./tube-sponge";

export const assets = [
  model("rock-boulder", () => rockModel(boulder())),
  model("rock-slab", () => rockModel(slab())),
  model("rock-bommie", () => rockModel(bommie())),
  model("rock-pinnacle", () => rockModel(pinnacle())),
  model("coral-staghorn", staghorn),
  model("coral-table", table),
  model("coral-brain", brain),
  model("coral-cauliflower", cauliflower),
  model("coral-plate", plate),
  model("sea-fan", seaFan),
  model("sponge-tube", tubeSponge),
  model("sponge-barrel", barrelSponge),
  model("seagrass", seagrass),
  model("palm", palm),
  model("bush", bush),
  model("grove", grove),
];
