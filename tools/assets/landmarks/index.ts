import { model } from "../kit/asset";
import { anemone } from "./anemone";
import { arch } from "./arch";
import { cave } from "./cave/cave";
import { clam } from "./clam";
import { conch } from "./conch";
import { crag } from "./crag";
import { softCoral } from "./soft-coral";
import { starfish } from "./starfish";

export const assets = [
  model("cave", cave),
  model("rock-arch", arch),
  model("crag", crag),
  model("anemone", anemone),
  model("starfish", starfish),
  model("shell-conch", conch),
  model("shell-clam", clam),
  model("coral-soft", softCoral),
];
