import { fishModel } from "./kit/fish";
import { anthias } from "./species/anthias";
import { barracuda } from "./species/barracuda";
import { blacktipShark } from "./species/blacktip-shark";
import { blueTang } from "./species/blue-tang";
import { butterflyfish } from "./species/butterflyfish";
import { clownfish } from "./species/clownfish";
import { emperorAngelfish } from "./species/emperor-angelfish";
import { fusilier } from "./species/fusilier";
import { hammerhead } from "./species/hammerhead";
import { lionfish } from "./species/lionfish";
import { moorishIdol } from "./species/moorish-idol";
import { parrotfish } from "./species/parrotfish";
import { sardine } from "./species/sardine";
import { tuna } from "./species/tuna";
import { yellowTang } from "./species/yellow-tang";

export const assets = [
  sardine,
  fusilier,
  anthias,
  blueTang,
  yellowTang,
  butterflyfish,
  moorishIdol,
  emperorAngelfish,
  parrotfish,
  clownfish,
  lionfish,
  barracuda,
  tuna,
  blacktipShark,
  hammerhead,
].map(fishModel);
