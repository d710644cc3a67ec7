// The systems that run in the kernel. Each is written and described in a file under `assembly/`.

import { listAnimals } from "../life/animals";
import type { World } from "../world";
import { kernelOf } from "./kernel";

export function drawUpRoster(world: World): void {
  listAnimals(world);
  kernelOf(world).drawUpRoster();
}

export function rememberTransforms(world: World): void {
  kernelOf(world).rememberTransforms();
}

export function sortIntoCells(world: World): void {
  kernelOf(world).sortIntoCells();
}

export function listDisturbances(world: World): void {
  kernelOf(world).listDisturbances();
}

export function chooseTargets(world: World): void {
  kernelOf(world).chooseTargets();
}

export function surfaceToBreathe(world: World): void {
  kernelOf(world).surfaceToBreathe();
}

export function sleep(world: World): void {
  kernelOf(world).sleep();
}

export function graze(world: World): void {
  kernelOf(world).graze();
}

export function hide(world: World): void {
  kernelOf(world).hide();
}

export function lookAtDivers(world: World): void {
  kernelOf(world).lookAtDivers();
}

export function seekTargets(world: World): void {
  kernelOf(world).seekTargets();
}

export function flock(world: World): void {
  const { Rules } = world.kernel.tables;
  Rules.separation[0] = world.settings.separation;
  Rules.alignment[0] = world.settings.alignment;
  Rules.cohesion[0] = world.settings.cohesion;
  kernelOf(world).flock();
}

export function giveWay(world: World): void {
  kernelOf(world).giveWay();
}

export function steerFish(world: World): void {
  kernelOf(world).steerFish();
}

export function avoidSurface(world: World): void {
  kernelOf(world).avoidSurface();
}

export function avoidBottom(world: World): void {
  kernelOf(world).avoidBottom();
}

export function sampleSurface(world: World): void {
  kernelOf(world).sampleSurface();
}

export function turnFish(world: World): void {
  kernelOf(world).turnFish();
}

export function swimFish(world: World): void {
  kernelOf(world).swimFish();
}

export function moveFish(world: World): void {
  kernelOf(world).moveFish();
}

export function squeezeFish(world: World): void {
  kernelOf(world).squeezeFish();
}

export function keepInDens(world: World): void {
  kernelOf(world).keepInDens();
}

export function raiseBubbles(world: World): void {
  kernelOf(world).raiseBubbles();
}
