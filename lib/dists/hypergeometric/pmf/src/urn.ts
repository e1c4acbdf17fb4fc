import { log, scaledExp } from "@ogive/core-elementary";
import { binomialPeak } from "@ogive/core-saddle-point/binomial";
import { DEEP, deviance, peak } from "@ogive/core-saddle-point/poisson";
import { devianceError } from "./exact.js";

/**
 * The mass, as four Poisson terms for the cells of the 2 × 2 table of marked against drawn, over
 * those of its margins. The support must hold two values or more.
 */
export class Urn {
  private readonly margins: number;

  constructor(
    readonly N: number,
    readonly K: number,
    readonly n: number,
  ) {
    this.margins = binomialPeak(n, N - n) * peak(K) * peak(N - K);
  }

  /** K n / N − k, rounded once or twice however nearly it cancels. */
  shortfall(k: number): number {
    const { N, K, n } = this;
    if (N < 2 ** 26) return (K * n - k * N) / N;
    if (N > 2 ** 500) return K * (n / N) - k;
    return Number(BigInt(K) * BigInt(n) - BigInt(k) * BigInt(N)) / N;
  }

  /** How far the logarithm of the mass at k lies below that of `height(k)`. */
  drop(k: number, shortfall = this.shortfall(k)): number {
    const { N, K, n } = this;
    const drawn = n / N;
    const left = (N - n) / N;
    const marked = deviance(k, K, drawn, shortfall) + deviance(K - k, K, left, -shortfall);
    return (
      marked +
      deviance(n - k, N - K, drawn, -shortfall) +
      deviance(this.rest(k), N - K, left, shortfall)
    );
  }

  /** The number neither marked nor drawn. */
  rest(k: number): number {
    return Math.max(this.N - this.K - (this.n - k), 0);
  }

  height(k: number): number {
    const { K, n } = this;
    return ((peak(k) * peak(K - k)) / this.margins) * peak(n - k) * peak(this.rest(k));
  }

  /** factor · pmf(k), or its logarithm. */
  term(k: number, factor: number, inLogs: boolean): number {
    const { N, K, n } = this;
    const drop = this.drop(k);
    const height = factor * this.height(k);
    if (inLogs) return log(height) - drop;
    const error = drop > DEEP && drop < 750 && N < 2 ** 53 ? devianceError(drop, [k, N, K, n]) : 0;
    return scaledExp(-drop, height * (1 + error));
  }
}
