// Options of the functions that were released without a check of their keys. Programs pass them
// one object for several functions, or use them as callbacks of `map`.
import { checkOptions } from "./options.js";

/** Whether at most `edits` insertions, deletions, changes or swaps of letters turn `a` into `b`. */
function isNear(a: string, b: string, edits: number): boolean {
  if (!a || !b) return (a + b).length <= edits;
  const after = (i: number, j: number, cost = 1): boolean =>
    cost <= edits && isNear(a.slice(i), b.slice(j), edits - cost);
  if (a[0] === b[0]) return after(1, 1, 0);
  return after(1, 0) || after(0, 1) || after(1, 1) || (a[0] + a[1] === b[1] + b[0] && after(2, 2));
}

/** The `known` options alone. It throws for a key that looks like one of them, misspelt. */
export function pickOptions<T extends object>(options: T, known: readonly string[]): T {
  const isMisspelt = (key: string): boolean =>
    known.some(
      (name) =>
        !(name in options) &&
        isNear(key.toLowerCase(), name.toLowerCase(), name.length > 6 ? 2 : 1),
    );
  checkOptions(options, known, isMisspelt);
  return Object.fromEntries(known.map((name) => [name, options[name as keyof T]])) as T;
}

/** The options, or none if `map` has put its index in their place. */
export function unlessIndex<T extends object>(options: T | number | undefined): T {
  return (options === undefined || typeof options === "number" ? {} : options) as T;
}
