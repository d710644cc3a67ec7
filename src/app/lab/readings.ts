import { hasComponent, type EntityId } from "bitecs";
import type { Picked } from "../../render/lab/bodies";
import type { Ink } from "../../render/lab/pen";
import { lengthOf, scaled } from "../../sim/physics/vector";
import type { World } from "../../sim/world";
import type { Reading } from "../../ui/lab/readout";
import { commonNameOf } from "../photo/names";
import type { Probe } from "./probe";

/** Metres of arrow for each m/s of urge, and for each m/s² of acceleration. */
const ARROW_SCALE = { urge: 1.2, acceleration: 1 };
const RULE_COLOURS: Record<string, string> = {
  seekTargets: "#ffffff",
  separation: "#ff6b5e",
  alignment: "#ffd84a",
  cohesion: "#7dff7a",
};
/** For the other systems, in turn. */
const OTHER_COLOURS = ["#ff9cf0", "#ffb066", "#c9b2ff", "#b8ffe9"];

function coloursOf({ forces }: Probe): string[] {
  let others = 0;
  return forces.map(
    ({ name }) => RULE_COLOURS[name] ?? OTHER_COLOURS[others++ % OTHER_COLOURS.length],
  );
}

function inkOf(colour: string): Ink {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255);
  return [red, green, blue, 1];
}

export function pickedOf(probe: Probe): Picked {
  const colours = coloursOf(probe);
  const scale = probe.thinks ? ARROW_SCALE.urge : ARROW_SCALE.acceleration;
  const arrows = probe.forces.map(({ vector }, index) => ({
    way: scaled(vector, scale),
    ink: inkOf(colours[index]),
  }));
  return { entity: probe.entity, neighbours: probe.neighbours, arrows };
}

/** What it is, and the key to its arrows. */
export function forceReadings(world: World, probe: Probe): Reading[] {
  const { entity, forces, neighbours, thinks } = probe;
  const { Fish } = world.components;
  const species = hasComponent(world, entity, Fish) && world.content.species[Fish.species[entity]];
  const colours = coloursOf(probe);
  return [
    { name: `Entity ${entity}${species ? `: ${commonNameOf(species.name)}` : ""}` },
    ...(thinks ? [{ name: "neighbours", value: String(neighbours.length) }] : []),
    ...forces.map(({ name, vector }, index) => ({
      name,
      value: `${lengthOf(vector).toFixed(2)} ${thinks ? "m/s" : "m/s²"}`,
      colour: colours[index],
    })),
  ];
}

/** Every component that an entity has, with the value of each field. */
export function componentReadings(world: World, entity: EntityId): Reading[] {
  return Object.entries(world.components).flatMap(([name, component]) => {
    if (!hasComponent(world, entity, component)) return [];
    const fields = Object.entries<ArrayLike<number>>(component);
    return [
      { name },
      ...fields.map(([field, column]) => ({ name: `  ${field}`, value: asFigure(column[entity]) })),
    ];
  });
}

function asFigure(value: number): string {
  return Number.isInteger(value) ? String(value) : value.toFixed(3);
}
