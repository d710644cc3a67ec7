import { Vector3 } from "@babylonjs/core/Maths/math.vector";
import { lerp, smoothstep, TAU } from "../../sim/math";
import type { World } from "../../sim/world";
import type { Frame } from "../frame";
import { rangeTo } from "../views/view";
import { ageOf, chestOpening, LID_SWING } from "./age";
import { chancesOf, GOLD_GLOW, GOLD_STAR, readPosition, type Sparks } from "./sparks";

/** Metres from the chest's entity, which is over its lid, down to the gold. */
const GOLD_DEPTH = 0.35;
/** The glow in the water over the gold: metres, and its strength. */
const AURA = { radius: 1.9, strength: 0.18 };
/** Seconds after the unlocking between which the first rush dies down, and the share that stays. */
const RUSH = { from: 8, to: 25, lasting: 0.45 };

interface Fountain {
  sparks: number;
  /** Seconds that one spark rises for. */
  life: number;
  /** Metres: how high it gets, the fountain's radius at foot and top, and a spark's largest. */
  height: number;
  spread: [number, number];
  radius: number;
  /** Turns that it makes on the way up. */
  twist: number;
}

/** One fills the hold, and one rises through the deck into the middle of the wheeling fish. */
const FOUNTAINS: Fountain[] = [
  { sparks: 260, life: 4.5, height: 2.4, spread: [0.5, 2.8], radius: 0.085, twist: 0.4 },
  { sparks: 420, life: 11, height: 13, spread: [0.6, 3.4], radius: 0.3, twist: 1.5 },
];

const gold = new Vector3();

/** The light and the sparkles that rise from the open chest. */
export function showTreasure(world: World, sparks: Sparks, frame: Frame): void {
  const { entity } = world.expedition.chest;
  const age = ageOf(world, entity, frame.blend);
  if (age === undefined || !frame.settings.land) return;
  const { x, y, z } = readPosition(world, entity, sparks.at);
  gold.set(x, y - GOLD_DEPTH, z);
  if (rangeTo(frame.view, x, gold.y, z) > frame.sight) return;
  sparks.add(AURA.radius, GOLD_GLOW, AURA.strength * chestOpening(world, frame.blend));
  for (const fountain of FOUNTAINS) spout(sparks, fountain, age, frame.time);
}

function spout(sparks: Sparks, fountain: Fountain, age: number, time: number): void {
  const { life, height, spread, radius, twist } = fountain;
  const share = lerp(1, RUSH.lasting, smoothstep(RUSH.from, RUSH.to, age));
  for (let index = 0; index < share * fountain.sparks; index++) {
    const { start, around, reach, size } = chancesOf(index);
    const risen = (start + time / life) % 1;
    if (risen * life > age - LID_SWING.from) continue;
    const aside = Math.sqrt(reach) * lerp(spread[0], spread[1], risen);
    sparks.aim(gold, TAU * (around + twist * risen), 0, aside).at.y += height * risen;
    const twinkle = 0.65 + 0.35 * Math.sin(TAU * (time + start * fountain.sparks));
    const grown = radius * lerp(0.3, 1, size) * lerp(0.25, 1, Math.sqrt(risen));
    sparks.add(grown, GOLD_STAR, twinkle * smoothstep(1, 0.7, risen));
  }
}
