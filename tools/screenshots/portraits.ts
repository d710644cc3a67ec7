import type { Page } from "@playwright/test";
import { SPECIES, type Species } from "../../src/sim/life/species";
import type { Vec3 } from "../../src/sim/math";
import type { Shot } from "./plan";

/** Radians from straight ahead of the animal, and above it. */
const VIEWS = {
  side: { bearing: Math.PI / 2, elevation: 0.12 },
  "three-quarter": { bearing: 0.75, elevation: 0.45 },
};
/** The camera stands this many of the animal's lengths off, and at least so many metres. */
const STANDOFF = { lengths: 2.4, least: 0.7 };
/** The picture's height, in the animal's lengths. */
const FRAME_HEIGHT = 1.05;
/** Metres of water under an animal beyond which more makes it no better a sitter. */
const AMPLE_CLEARANCE = 2.5;
/** The most of each species that are considered. */
const CANDIDATES = 200;

interface Animal {
  species: string;
  position: Vec3;
  heading: number;
  clearance: number;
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
  return SPECIES.flatMap((species) => {
    const sitter = chooseSitter(animals, species.name);
    return sitter ? portraitsOf(sitter, species, aspect) : [];
  });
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
    return nearest * Math.min(animal.clearance, AMPLE_CLEARANCE);
  };
  const candidates = animals.filter(({ species }) => species === name).slice(0, CANDIDATES);
  const rooms = candidates.map(roomOf);
  return candidates[rooms.indexOf(Math.max(...rooms))];
}

function portraitsOf(
  { position: [x, y, z], heading }: Animal,
  species: Species,
  aspect: number,
): Shot[] {
  const [, length] = species.length;
  const distance = Math.max(STANDOFF.lengths * length, STANDOFF.least);
  const fov = 2 * Math.atan((FRAME_HEIGHT * aspect * length) / (2 * distance));
  return Object.entries(VIEWS).map(([view, { bearing, elevation }]) => {
    const level = distance * Math.cos(elevation);
    const position: Vec3 = [
      x + level * Math.sin(heading + bearing),
      y + distance * Math.sin(elevation),
      z + level * Math.cos(heading + bearing),
    ];
    return {
      name: `${species.name.replaceAll(" ", "-")}_${view}`,
      where: { position, yaw: heading + bearing + Math.PI, pitch: -elevation },
      settings: [["fov", String(Math.round((fov * 180) / Math.PI))]],
    };
  });
}
