import { loadCompiled } from "@ogive/core-strided/compiled";
import type { Exports } from "@ogive/core-strided/wasm";

/** A program's own module, with a memory of its own. One that does not load is left unused. */
export function loadForeign<T>(base64: string): Exports<T> | undefined {
  try {
    const exports = loadCompiled<T>(base64);
    return exports?.memory && exports;
  } catch {
    return undefined;
  }
}
