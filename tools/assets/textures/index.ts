import { texture } from "../kit/asset";
import { clouds } from "./clouds/sky";
import { foam } from "./foam";
import { limestone, limestoneNormal } from "./limestone";
import { loading } from "./loading";
import { fractalNoise } from "./noise";
import { sand, sandNormal } from "./sand";
import { scrub } from "./scrub";

export const assets = [
  texture("sand", sand),
  texture("sand-normal", sandNormal),
  texture("rock", () => limestone(512)),
  texture("rock-normal", () => limestoneNormal(512)),
  texture("scrub", scrub),
  texture("noise", fractalNoise),
  texture("foam", foam),
  texture("loading", loading),
  clouds,
];
