import { Refusal } from "../limits";
import { denormalise, readAccessor, type Column } from "./accessors";
import type { Buffers } from "./buffers";
import { decodeDraco, type LoadDraco } from "./draco";
import { FAN, STRIP } from "./scene";
import { itemOf, type Gltf, type Primitive } from "./schema";

const USED_ATTRIBUTE = /^(POSITION|NORMAL|COLOR_0|(TEXCOORD|JOINTS|WEIGHTS)_\d)$/;

/** A primitive as its file has it, unpacked, as a list of triangles and the vertices they use. */
export interface Triangles {
  indices: Uint32Array;
  columns: Record<string, Column | undefined> & { POSITION: Column };
  /** For each morph target, how far it moves each position. */
  shifts: (Column | undefined)[];
}

/** Reads each primitive and accessor once, however many nodes show it. */
export class Primitives {
  private readonly primitives = new Map<Primitive, Triangles>();
  private readonly accessors = new Map<number, Column>();

  constructor(
    private readonly gltf: Gltf,
    private readonly buffers: Buffers,
    private readonly loadDraco: LoadDraco,
  ) {}

  async column(index: number | undefined): Promise<Column | undefined> {
    if (index === undefined) return undefined;
    if (!this.accessors.has(index)) {
      this.accessors.set(index, await readAccessor(this.gltf, this.buffers, index));
    }
    return this.accessors.get(index);
  }

  async triangles(primitive: Primitive, morphed: boolean): Promise<Triangles> {
    const triangles = this.primitives.get(primitive) ?? (await this.read(primitive));
    this.primitives.set(primitive, triangles);
    if (!morphed) return triangles;
    const shifts = [];
    for (const target of primitive.targets ?? []) shifts.push(await this.column(target.POSITION));
    return { ...triangles, shifts };
  }

  private async read(primitive: Primitive): Promise<Triangles> {
    const { attributes, mode } = primitive;
    const names = Object.keys(attributes).filter((name) => USED_ATTRIBUTE.test(name));
    const unpacked = await this.unpack(primitive, names);
    const columns: Record<string, Column | undefined> = {};
    for (const name of names) {
      columns[name] = unpacked?.columns[name] ?? (await this.column(attributes[name]));
    }
    const { POSITION } = columns;
    if (POSITION?.size !== 3) throw new Refusal("its positions are not three numbers each");

    const count = POSITION.values.length / 3;
    const indices = unpacked?.indices ?? listOf(await this.cornersOf(primitive, count), mode);
    const stray = indices.find((index) => index >= count);
    if (stray !== undefined) throw new Refusal(`a triangle uses vertex ${stray} of ${count}`);
    return { indices, columns: { ...columns, POSITION }, shifts: [] };
  }

  private async cornersOf({ indices }: Primitive, vertices: number): Promise<Uint32Array> {
    const column = await this.column(indices);
    return column ? new Uint32Array(column.values) : new Uint32Array(vertices).map((_, at) => at);
  }

  private async unpack({ extensions, attributes }: Primitive, names: string[]) {
    const packed = extensions?.KHR_draco_mesh_compression;
    if (!packed) return undefined;
    const held = names.filter((name) => packed.attributes[name] !== undefined);
    const ids = held.map((name) => packed.attributes[name]!);
    const bytes = await this.buffers.view(packed.bufferView);
    const decoded = decodeDraco(await this.loadDraco(), bytes, ids);

    const columns: Record<string, Column | undefined> = {};
    held.forEach((name, at) => {
      const { values, size } = decoded.columns.get(ids[at])!;
      const accessor = itemOf(this.gltf.accessors, attributes[name], "accessor");
      columns[name] = { values: denormalise(values, accessor), size };
    });
    return { indices: decoded.indices, columns };
  }
}

/** Every second triangle of a strip is written backward. */
function listOf(corners: Uint32Array, mode: number | undefined): Uint32Array {
  if (mode !== STRIP && mode !== FAN) {
    return corners.subarray(0, corners.length - (corners.length % 3));
  }
  const list = new Uint32Array(3 * Math.max(corners.length - 2, 0));
  for (let face = 0; 3 * face < list.length; face++) {
    const swap = mode === STRIP ? face % 2 : 0;
    list[3 * face] = corners[mode === STRIP ? face : 0];
    list[3 * face + 1] = corners[face + 1 + swap];
    list[3 * face + 2] = corners[face + 2 - swap];
  }
  return list;
}
