import { model, type Asset } from "../../kit/asset";
import type { Material, ModelNode } from "../../kit/glb";
import { bothSides, merge, resize, triangleCount, type Mesh } from "../../kit/mesh";
import type { Vec2 } from "../../kit/vector";
import { layOut, paintAtlas, type Atlas } from "./atlas";
import { Body } from "./body";
import { isRayed, outlineOf, ribsAt } from "./fin";
import { between, knotsOf } from "./outline";
import { areaOf, thinOut } from "./polygon";
import {
  bodyMesh,
  eyesMesh,
  finMesh,
  hinged,
  lensMesh,
  plateMesh,
  shadedRound,
  upright,
} from "./shapes";
import type { Placement } from "./shapes";
import type { Panel } from "./skin";
import type { Fin, SmallSpecies, Species } from "./species";

/** A level of detail: its most triangles, and the faces from belly to back on each flank. */
interface Level {
  triangles: number;
  facets: number;
}

/** A level whose fins are flat, and get the triangles that the body's rings leave. */
interface CoarseLevel extends Level {
  rings: number;
}

const LEVELS = {
  small: {
    texture: [512, 256] as Vec2,
    near: { triangles: 1200, facets: 7, ribSpacing: 4.5 },
    middle: { triangles: 130, facets: 3, rings: 6 },
  },
  large: {
    texture: [1024, 512] as Vec2,
    near: { triangles: 2500, facets: 11, ribSpacing: 2.4 },
    middle: { triangles: 400, facets: 5, rings: 12 },
  },
};
const LARGE_FAR: CoarseLevel = { triangles: 60, facets: 2, rings: 4 };
const SHADOW: CoarseLevel = { triangles: 150, facets: 4, rings: 5 };
/** The shadow's body is slimmer by this factor, to stay inside the drawn one. */
const SHADOW_SHRINK = 0.96;
const SHADOW_FIN_THICKNESS = 0.1;
/** Paired fins are small and round, so their ribs stand closer by this factor. */
const PAIRED_RIB_SHARE = 0.7;
const WET_ROUGHNESS = 0.38;

interface MountedFin {
  fin: Fin;
  place: Placement;
  panel: Panel;
  isPaired: boolean;
}

interface Fish {
  species: Species;
  body: Body;
  atlas: Atlas;
  fins: MountedFin[];
}

function assemble(species: Species): Fish {
  const body = new Body(species);
  const atlas = layOut(species);
  const median = species.fins.map((fin) => ({
    fin,
    place: upright,
    panel: atlas.side,
    isPaired: false,
  }));
  const paired = (["pectoral", "pelvic"] as const).map((name) => {
    const fin = species[name];
    return { fin, place: hinged(fin, body), panel: atlas[name], isPaired: true };
  });
  return { species, body, atlas, fins: [...median, ...paired] };
}

function mounted({ isPaired }: MountedFin, mesh: Mesh): Mesh {
  return isPaired ? bothSides(mesh) : mesh;
}

/** Full fins and eyeballs; the body gets as many rings as the budget then allows. */
function nearMesh({ species, body, atlas, fins }: Fish): Mesh {
  const { triangles, facets, ribSpacing } = LEVELS[species.size].near;
  const spacing = ({ isPaired }: MountedFin) => ribSpacing * (isPaired ? PAIRED_RIB_SHARE : 1);
  const trimmings = merge([
    eyesMesh(species.eye, body, atlas.eye),
    ...fins.map((each) => mounted(each, finMesh(each.fin, spacing(each), each.place, each.panel))),
  ]);
  const rings = Math.floor((triangles - triangleCount(trimmings)) / (4 * facets));
  return merge([bodyMesh(body, atlas.side, rings, facets), trimmings]);
}

function coarseMesh({ body, atlas, fins }: Fish, level: CoarseLevel): Mesh {
  const trunk = bodyMesh(body, atlas.side, level.rings, level.facets);
  const outlines = thinOut(
    fins.map(({ fin }) => outlineOf(fin)),
    fins.map(({ isPaired }) => (isPaired ? 4 : 2)),
    level.triangles - triangleCount(trunk),
  );
  const plates = fins.map((each, at) =>
    mounted(each, plateMesh(outlines[at], each.place, each.panel)),
  );
  return merge([trunk, ...plates]);
}

function silhouetteMesh({ body, atlas }: Fish, species: SmallSpecies): Mesh {
  const [trunk, ...fins] = species.silhouette.map(knotsOf);
  const shoulder = body.pointAt(body.length * 0.38, 0);
  const lens = lensMesh(
    trunk,
    { point: shoulder, out: body.flankAt(shoulder) },
    upright,
    atlas.side,
  );
  return merge([shadedRound(lens), ...fins.map((fin) => plateMesh(fin, upright, atlas.side))]);
}

/** The body and as many blades as fit, largest first, each a closed piece of its own. */
function shadowMesh({ body, atlas, fins }: Fish): Mesh {
  const trunk = bodyMesh(body, atlas.side, SHADOW.rings, SHADOW.facets);
  const size = ({ fin }: MountedFin) => Math.abs(areaOf(outlineOf(fin)));
  const blades = fins.filter(({ fin }) => !isRayed(fin)).sort((a, b) => size(b) - size(a));
  let shadow = resize(trunk, [SHADOW_SHRINK, SHADOW_SHRINK, 1]);
  for (const each of blades) {
    const [root, waist, [tip]] = ribsAt(each.fin, [0.02, 0.4, 1]);
    const outline = [root[0], waist[0], tip, waist[1], root[1]];
    const peak = { point: between(...waist, 0.5), out: SHADOW_FIN_THICKNESS };
    const grown = merge([shadow, mounted(each, lensMesh(outline, peak, each.place, each.panel))]);
    if (triangleCount(grown) <= SHADOW.triangles) shadow = grown;
  }
  return shadow;
}

function nodesOf(species: Species): ModelNode[] {
  const fish = assemble(species);
  const levels = LEVELS[species.size];
  const material: Material = {
    name: species.name,
    texture: paintAtlas(species, fish.body, fish.atlas, levels.texture),
    roughness: WET_ROUGHNESS,
    metallic: species.sheen,
  };
  const far =
    species.size === "small" ? silhouetteMesh(fish, species) : coarseMesh(fish, LARGE_FAR);
  const meshes = [nearMesh(fish), coarseMesh(fish, levels.middle), far];
  const drawn = meshes.map((mesh, level) => ({ name: `lod${level}`, parts: [{ mesh, material }] }));
  return species.size === "small" ? drawn : [...drawn, { name: "shadow", shape: shadowMesh(fish) }];
}

/** A model one unit long, with its snout at z = 0.5 and its spine straight along the z axis. */
export function fishModel(species: Species): Asset {
  return model(species.name, () => nodesOf(species));
}
