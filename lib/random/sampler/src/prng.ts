import { shown } from "@ogive/core-domain/options";

/** Gives uniform numbers in [0, 1), or else integers from its `MIN` to its `MAX`, as stdlib's may. */
export interface Prng {
  (): number;
  MIN?: number;
  MAX?: number;
}

/** No sampler rejects this many random numbers in a row, but one may reject a constant for ever. */
const MAX_CALLS = 100_000;

/** The user's function, with what draws take from a generator. */
export class ForeignRng {
  /** How many numbers the draw in hand has taken. */
  private calls: number = 0;
  private bits: number | undefined;
  readonly next: () => number;

  constructor(prng: Prng) {
    if (typeof prng !== "function") {
      throw new TypeError(`prng must be a function, not ${typeof prng}`);
    }
    const { MIN = 0, MAX = 1 } = prng;
    this.next = MAX > 1 ? () => (prng() - MIN) / (MAX - MIN + 1) : prng;
  }

  uniform(): number {
    const u = this.next();
    if (!(typeof u === "number" && u >= 0 && u < 1)) {
      throw new RangeError(`prng must give numbers in [0, 1), but gave ${shown(u)}`);
    }
    if (++this.calls > MAX_CALLS) {
      throw new RangeError(
        `prng is not random: ${MAX_CALLS} of its numbers in a row were rejected`,
      );
    }
    this.bits = undefined;
    return u || 2 ** -54;
  }

  /** The function may have no bits to spare, so these take a call of their own when needed. */
  get spare(): number {
    return (this.bits ??= Math.floor(this.uniform() * 2048));
  }

  /** `draw`, with `MAX_CALLS` numbers to take each time. */
  bounding<A extends unknown[]>(draw: (...args: A) => number): (...args: A) => number {
    return (...args) => {
      this.calls = 0;
      return draw(...args);
    };
  }

  save(): never {
    throw new TypeError("a sampler with a prng has no seed or state: use the prng's own");
  }

  restore(): never {
    return this.save();
  }
}
