import type { Value } from "../graph/value.js";
import { walk } from "../graph/walk.js";
import { inputsOf, type Reader } from "./plan.js";
import { filler, pass } from "./samples.js";
import type { Streams } from "./streams.js";

/** How many samples a store remembers: 128 MB. */
export const MEMORY: number = 2 ** 24;

/** Each column keeps its value's graph alive, so short ones are limited in number too. */
const MAX_COLUMNS = 4096;

/** A pass of more steps than this leaves up to this many columns for the next to start from. */
const [LONG_PASS, MAX_CHECKPOINTS] = [32, 8];

/** Remembers columns of samples. It reuses their memory, since fresh pages cost more than draws. */
export class Store {
  /** The least recently used comes first. */
  readonly columns: Map<Value, Float64Array> = new Map();
  readonly capacity: number;
  private readonly computed = new WeakSet<Value>();
  private readonly free: Float64Array[] = [];

  constructor(
    private readonly streams: Streams,
    private readonly length: number,
  ) {
    this.capacity = Math.min(Math.ceil(MEMORY / length), MAX_COLUMNS);
  }

  /**
   * The samples of `value`, which are valid until the next call.
   *
   * @param value - what to sample
   * @param next - what will be asked for next, to sample in the same pass
   * @param readers - others who read in that pass
   */
  get(value: Value, next: () => Value[] = () => [], readers: Reader[] = []): Float64Array {
    const { columns, free, length } = this;
    const batch = new Set(columns.has(value) ? [] : [value, ...next()]);
    if (batch.size > 0) for (const node of this.checkpointsUnder([...batch])) batch.add(node);
    const fresh = [...batch]
      .filter((each) => !columns.has(each) && (each === value || each.kind !== "samples"))
      .map((each) => [each, free.pop() ?? new Float64Array(length)] as const);
    const fillers = fresh.map(([each, column]) => filler(each, column));
    pass([...readers, ...fillers], this.streams, length, columns);
    for (const entry of fresh) columns.set(...entry);
    const column = columns.get(value) as Float64Array;
    columns.delete(value);
    columns.set(value, column);
    for (const old of columns.keys()) {
      if (columns.size <= this.capacity) break;
      this.release(old);
    }
    return column;
  }

  /**
   * The tops of what a long pass is about to compute for a second time. Without them, a question
   * about each step of a random walk would draw all the steps before it again.
   */
  private checkpointsUnder(roots: Value[]): Value[] {
    const { columns, computed } = this;
    const nodes = walk(roots, (node) => (columns.has(node) ? [] : inputsOf(node)));
    const isRepeated = (node: Value): boolean => computed.has(node) && inputsOf(node).length > 0;
    const tops =
      nodes.length > LONG_PASS
        ? nodes
            .filter((node) => !computed.has(node))
            .flatMap(inputsOf)
            .filter(isRepeated)
        : [];
    for (const node of nodes) computed.add(node);
    return tops.reverse().slice(0, Math.min(MAX_CHECKPOINTS, this.capacity >> 2));
  }

  release(value: Value): void {
    const column = this.columns.get(value);
    if (column) this.free.push(column);
    this.columns.delete(value);
  }
}
