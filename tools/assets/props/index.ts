import { model } from "../kit/asset";
import { createChest } from "./chest/chest";
import { createCoin } from "./coin";
import { createAnchor } from "./debris/anchor";
import { createBarrel } from "./debris/barrel";
import { createCannon } from "./debris/cannon";
import { createJar } from "./debris/jar";
import { createPlanks } from "./debris/planks";
import { createGyroscope } from "./gyroscope/gyroscope";
import { createJetty } from "./jetty/jetty";
import { createBit, createBow, createShank } from "./key";
import { mooring } from "./mooring";

export const assets = [
  model("chest", createChest),
  model("coin", createCoin),
  model("key-bow", createBow),
  model("key-shank", createShank),
  model("key-bit", createBit),
  model("gyroscope", createGyroscope),
  model("jetty", createJetty),
  model("debris-anchor", createAnchor),
  model("mooring", mooring),
  model("debris-barrel", createBarrel),
  model("debris-planks", createPlanks),
  model("debris-cannon", createCannon),
  model("debris-jar", createJar),
];
