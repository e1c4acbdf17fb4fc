// The one place where WebAssembly is loaded. Every caller has scalar code to fall back on.
import { PROBE } from "./dictionary.js";

export type Exports<T> = T & { memory: WebAssembly.Memory };

type Bytes = Uint8Array<ArrayBuffer>;

function exportsOf<T>(bytes: Bytes, memory?: WebAssembly.Memory): Exports<T> {
  const imports = { env: { memory }, math: Math } as unknown as WebAssembly.Imports;
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), imports);
  return { memory, ...exports } as Exports<T>;
}

/** Whether SIMD is there, is allowed, and is right: the probe must give x² + 1. */
function passesProbe(): boolean {
  try {
    return exportsOf<{ run(x: number): number }>(new Uint8Array(PROBE)).run(1.5) === 3.25;
  } catch {
    return false;
  }
}

let isTrusted: boolean | undefined;

/**
 * A module's exports, or undefined where SIMD is missing, forbidden or faulty. An invalid module is
 * no fault of the host's, and throws.
 *
 * @param memoryOf - gives the memory that it imports, if it has none of its own
 */
export function instantiate<T>(
  bytes: Bytes,
  memoryOf?: () => WebAssembly.Memory,
): Exports<T> | undefined {
  if (!(isTrusted ??= passesProbe())) return undefined;
  try {
    return exportsOf(bytes, memoryOf?.());
  } catch (error) {
    // A host may still refuse the memory, or a long module on its main thread.
    if (WebAssembly.validate(bytes)) return undefined;
    throw error;
  }
}
