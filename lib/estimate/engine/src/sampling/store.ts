import type { Value } from "../graph/value.js";
import { fill } from "./samples.js";
import type { Streams } from "./streams.js";

/** How many samples a store remembers: 128 MB. */
export const MEMORY: number = 2 ** 24;

/** Remembers columns of samples. It reuses their memory, since fresh pages cost more than draws. */
export class Store {
  /** The least recently used comes first. */
  readonly columns: Map<Value, Float64Array> = new Map();
  readonly capacity: number;
  private readonly free: Float64Array[] = [];

  constructor(
    private readonly streams: Streams,
    private readonly length: number,
  ) {
    this.capacity = Math.ceil(MEMORY / length);
  }

  /**
   * The samples of `value`, which are valid until the next call.
   *
   * @param value - what to sample
   * @param next - what will be asked for next, to sample in the same pass
   */
  get(value: Value, next: () => Value[] = () => []): Float64Array {
    const { columns, free } = this;
    if (!columns.has(value)) {
      const batch = [...new Set([value, ...next()])].filter((each) => !columns.has(each));
      const fresh = new Map(
        batch.map((each) => [each, free.pop() ?? new Float64Array(this.length)]),
      );
      fill(fresh, this.streams, 0, columns);
      for (const entry of fresh) columns.set(...entry);
    }
    const column = columns.get(value) as Float64Array;
    columns.delete(value);
    columns.set(value, column);
    for (const old of columns.keys()) {
      if (columns.size <= this.capacity) break;
      this.release(old);
    }
    return column;
  }

  release(value: Value): void {
    const column = this.columns.get(value);
    if (column) this.free.push(column);
    this.columns.delete(value);
  }
}
