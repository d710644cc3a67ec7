import { fishModel } from "./kit/fish";
import { anthias } from "./species/anthias";
import { blacktipShark } from "./species/blacktip-shark";
import { blueTang } from "./species/blue-tang";
import { butterflyfish } from "./species/butterflyfish";
import { emperorAngelfish } from "./species/emperor-angelfish";
import { fusilier } from "./species/fusilier";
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
  tuna,
  blacktipShark,
].map(fishModel);
