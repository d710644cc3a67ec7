// The SIMD build reads `simd.ts` in place of this file.
export * from "./scalar";
