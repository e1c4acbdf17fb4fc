import { join } from "node:path";
import { packages } from "../../tools/workspace.js";

/** Every package's exports by its path, straight from the source. */
export async function loadLibrary() {
  const library = new Map();
  for (const { path, folder } of packages) {
    library.set(path, await import(join(folder, "src", "index.ts")));
  }
  return library;
}

export function relativeError(got, want) {
  if (got === want || (Number.isNaN(got) && Number.isNaN(want))) return 0;
  const error = Math.abs((got - want) / want);
  return Number.isNaN(error) ? Infinity : error;
}

/** Property tests give the same cases on every run. */
export const SEEDED = { seed: 1875, numRuns: 300 };
