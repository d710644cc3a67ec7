import { liftSky, skyBaker } from "../kit/bake";
import { horizontal } from "../kit/directions";
import type { ModelNode } from "../kit/glb";
import { grid, merge } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { noise } from "../kit/noise";
import { grey, linear } from "../kit/paint";
import { add, along, clamp, curve, lerp, mix, smoothstep, TAU } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { flowstone } from "../landmarks/cave/flowstone";
import type { Stalactite } from "../landmarks/cave/stalactites";
import { ledge } from "./ledge";

const GROOVE = linear("#dcbc98");
/** How much of a plain cone would lie in the grooves of a fluted one. */
const GROOVE_SHARE = 0.3;
/** The share of a fluted one that rounds off its top, where the ledge may leave it bare. */
const SHOULDER = 0.07;

/** Each is given by its heading, and the metres of its distance from the axis and of its length. */
const STALACTITES = [
  [0.2, 1.9, 7.4],
  [1.25, 2.2, 4.2],
  [2.3, 1.8, 6.4],
  [3.2, 2.25, 3.6],
  [4.2, 1.9, 6.9],
  [5.25, 2.15, 4.9],
].map(([heading, reach, length]): Stalactite => ({
  root: along([0, 0.3, 0], horizontal(heading), reach),
  length,
  radius: 0.32 + 0.065 * length,
}));

/** Short ones along the rim, between the great ones. */
const FRINGE = [0.65, 0.85, 1.75, 2.7, 2.85, 3.65, 4.7, 4.85, 5.7, 5.9].map(
  (heading, index): Stalactite => ({
    root: along([0, 0.7, 0], horizontal(heading), 2.6),
    length: 1.7 + 0.5 * ((2 * index) % 3),
    radius: 0.28,
  }),
);

/** The share of its radius that is left, by the share of its length from the root. */
const taper = curve([
  [0, 1.1],
  [0.25, 0.8],
  [0.55, 0.6],
  [0.8, 0.37],
  [0.96, 0.15],
  [1, 0],
]);

/** A plain cone that swells and narrows as its drip has varied, for the distance and the collider. */
function cone({ root, length, radius }: Stalactite, sides: number, rings: number): Mesh {
  return grid(sides, rings, (u, up) => {
    const t = 1 - up ** 1.3;
    const centre: Vec3 = add(root, [0, -t * length, 0]);
    const spoke = horizontal(TAU * (u % 1) + 0.35 * noise(centre, 0.5));
    const swelling = 0.26 * noise(along(centre, spoke, 0.3), 1.5, { seed: 3 });
    const reach = radius * taper(t) * (1 + swelling - 0.28 * GROOVE_SHARE);
    return {
      position: along(centre, spoke, reach),
      color: mix(grey(1), GROOVE, GROOVE_SHARE),
      uv: [0, 0],
    };
  });
}

/** The same close up: fluted, and hung with drapery. */
function fluted(
  { root, length, radius }: Stalactite,
  ribs: number,
  triangles: number,
): Promise<Mesh> {
  const girthAt = (share: number) => radius * taper(share) * Math.sqrt(clamp(share / SHOULDER));
  return flowstone(
    {
      top: add(root, [0, SHOULDER * length, 0]),
      length: (1 + SHOULDER) * length,
      radiusAt: (share) => girthAt(share) * lerp(0.95, 0.7, smoothstep(0, 0.25, share)),
      reliefAt: (share) => 0.27 * girthAt(share),
      ribs,
      hems: [0.25, 0.42, 0.6],
    },
    triangles,
  );
}

/** A ledge hung with stalactites, which grew when the sea was lower and the cave was dry. */
export async function dripstone(): Promise<ModelNode[]> {
  const shelf = await ledge(0.2);
  const plain = merge(STALACTITES.map((each) => cone(each, 5, 3)));
  const hanging: Record<string, Mesh> = {
    lod0: merge(
      await Promise.all([
        ...STALACTITES.map((each) => fluted(each, 11, 760)),
        ...FRINGE.map((each) => fluted(each, 4, 70)),
      ]),
    ),
    lod1: merge([
      ...STALACTITES.map((each) => cone(each, 7, 7)),
      ...FRINGE.map((each) => cone(each, 3, 2)),
    ]),
    lod2: plain,
  };
  const bake = skyBaker(hanging.lod0, { rays: 24 });
  const shaded = (mesh: Mesh) => liftSky(bake(mesh), 0.55);
  return shelf.map(({ name, parts, shape }) => ({
    name,
    shape: shape && name === "collider" ? merge([shape, plain]) : shape,
    parts: parts?.map(({ mesh, material }) => ({
      mesh: merge([mesh, shaded(hanging[name])]),
      material,
    })),
  }));
}
