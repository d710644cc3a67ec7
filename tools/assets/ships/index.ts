import { model } from "../kit/asset";
import { createBoat } from "./boat/boat";
import { createWreck } from "./wreck/wreck";

export const assets = [model("boat", createBoat), model("wreck", createWreck)];
