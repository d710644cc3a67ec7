import { NodeIO } from "@gltf-transform/core";
import { ALL_EXTENSIONS } from "@gltf-transform/extensions";
import { readdirSync } from "node:fs";
import path from "node:path";
import { TICK } from "../../src/sim/constants";
import { IDLE, type Intent } from "../../src/sim/intent";
import type { SimSettings } from "../../src/sim/settings";
import { tickWorld } from "../../src/sim/systems";
import { createWorld, DEFAULT_SEED, type Solid, type World } from "../../src/sim/world";

const MODELS = path.join(__dirname, "../../assets/models");

/** The game's defaults, but with no fish, so that a test pays only for what it asks for. */
export const SETTINGS: SimSettings = {
  waves: "ocean",
  sea: 2,
  tide: 0,
  hour: 11,
  dayCycle: false,
  fish: 0,
  bubbles: true,
};

let solids: Promise<Record<string, Solid>> | undefined;

/** The `collider` node of every model that has one, in game axes. */
export function loadSolids(): Promise<Record<string, Solid>> {
  solids ??= readSolids();
  return solids;
}

async function readSolids(): Promise<Record<string, Solid>> {
  const io = new NodeIO().registerExtensions(ALL_EXTENSIONS);
  const found: Record<string, Solid> = {};
  for (const file of readdirSync(MODELS).filter((name) => name.endsWith(".glb"))) {
    const nodes = (await io.read(path.join(MODELS, file))).getRoot().listNodes();
    const mesh = nodes.find((node) => node.getName() === "collider")?.getMesh();
    if (!mesh) continue;
    const [primitive] = mesh.listPrimitives();
    const positions = Float32Array.from(primitive.getAttribute("POSITION")!.getArray()!);
    found[path.basename(file, ".glb")] = {
      positions: positions.map((value, index) => (index % 3 === 0 ? -value : value)),
      indices: Uint32Array.from(primitive.getIndices()!.getArray()!),
    };
  }
  return found;
}

/** The real world, with the real models' colliders, as a new game begins. */
export async function buildWorld(
  settings: Partial<SimSettings> = {},
  seed = DEFAULT_SEED,
): Promise<World> {
  return createWorld({ seed, settings: { ...SETTINGS, ...settings }, solids: await loadSolids() });
}

/** Holds an intent for some seconds, calling `watch` after every tick. */
export function run(
  world: World,
  seconds: number,
  intent: Partial<Intent> = {},
  watch?: () => void,
): void {
  const held = { ...IDLE, ...intent };
  for (let tick = Math.round(seconds / TICK); tick > 0; tick--) {
    tickWorld(world, held);
    watch?.();
  }
}

/** One tick of an intent: a key press, or a turn of the head. */
export function press(world: World, intent: Partial<Intent>): void {
  run(world, TICK, intent);
}
