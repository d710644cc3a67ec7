import { hasComponent, query, type EntityId } from "bitecs";
import { isInSight } from "../../sim/collision/sight";
import { Projection, type Lens, type Spot } from "../../sim/photo/lens";
import { vectorOf } from "../../sim/physics/body";
import type { World } from "../../sim/world";
import type { Settings } from "../settings";

export type PickKind = Settings["pick"];

/** Metres within which something can be picked. */
const REACH = 30;
/** Metres off at which a fish is large enough to see, and does not leave the picture at once. */
const HANDY = 2.5;
/** As shares of the picture's width: how far a click may miss, and what each metre from that counts as. */
const SLACK = 0.03;
const PER_METRE = 0.001;
/** How many of the likeliest are tried for being in sight. */
const MOST_TRIED = 40;

export function kindOf(world: World, entity: EntityId): PickKind {
  const { Fish, Bubble, Hull } = world.components;
  if (entity === world.camera) return "camera";
  if (hasComponent(world, entity, Fish)) return "fish";
  if (hasComponent(world, entity, Bubble)) return "bubble";
  return hasComponent(world, entity, Hull) ? "boat" : "none";
}

/** The animal, bubble or boat under a spot of the picture. */
export function bodyAt(world: World, lens: Lens, spot: Spot): EntityId | undefined {
  const { Fish, Bubble } = world.components;
  const bodies = [...query(world, [Fish]), ...query(world, [Bubble]), ...world.queries.hulls];
  return likeliest(world, lens, spot, bodies, SLACK, PER_METRE);
}

/** One of a kind: of animals and bubbles, one that is near and in the middle of the picture. */
export function bodyOfKind(world: World, lens: Lens, kind: PickKind): EntityId | undefined {
  if (kind === "none") return undefined;
  if (kind === "boat" || kind === "camera") return world[kind];
  const { Fish, Bubble, OwnMover, Large } = world.components;
  const isSmall = (body: EntityId) =>
    ![OwnMover, Large].some((each) => hasComponent(world, body, each));
  const bodies =
    kind === "fish" ? [...query(world, [Fish])].filter(isSmall) : [...query(world, [Bubble])];
  return likeliest(world, lens, { x: 0.5, y: 0.5 }, bodies, 0.25, 30 * PER_METRE);
}

function likeliest(
  world: World,
  lens: Lens,
  spot: Spot,
  bodies: EntityId[],
  slack: number,
  perMetre: number,
): EntityId | undefined {
  const { Transform, Collider, Fish } = world.components;
  const projection = new Projection(world, lens);
  const scored = bodies.flatMap((body) => {
    const place = vectorOf(Transform, body);
    const { x, y, ahead } = projection.spotOf(place);
    if (ahead < 0.3 || ahead > REACH || (kindOf(world, body) === "fish" && Fish.hidden[body]))
      return [];
    const size = Collider.radius[body] / (ahead * projection.width);
    const miss = Math.max(Math.hypot(x - spot.x, (y - spot.y) / lens.aspect) - size, 0);
    return miss < slack ? { body, place, score: miss + perMetre * Math.abs(ahead - HANDY) } : [];
  });
  const tried = scored.sort((one, other) => one.score - other.score).slice(0, MOST_TRIED);
  return tried.find(({ place }) => isInSight(world, projection.view.origin, place))?.body;
}
