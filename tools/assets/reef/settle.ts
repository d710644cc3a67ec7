import { aim, areaNormal, resize, rotateY, tint, translate, triangles } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom, noise } from "../kit/noise";
import type { Random } from "../kit/noise";
import { distance, length, lerp, mix, normalize, smoothstep, TAU } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import type { Form, Level } from "./colony";

/** Colonies that like the same sort of place. */
export interface Guild {
  forms: Form[];
  colors: Vec3[];
  count: number;
  /** Metres: the radius of the first to settle, and of the last. */
  radius: Vec2;
  /** The least and most y of the rock's normal where they settle. */
  facing: Vec2;
  /** 1 grows straight out of the rock, and 0 straight up. */
  leans: number;
  /** Plates overlap like tiles, so height counts this many times over in keeping them apart. */
  stacks?: number;
  /** The least y at which they settle. A slope bares some of a foot that level ground buries. */
  lowest?: number;
}

export interface Colony {
  form: Form;
  color: Vec3;
  position: Vec3;
  up: Vec3;
  radius: number;
  seed: number;
}

export interface Spot {
  position: Vec3;
  normal: Vec3;
}

const SPOTS_PER_SQUARE_METRE = 40;
/** Spots that a colony looks at. It takes the one with most room. */
const CHOICES = 40;
const WHITE: Vec3 = [1, 1, 1];
/** Tints the patches of a colony that hold the most algae. */
const MOTTLE: Vec3 = [0.8, 0.76, 0.66];

/** Points strewn evenly over a rock. */
export function spotsOn(rock: Mesh, random: Random): Spot[] {
  return triangles(rock).flatMap((corners) => {
    const [a, b, c] = corners.map((index) => rock.vertices[index].position);
    const normal = areaNormal(rock, corners);
    const count = Math.floor((SPOTS_PER_SQUARE_METRE * length(normal)) / 2 + random.next());
    return Array.from({ length: count }, () => ({
      position: mix(a, mix(b, c, random.next()), Math.sqrt(random.next())),
      normal: normalize(normal),
    }));
  });
}

/** Spreads each guild over a rock in turn, the largest colonies first. */
export function settle(rock: Mesh, guilds: Guild[], seed: number): Colony[] {
  const random = createRandom(seed);
  const spots = spotsOn(rock, random);
  const colonies: Colony[] = [];
  for (const { forms, colors, count, radius, facing, leans, stacks = 1, lowest = -0.2 } of guilds) {
    const suitable = spots.filter(
      ({ position, normal: [, y] }) => position[1] > lowest && y >= facing[0] && y <= facing[1],
    );
    const roomAt = ([x, y, z]: Vec3) =>
      Math.min(
        ...colonies.map(
          ({ position: other, radius: taken }) =>
            distance([x, other[1] + stacks * (y - other[1]), z], other) - taken,
        ),
      );
    for (let index = 0; index < count; index++) {
      const { position, normal } = Array.from({ length: CHOICES }, () => random.pick(suitable))
        .map((spot) => ({ ...spot, room: roomAt(spot.position) }))
        .reduce((best, spot) => (spot.room > best.room ? spot : best));
      // Neighbours tend to share a colour, so that it lies in drifts.
      const drift = 4 + 0.6 * noise(position, 0.45, { seed }) + 0.3 * random.next();
      colonies.push({
        form: forms[index % forms.length],
        color: colors[Math.floor(drift * colors.length) % colors.length],
        position,
        up: normalize(mix([0, 1, 0], normal, leans)),
        radius: lerp(radius[0], radius[1], Math.sqrt(index / count)),
        seed: seed * 1000 + colonies.length,
      });
    }
  }
  return colonies;
}

export async function meshOfColony(colony: Colony, level: Level): Promise<Mesh> {
  const { form, color, position, up, radius, seed } = colony;
  const shape = rotateY(await form(createRandom(seed), color, level), seed % TAU);
  const placed = translate(aim(resize(shape, radius), up), position);
  return tint(placed, (vertex) =>
    mix(WHITE, MOTTLE, smoothstep(-0.2, 0.7, noise(vertex.position, 1.8 / radius, { seed }))),
  );
}
