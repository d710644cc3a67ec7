// `npm run kernel` writes `binary.js` from the sources in `assembly/`.

/** The WebAssembly module in base64: with SIMD, and without. */
export const SIMD: string;
export const SCALAR: string;
