import { horizontal } from "../../kit/directions";
import {
  areaNormal,
  grid,
  mapVertices,
  merge,
  tint,
  translate,
  triangles,
  weld,
} from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { createRandom, noise } from "../../kit/noise";
import type { Random } from "../../kit/noise";
import { grey, linear } from "../../kit/paint";
import { tube } from "../../kit/tube";
import { add, along, length, lerp, mix, normalize, scale, steps, TAU } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { STERN_Z } from "./lines";

interface Site {
  position: Vec3;
  normal: Vec3;
  sky: number;
}

interface Species {
  count: number;
  colors: string[];
  settlesOn(site: Site): boolean;
  grow(site: Site, random: Random): Mesh;
}

/** Life gathers where this noise, in cycles per metre, is high, and leaves bare wood between. */
const COLONY_FREQUENCY = 0.42;
const PIPES = 4;
const PIPE_GIRTHS = [1, 0.9, 1.05, 0];
const UP: Vec3 = [0, 1, 0];

/** On a wall a sponge would seem to hover. */
const isLedge = ({ normal, sky }: Site): boolean => normal[1] > 0.75 && sky > 0.55;
const sunniness = ({ normal }: Site): number => 0.16 * Math.max(normal[1], 0);
const brightening = (from: number, t: number): Vec3 => grey(lerp(from, 1, t));

/** A clump of tube sponges, which leave the wood together and curve up toward the light. */
function pipes({ normal }: Site, random: Random): Mesh {
  const clump = steps(PIPES - 1).map((rank) => {
    const height = lerp(0.55, 0.2, rank) * random.range(0.8, 1.2);
    const aside = horizontal(random.range(0, TAU));
    const foot = along(scale(normal, -0.09), aside, 0.09);
    const knee = along(along(along(foot, normal, 0.19), aside, 0.16 * rank), UP, 0.3 * height);
    const lip = along(along(along(knee, UP, 0.7 * height), normal, 0.05), aside, 0.12 * rank);
    // The last ring closes it, and is the dark of its mouth.
    const path = [foot, knee, lip, along(lip, UP, 0.002)];
    const radius = (t: number) => lerp(0.07, 0.05, rank) * PIPE_GIRTHS[Math.round(3 * t)];
    return mapVertices(tube(path, { radius, sides: 6 }), ({ uv: [u, v] }) => ({
      uv: [u, 2 * v],
      color: v > 0.9 ? grey(0.02) : brightening(0.4, 1.5 * v),
    }));
  });
  return merge(clump);
}

function hangingWeed(_: Site, random: Random): Mesh {
  const ribbons = steps(2).map(() => {
    const [drop, phase] = [random.range(0.45, 1.5), random.range(0, TAU)];
    const root: Vec3 = [random.range(-0.06, 0.06), 0.04, random.range(-0.14, 0.14)];
    return grid(1, 4, (u, v) => {
      const across = (u - 0.5) * 0.13 * Math.sin(Math.PI * lerp(0.2, 1, v));
      const twist = phase + 2 * v;
      const drift = 0.06 * Math.sin(phase + 7 * v) * v;
      const offset: Vec3 = [
        across * Math.cos(twist) + drift,
        -drop * v,
        across * Math.sin(twist) - 0.22 * drop * v * v,
      ];
      return { position: add(root, offset), uv: [0.1 * u, v], color: brightening(0.6, v) };
    });
  });
  return merge(ribbons);
}

const SPONGE: Species = {
  count: 10,
  colors: ["#ffc83c", "#ff7a8c", "#b478f0", "#ff9448"],
  settlesOn: (site) => isLedge(site) && site.position[1] < 7,
  grow: pipes,
};

/** The carving gives more of a foothold than bare planks do. */
const isOnStern = ({ position, sky }: Site): boolean =>
  position[2] < STERN_Z + 0.6 && position[1] > 4 && sky > 0.55;
const STERN_SPONGE: Species = {
  ...SPONGE,
  count: 4,
  settlesOn: (site) => isOnStern(site) && isLedge(site) && site.position[1] < 5.6,
};

const WEED: Species = {
  count: 28,
  colors: ["#7fa04a", "#a8ac4c", "#b39444", "#5f9460"],
  settlesOn: ({ normal, position, sky }) => normal[1] < -0.5 && position[1] > 2 && sky > 0.22,
  grow: hangingWeed,
};

/** The carving over the stern's windows is left bare, so that it can be made out. */
const isOnCrest = (site: Site): boolean => isOnStern(site) && site.position[1] > 6.1;

/** Candidate places, about `density` to the square metre of a baked mesh. */
function sitesOn(host: Mesh, density: number, random: Random): Site[] {
  return triangles(host).flatMap((corners) => {
    const normal = areaNormal(host, corners);
    if (random.next() > (density * length(normal)) / 2) return [];
    const [a, b, c] = corners.map((index) => host.vertices[index]);
    const position = mix(
      a.position,
      mix(b.position, c.position, random.next()),
      Math.sqrt(random.next()),
    );
    return position[1] > 0.15
      ? [{ position, normal: normalize(normal), sky: Math.min(a.sky, b.sky, c.sky) }]
      : [];
  });
}

function colonise(species: Species, candidates: Site[], seed: number): Mesh[] {
  const random = createRandom(seed);
  const ranked = candidates
    .filter(species.settlesOn)
    .map((site) => ({
      site,
      appeal: 0.8 * noise(site.position, COLONY_FREQUENCY) + sunniness(site) + random.next(),
    }))
    .sort((first, second) => second.appeal - first.appeal);
  return ranked.slice(0, species.count).map(({ site }) => {
    const colony = tint(species.grow(site, random), linear(random.pick(species.colors)));
    return translate(weld(colony), site.position);
  });
}

/** Sponges on the settled, sky-baked woodwork, and weed hanging from it and the ropes. */
export function growth(woodwork: Mesh, ropes: Mesh): Mesh {
  const random = createRandom(1);
  const onWood = sitesOn(woodwork, 4, random).filter((site) => !isOnCrest(site));
  const sternWeed: Species = {
    ...WEED,
    count: 9,
    settlesOn: (site) => isOnStern(site) && site.normal[1] < -0.3,
  };
  const colonies = [SPONGE, STERN_SPONGE, sternWeed].flatMap((species, index) =>
    colonise(species, onWood, 10 + index),
  );
  return merge([...colonies, ...colonise(WEED, [...onWood, ...sitesOn(ropes, 14, random)], 2)]);
}
