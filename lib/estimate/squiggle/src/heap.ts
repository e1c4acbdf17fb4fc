/** Values are estimated at a word an item. A boxed number takes three, and a list grows by copying. */
const SHARE_FOR_VALUES = 1 / 4;

/** The most bytes that the host's heap can hold, or Infinity if it does not say. */
function heapLimit(): number {
  const v8 = globalThis.process?.getBuiltinModule?.("node:v8");
  if (v8) return v8.getHeapStatistics().heap_size_limit;
  const { memory } = performance as { memory?: { jsHeapSizeLimit: number } };
  return memory?.jsHeapSizeLimit ?? Infinity;
}

let words: number | undefined;

/** How many 8-byte words of values the heap has room for, to a whole MB. */
export function roomInHeap(): number {
  return (words ??= Math.floor((SHARE_FOR_VALUES * heapLimit()) / 1e6) * (1e6 / 8));
}
