// A loop that changes a long list or dict at each step would copy it at each step. So inside a loop
// the result is a draft: a few pieces, shared with the draft before it. Like the digits of a binary
// counter, pieces of like size merge, so there are O(log n) of them and an item is copied O(log n)
// times (Bentley and Saxe, 1980). No piece ever changes, so every earlier value stays as it was.
import type { Budget } from "../evaluation/budget.js";
import { Dict, type List, Wrapper } from "../values/value.js";

export type Whole = List | Dict;

/** Joins the pieces of drafts, at the cost of a budget. */
export interface Assembler {
  readonly budget: Budget;
  wholeOf(draft: Draft): Whole;
}

/** A list or dict in pieces. Code that knows nothing of drafts gets the whole from `untagged`. */
export abstract class Draft extends Wrapper {
  /** The number of items or keys. */
  abstract readonly size: number;

  constructor(protected readonly assembler: Assembler) {
    super();
  }

  /** The lists or dicts that it keeps in memory. */
  abstract get held(): Whole[];

  abstract assemble(): Whole;

  get value(): Whole {
    return this.assembler.wholeOf(this);
  }

  get tags(): Dict {
    return new Dict();
  }
}

/** The pieces with one more at the end, merged until each is at least twice the size of the next. */
export function pushAndMerge<Piece extends { size: number }>(
  pieces: readonly Piece[],
  piece: Piece,
  merge: (inner: Piece, outer: Piece, isFirst: boolean) => Piece,
): Piece[] {
  let [kept, last] = [pieces.length, piece];
  while (kept > 0 && pieces[kept - 1].size < 2 * last.size) {
    kept--;
    last = merge(pieces[kept], last, kept === 0);
  }
  return pieces.toSpliced(kept, Infinity, last);
}
