// Loads a module that was compiled ahead of time, and is held in base64.
import { sharedMemory } from "./memory.js";
import { type Exports, instantiate } from "./wasm.js";

/** The same as `instantiate`. */
export function loadCompiled<T>(
  base64: string,
  memoryOf?: () => WebAssembly.Memory,
): Exports<T> | undefined {
  // An audio worklet has none.
  if (typeof atob === "undefined") return undefined;
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  // Uint8Array.from takes five times as long, which a command's start-up would feel.
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return instantiate(bytes, memoryOf);
}

/** For a module that keeps its tables in the region at `base`. Only its own copies may share that. */
export function loadShared<T>(base64: string, base: number): Exports<T> | undefined {
  return loadCompiled(base64, () => sharedMemory(base, base64));
}
