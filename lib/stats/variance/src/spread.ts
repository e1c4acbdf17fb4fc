import { PlainVariance, Variance } from "@ogive/core-accumulate";
import { type Dispersion, dispersion } from "@ogive/core-reduction";

/** Below this, a variance may have lost squares to underflow. */
const LEAST_SAFE = 1e-270;

/** The call forms of the variance, or of its root. */
export function spreadOf(isRoot: boolean): Dispersion {
  return dispersion((correction) => (N, x, strideX, offsetX) => {
    const plain = new PlainVariance(correction);
    for (let i = 0; i < N; i++) plain.add(x[offsetX + i * strideX]);
    const value = plain.value();
    if (value > LEAST_SAFE && value < Infinity) return isRoot ? Math.sqrt(value) : value;
    // Scaling is slower, so it is a second pass.
    const scaled = new Variance(correction);
    for (let i = 0; i < N; i++) scaled.add(x[offsetX + i * strideX]);
    return isRoot ? scaled.stdev() : scaled.value();
  });
}
