// The exponent of a double. These two are the only functions that a kernel does in its own way:
// see tools/kernels/builtins.ts.

/** 2ᵏ at index k + 1023. A load is faster than building the bits. */
const POWERS = new Float64Array(2047);
for (let i = 0, power = Number.MIN_VALUE * 2 ** 51; i < 2047; i++, power *= 2) POWERS[i] = power;

const bits = new DataView(new ArrayBuffer(8));

/** 2ᵏ, for a whole k from −1022 to 1023. */
export function powerOfTwo(k: number): number {
  return POWERS[(k + 1023) | 0];
}

/** The k for which x / 2ᵏ lies between √½ and √2. */
export function exponentOf(x: number): number {
  bits.setFloat64(0, x, true);
  return (bits.getInt32(4, true) - 0x3fe6a09e) >> 20;
}
