// A memory reserves gigabytes of addresses, and each package's bundle has its own copy of this code.
// So the copies in a realm keep their memories in one list, under a global symbol.
import { PAGES, REGION } from "./regions.js";

/** Other versions read this too, so a change to it needs a new symbol. */
type Entry = [memory: WebAssembly.Memory, layouts: Record<number, unknown>];

/**
 * The first memory whose region at `base` is free, or already has this `layout`. A version that lays
 * the region out in another way gets another memory. None ever grows, so views of it stay valid.
 */
export function sharedMemory(base: number, layout: unknown): WebAssembly.Memory {
  const realm = globalThis as Record<symbol, Entry[]>;
  const entries = (realm[Symbol.for(`ogive memory ${[PAGES, REGION]}`)] ??= []);
  for (let i = 0; ; i++) {
    const [memory, layouts] = (entries[i] ??= [new WebAssembly.Memory({ initial: PAGES }), {}]);
    if ((layouts[base] ??= layout) === layout) return memory;
  }
}
