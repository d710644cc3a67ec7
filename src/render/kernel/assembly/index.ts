// What the kernel exports. `../kernel.ts` declares the same for TypeScript.

export { listAnimals } from "./list-animals";
