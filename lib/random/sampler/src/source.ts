// A sampler's `seed` and `state`.
import { generator, type Rng, type Seed } from "@ogive/random-generator";
import { ForeignRng } from "./prng.js";

export interface Seeded {
  /** The seed that the draws started from, if that is known. Setting it starts them afresh. */
  get seed(): Seed | null;
  set seed(seed: Seed);
  /** A copy of the state, which JSON can hold. Setting it repeats the draws from there on. */
  get state(): number[] | null;
  set state(state: ArrayLike<number>);
  /** The uniform numbers behind the draws, which can be another sampler's `prng`. */
  readonly PRNG: () => number;
}

export class Source implements Seeded {
  readonly rng: Rng;
  readonly foreign?: ForeignRng;
  readonly PRNG: () => number;
  private origin: Seed | null = null;

  constructor(
    rng: Rng | ForeignRng,
    private readonly stream?: number,
  ) {
    // Draws take only `uniform` and `spare` from a generator.
    this.rng = rng as Rng;
    if (rng instanceof ForeignRng) this.foreign = rng;
    this.PRNG = this.foreign?.next ?? (() => rng.uniform());
  }

  get seed(): Seed | null {
    return this.origin;
  }

  set seed(seed: Seed) {
    // `generator` would pick a random seed for undefined.
    this.state = generator({ seed: seed ?? NaN, stream: this.stream }).words;
    this.origin = typeof seed === "number" ? seed : Object.freeze(Array.from(seed));
  }

  get state(): number[] | null {
    return this.foreign ? null : this.rng.save();
  }

  set state(state: ArrayLike<number>) {
    this.rng.restore(state);
  }
}

const SOURCE = Symbol("source");

interface Holder {
  [SOURCE](): Source;
}

function forwarding(key: keyof Seeded): PropertyDescriptor {
  return {
    get(this: Holder) {
      return this[SOURCE]()[key];
    },
    set(this: Holder, value: unknown) {
      Object.assign(this[SOURCE](), { [key]: value });
    },
  };
}

/** All samplers have the same accessors, so that engines give them one shape. */
const ACCESSORS = {
  seed: forwarding("seed"),
  state: forwarding("state"),
  PRNG: { ...forwarding("PRNG"), set: undefined },
};

/** Gives `target` the seed and state of a source, which may be made on first use. */
export function seeded<T extends object>(target: T, source: () => Source): T & Seeded {
  return Object.defineProperties(target, { ...ACCESSORS, [SOURCE]: { value: source } }) as T &
    Seeded;
}
