import { model } from "../kit/asset";
import { createChest } from "./chest/chest";
import { createBarrel } from "./debris/barrel";
import { createCannon } from "./debris/cannon";
import { createJar } from "./debris/jar";
import { createPlanks } from "./debris/planks";
import { createGyroscope } from "./gyroscope/gyroscope";
import { createJetty } from "./jetty/jetty";

export const assets = [
  model("chest", createChest),
  model("gyroscope", createGyroscope),
  model("jetty", createJetty),
  model("debris-barrel", createBarrel),
  model("debris-planks", createPlanks),
  model("debris-cannon", createCannon),
  model("debris-jar", createJar),
];
