/** Values are estimated at a word an item. A boxed number takes three, and a list grows by copying. */
const SHARE_FOR_VALUES = 1 / 5;

/** The part of V8's heap that holds only new objects, in bytes. */
const NURSERY = 48 * 2 ** 20;

/** What Node and Chromium tell of their heaps. Nothing is imported, so that a browser can load this. */
interface Host {
  process?: {
    getBuiltinModule?(id: "node:v8"): { getHeapStatistics(): { heap_size_limit: number } };
  };
  performance?: { now(): number; memory?: { jsHeapSizeLimit: number } };
}

/** The most bytes that the host's heap can hold, or Infinity if it does not say. */
function heapLimit(): number {
  const { process, performance } = globalThis as Host;
  const inNode = process?.getBuiltinModule?.("node:v8").getHeapStatistics().heap_size_limit;
  return inNode ?? performance?.memory?.jsHeapSizeLimit ?? Infinity;
}

let words: number | undefined;

/** How many 8-byte words of values the heap has room for, to a whole MB. */
export function roomInHeap(): number {
  if (words === undefined) {
    const limit = heapLimit();
    // The nursery shrinks with a small machine's heap.
    const lasting = Math.max(limit - NURSERY, limit / 4);
    words = Math.floor((SHARE_FOR_VALUES * lasting) / 1e6) * (1e6 / 8);
  }
  return words;
}
