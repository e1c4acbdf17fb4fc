import { PlainSum, Sum } from "@ogive/core-accumulate";
import type { Reducer } from "@ogive/core-reduction";

/** The sum of N values over `divisorOf(N)`, even if it overflows on the way. */
export function sumOver(divisorOf: (N: number) => number): Reducer {
  return (N, x, strideX, offsetX) => {
    const plain = new PlainSum();
    for (let i = 0; i < N; i++) plain.add(x[offsetX + i * strideX]);
    if (Number.isFinite(plain.total + plain.error)) return plain.value() / divisorOf(N);
    // Guarding each step is slower, so it is a second pass.
    const guarded = new Sum();
    for (let i = 0; i < N; i++) guarded.add(x[offsetX + i * strideX]);
    return guarded.over(divisorOf(N));
  };
}
