import { BLOCK } from "./layout.js";
import * as at from "./layout.js";

type Doubles = "results" | "first" | "second" | "output" | "mixed" | "settled" | "constants";
type Integers = "key" | "words" | "places" | "links" | "guide" | "cuts" | "last";

/** The arrays that the kernel's loops read and write. */
export type Views = Record<Doubles, Float64Array> & Record<Integers, Int32Array>;

export function viewsOf(buffer: ArrayBuffer): Views {
  return {
    key: new Int32Array(buffer, at.KEY, 8),
    results: new Float64Array(buffer, at.RESULTS, 9),
    first: new Float64Array(buffer, at.FIRST, BLOCK),
    second: new Float64Array(buffer, at.SECOND, BLOCK),
    output: new Float64Array(buffer, at.OUTPUT, BLOCK),
    mixed: new Float64Array(buffer, at.MIXED, BLOCK),
    words: new Int32Array(buffer, at.WORDS, 4 * BLOCK),
    places: new Int32Array(buffer, at.PLACES, BLOCK),
    links: new Int32Array(buffer, at.LINKS, BLOCK),
    guide: new Int32Array(buffer, at.GUIDE, 2 ** at.GUIDE_BITS),
    settled: new Float64Array(buffer, at.SETTLED, 2 ** at.GUIDE_BITS),
    constants: new Float64Array(buffer, at.CONSTANTS, at.MAX_PARTS),
    cuts: new Int32Array(buffer, at.CUTS, at.MAX_PARTS),
    last: new Int32Array(buffer, at.LAST, at.MAX_PARTS),
  };
}
