import type { Budget } from "../evaluation/budget.js";
import { Dict, type Value } from "../values/value.js";
import { Draft, pushAndMerge } from "./draft.js";
import type { Drafts } from "./drafts.js";

/** A change to a dict: it removes some keys, and then sets some. */
interface Layer {
  removed: ReadonlySet<string>;
  entries: Dict;
  size: number;
}

/** A dict, whole or not. */
export type Mapping = Dict | DictDraft;

const NO_KEYS: ReadonlySet<string> = new Set();

function layerOf(entries: Dict, removed: ReadonlySet<string> = NO_KEYS): Layer {
  return { removed, entries, size: removed.size + entries.size };
}

/** The entries left by some changes. Long keys that begin alike are slow to tell apart, so each is charged. */
function applied(layers: readonly Layer[], budget: Budget): Dict {
  const dict = new Dict();
  for (const { removed, entries } of layers) {
    for (const key of removed) dict.delete(key);
    entries.forEach((value, key) => {
      budget.work(1 + key.length);
      dict.set(key, value);
    });
  }
  return dict;
}

/** A dict as the changes that make it, oldest and largest first. */
export class DictDraft extends Draft {
  constructor(
    readonly layers: readonly Layer[],
    readonly size: number,
    drafts: Drafts,
  ) {
    super(drafts);
  }

  get held(): Dict[] {
    return this.layers.map(({ entries }) => entries);
  }

  get(key: string): Value | undefined {
    for (let i = this.layers.length - 1; i >= 0; i--) {
      const { removed, entries } = this.layers[i];
      const value = entries.get(key);
      if (value !== undefined || removed.has(key)) return value;
    }
    return undefined;
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  assemble(): Dict {
    return applied(this.layers, this.assembler.budget);
  }
}

/** @param size - the number of keys after the change */
function changed(from: Mapping, change: Layer, size: number, drafts: Drafts): Mapping {
  const layers = from instanceof DictDraft ? from.layers : [layerOf(from)];
  if (!drafts.suit(from)) return applied([...layers, change], drafts.budget);
  drafts.charged(change.entries);
  function merge(older: Layer, newer: Layer, isFirst: boolean): Layer {
    const entries = drafts.charged(applied([older, newer], drafts.budget));
    if (isFirst || older.removed.size + newer.removed.size === 0) return layerOf(entries);
    drafts.budget.allocate(3 * (older.removed.size + newer.removed.size));
    return layerOf(entries, new Set([...older.removed, ...newer.removed]));
  }
  return new DictDraft(
    change.size > 0 ? pushAndMerge(layers, change, merge) : layers,
    size,
    drafts,
  );
}

/** The dict with these entries. A key that it already has keeps its place. */
export function withEntries(from: Mapping, entries: Dict, drafts: Drafts): Mapping {
  let { size } = from;
  for (const key of entries.keys()) if (!from.has(key)) size++;
  return changed(from, layerOf(entries), size, drafts);
}

export function withoutKeys(from: Mapping, keys: string[], drafts: Drafts): Mapping {
  const removed = new Set(keys.filter((key) => from.has(key)));
  return changed(from, layerOf(new Dict(), removed), from.size - removed.size, drafts);
}
