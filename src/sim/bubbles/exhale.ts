import { TICK } from "../constants";
import { depthOfDiver } from "../diver/diver";
import { vectorOf } from "../physics/body";
import { frameAt, toWorld } from "../physics/frame";
import { nextRandom } from "../random";
import type { World } from "../world";
import { releaseBubble } from "./bubble";

/** Seconds: a whole breath, and the part at its end that is breathing out. */
const BREATH_TIME = 4.5;
const EXHALE_TIME = 0.9;
const BUBBLES_PER_SECOND = 26;
/** Metres from the eye. They leave beside and behind the head, so as never to cross the lens. */
const EXHAUST = { aside: 0.5, behind: 0.35, scatter: 0.09 };
/** Metres: the largest bubble's radius, and the least depth at which the regulator is in use. */
const LARGEST = 0.04;
const SHALLOWEST = 0.5;

export function exhale(world: World): void {
  const { Transform } = world.components;
  const { diver, random } = world;
  const breathingIn = (world.tick * TICK) % BREATH_TIME < BREATH_TIME - EXHALE_TIME;
  if (breathingIn || depthOfDiver(world) < SHALLOWEST) return;
  if (nextRandom(random) > BUBBLES_PER_SECOND * TICK) return;

  const head = frameAt(vectorOf(Transform, diver), Transform.yaw[diver], 0, 0);
  const side = nextRandom(random) < 0.5 ? -1 : 1;
  const position = toWorld(head, [side * EXHAUST.aside, 0, -EXHAUST.behind]);
  releaseBubble(world, { position, scatter: EXHAUST.scatter, largest: LARGEST });
}
