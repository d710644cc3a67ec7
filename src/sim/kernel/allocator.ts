export type Allocator = ReturnType<typeof createAllocator>;

/** Bytes. */
const CACHE_LINE = 64;

interface ArrayType<Column> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Column;
  BYTES_PER_ELEMENT: number;
}

/** Cuts a buffer into typed arrays, from `start` bytes on. The same calls give the same places. */
export function createAllocator(buffer: ArrayBuffer, start: number) {
  let next = start;

  function allocatorOf<Column>(Type: ArrayType<Column>) {
    return (length: number): Column => {
      const column = new Type(buffer, next, length);
      // An odd number of lines keeps the same index of many columns out of one set of the cache.
      next += CACHE_LINE * (Math.ceil((length * Type.BYTES_PER_ELEMENT) / CACHE_LINE) | 1);
      return column;
    };
  }

  return {
    doubles: allocatorOf<Float64Array>(Float64Array),
    floats: allocatorOf<Float32Array>(Float32Array),
    ints: allocatorOf<Int32Array>(Int32Array),
    unsignedInts: allocatorOf<Uint32Array>(Uint32Array),
    shorts: allocatorOf<Uint16Array>(Uint16Array),
    bytes: allocatorOf<Uint8Array>(Uint8Array),
  };
}
