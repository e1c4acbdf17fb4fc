import { checkLength } from "../limits.js";
import { isList, type List, type Value } from "../values/value.js";
import { Draft, pushAndMerge } from "./draft.js";
import type { Drafts } from "./drafts.js";

/** A stretch of a list. */
interface Piece {
  items: List;
  start: number;
  size: number;
}

/** A list, whole or not. */
export type Sequence = List | ListDraft;

const pieceOf = (items: List): Piece => ({ items, start: 0, size: items.length });

const itemsOf = ({ items, start, size }: Piece): List =>
  size === items.length ? items : items.slice(start, start + size);

/** A list as its pieces in order. They get smaller towards each end. */
export class ListDraft extends Draft {
  readonly size: number;

  constructor(
    readonly pieces: readonly Piece[],
    drafts: Drafts,
  ) {
    super(drafts);
    this.size = pieces.reduce((total, { size }) => total + size, 0);
  }

  get length(): number {
    return this.size;
  }

  get held(): List[] {
    return this.pieces.map(({ items }) => items);
  }

  /** The item at an index from 0. */
  at(index: number): Value | undefined {
    let offset = index;
    for (const { items, start, size } of this.pieces) {
      if (offset < size) return items[start + offset];
      offset -= size;
    }
    return undefined;
  }

  assemble(): List {
    return ([] as List).concat(...this.pieces.map(itemsOf));
  }
}

const piecesOf = (list: Sequence): readonly Piece[] =>
  list instanceof ListDraft ? list.pieces : [pieceOf(list)];

const wholeOf = (list: Sequence): List => (isList(list) ? list : (list.value as List));

/** One list and then another, in a time that depends mostly on the shorter. */
export function concat(first: Sequence, second: Sequence, drafts: Drafts): Sequence {
  checkLength(first.length + second.length);
  // The host's concat is slow to start, and most loops add one item.
  if (isList(first) && second.length === 1 && !drafts.suit(first))
    return [...first, second.at(0) as Value];
  const growsAtEnd = first.length >= second.length;
  const [long, short] = growsAtEnd ? [first, second] : [second, first];
  if (!drafts.suit(long)) return wholeOf(first).concat(wholeOf(second));
  if (short.length === 0) return new ListDraft(piecesOf(long), drafts);
  const join = (a: Piece, b: Piece): Piece =>
    pieceOf(drafts.charged(itemsOf(a).concat(itemsOf(b))));
  const [pieces, added] = [piecesOf(long), pieceOf(wholeOf(short))];
  return new ListDraft(
    growsAtEnd
      ? pushAndMerge(pieces, added, join)
      : pushAndMerge(pieces.toReversed(), added, (inner, outer) => join(outer, inner)).toReversed(),
    drafts,
  );
}

/** The items from `start` to just before `end`. A negative index counts from the end. */
export function slice(list: Sequence, start: number, end: number, drafts: Drafts): Sequence {
  if (!drafts.suit(list)) return wholeOf(list).slice(start, end);
  let [from, to] = [start, end].map((index) => (index < 0 ? list.length + index : index));
  const pieces: Piece[] = [];
  for (const { items, start, size } of piecesOf(list)) {
    const skipped = Math.max(from, 0);
    const kept = { items, start: start + skipped, size: Math.min(to, size) - skipped };
    // A short stretch is copied, so that the rest of its list can be freed.
    if (2 * kept.size > items.length) pieces.push(kept);
    else if (kept.size > 0) pieces.push(pieceOf(drafts.charged(itemsOf(kept))));
    from -= size;
    to -= size;
  }
  return new ListDraft(pieces, drafts);
}
