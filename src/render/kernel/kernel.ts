import { chooseBinary, type Kernel } from "../../sim/kernel/kernel";
import { SCALAR, SIMD } from "./binary";
import { layOut, type ViewTables } from "./layout";

/** The renderer's WebAssembly. It reads the simulation's memory, and writes only to its own tables. */
export interface ViewKernel {
  tables: ViewTables;
  /** See `assembly/list-animals.ts`. */
  listAnimals(): void;
}

export async function createViewKernel({ memory }: Kernel): Promise<ViewKernel> {
  const { instance } = await WebAssembly.instantiate(chooseBinary(SIMD, SCALAR), {
    env: { memory },
  });
  return {
    tables: layOut(memory.buffer).tables,
    listAnimals: instance.exports.listAnimals as () => void,
  };
}
