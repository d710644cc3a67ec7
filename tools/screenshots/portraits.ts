import path from "node:path";
import { getBounds } from "@gltf-transform/core";
import type { Page } from "@playwright/test";
import { SPECIES, type Species } from "../../src/sim/life/species";
import type { Vec3 } from "../../src/sim/math";
import { createModelIO } from "../assets/kit/pack";
import type { Shot } from "./plan";

const MODELS = path.join(__dirname, "../../assets/models");

/** Radians from straight ahead of the animal, and above it. */
const VIEWS = {
  side: { bearing: Math.PI / 2, elevation: 0.12 },
  "three-quarter": { bearing: 0.75, elevation: 0.45 },
};
export const PORTRAITS_EACH = Object.keys(VIEWS).length;
/** The camera stands this many of the animal's widths off, and at least so many metres. */
const STANDOFF = { widths: 1.8, least: 0.7 };
/** The picture is this many times as wide, or as high, as the animal. */
const MARGIN = 1.35;
/** Metres of water under an animal beyond which more makes it no better a sitter. */
const AMPLE_CLEARANCE = 3.5;
/** The most of each species that are considered. */
const CANDIDATES = 200;

interface Animal {
  species: string;
  position: Vec3;
  heading: number;
  clearance: number;
}

/** Metres: the width of a picture that just holds an animal, and its middle over the origin. */
interface Framing {
  width: number;
  rise: number;
}

/** Runs the game for some ticks, and then plans two views of one animal of every species. */
export async function planPortraits(page: Page, ticks: number, aspect: number): Promise<Shot[]> {
  const animals = await page.evaluate(async (ticks) => {
    const game = window.shoalwater;
    await game.step(ticks, { draw: false });
    const { species, position, velocity } = game.fish();
    return species.map((name, index): Animal => {
      const [x, y, z] = position.subarray(3 * index);
      const heading = Math.atan2(velocity[3 * index], velocity[3 * index + 2]);
      return { species: name, position: [x, y, z], heading, clearance: y - game.floorAt(x, z) };
    });
  }, ticks);
  const shots: Shot[] = [];
  for (const species of SPECIES) {
    const sitter = chooseSitter(animals, species.name);
    if (sitter) shots.push(...portraitsOf(sitter, await framingOf(species, aspect)));
  }
  if (shots.length === 0) throw new Error("--species found no animals: give fish a higher count.");
  return shots;
}

/** Measures the model, as the longest of the species. */
async function framingOf({ model, length: [, length] }: Species, aspect: number): Promise<Framing> {
  const reader = await createModelIO();
  const document = await reader.read(path.join(MODELS, `${model}.glb`));
  const { min, max } = getBounds(document.getRoot().listScenes()[0]);
  const [across, height, along] = max.map((most, axis) => (most - min[axis]) * length);
  return {
    width: Math.max(across, height * aspect, along),
    rise: ((min[1] + max[1]) / 2) * length,
  };
}

/** The one with the most open water round it, so that nothing comes between it and the camera. */
function chooseSitter(animals: Animal[], name: string): Animal | undefined {
  const roomOf = (animal: Animal) => {
    const [x, y, z] = animal.position;
    let nearest = Infinity;
    for (const { position } of animals) {
      if (position === animal.position) continue;
      nearest = Math.min(nearest, Math.hypot(position[0] - x, position[1] - y, position[2] - z));
    }
    return nearest * Math.min(animal.clearance, AMPLE_CLEARANCE) ** 3;
  };
  const candidates = animals.filter(({ species }) => species === name).slice(0, CANDIDATES);
  const rooms = candidates.map(roomOf);
  return candidates[rooms.indexOf(Math.max(...rooms))];
}

function portraitsOf(animal: Animal, { width, rise }: Framing): Shot[] {
  const { species, heading } = animal;
  const [x, y, z] = animal.position;
  const distance = Math.max(STANDOFF.widths * width, STANDOFF.least);
  const fov = 2 * Math.atan((MARGIN * width) / (2 * distance));
  return Object.entries(VIEWS).map(([view, { bearing, elevation }]) => {
    const level = distance * Math.cos(elevation);
    const position: Vec3 = [
      x + level * Math.sin(heading + bearing),
      y + rise + distance * Math.sin(elevation),
      z + level * Math.cos(heading + bearing),
    ];
    return {
      name: `${species.replaceAll(" ", "-")}_${view}`,
      where: { position, yaw: heading + bearing + Math.PI, pitch: -elevation },
      settings: [["fov", String(Math.round((fov * 180) / Math.PI))]],
    };
  });
}
