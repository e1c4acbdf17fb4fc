const WORDS = 8;

/** Blackman and Vigna's xoshiro256++ (2021), on pairs of 32-bit words, low word first. */
export class Rng {
  /** The live state. Use `save` and `restore`, which copy and check it. */
  readonly words: Int32Array = new Int32Array(WORDS);

  /** The 11 random bits that the last uniform had no room for. */
  spare: number = 0;

  /** The next uniform number: 53 random bits, and never 0 or 1. */
  uniform(): number {
    const s = this.words;
    const aLow = s[0];
    const aHigh = s[1];
    const dLow = s[6];
    const dHigh = s[7];
    // The output is rotl(a + d, 23) + a.
    const sumLow = (aLow + dLow) | 0;
    const sumHigh = (aHigh + dHigh + carry(aLow, dLow, sumLow)) | 0;
    const rotatedLow = (sumLow << 23) | (sumHigh >>> 9);
    const low = (rotatedLow + aLow) | 0;
    const high = ((sumHigh << 23) | (sumLow >>> 9)) + aHigh + carry(rotatedLow, aLow, low);
    this.advance();
    this.spare = low & 2047;
    return ((high >>> 0) * 2 ** 21 + (low >>> 11) || 0.5) * 2 ** -53;
  }

  private advance(): void {
    const s = this.words;
    const bLow = s[2];
    const bHigh = s[3];
    const cLow = s[4] ^ s[0];
    const cHigh = s[5] ^ s[1];
    const dLow = s[6] ^ bLow;
    const dHigh = s[7] ^ bHigh;
    s[0] ^= dLow;
    s[1] ^= dHigh;
    s[2] = bLow ^ cLow;
    s[3] = bHigh ^ cHigh;
    s[4] = cLow ^ (bLow << 17);
    s[5] = cHigh ^ ((bHigh << 17) | (bLow >>> 15));
    s[6] = (dHigh << 13) | (dLow >>> 19);
    s[7] = (dLow << 13) | (dHigh >>> 19);
  }

  /** The state, as eight integers that JSON can hold. */
  save(): number[] {
    return [...this.words];
  }

  /** Goes back to a state from `save`. */
  restore(state: ArrayLike<number>): this {
    const words = state?.length === WORDS ? Array.from(state) : [];
    if (
      !words.every((word) => word === (word | 0) || word === word >>> 0) ||
      !words.some(Boolean)
    ) {
      throw new TypeError(
        `state must be ${WORDS} 32-bit integers, not all 0, as from save() or a sampler's state`,
      );
    }
    this.words.set(words);
    return this;
  }
}

/** The carry out of the 32-bit addition a + b = sum. */
function carry(a: number, b: number, sum: number): number {
  return ((a & b) | ((a | b) & ~sum)) >>> 31;
}
