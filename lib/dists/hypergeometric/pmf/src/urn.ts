import { log, scaledExp } from "@ogive/core-elementary";
import { binomialPeak } from "@ogive/core-saddle-point/binomial";
import { LARGE_DEVIANCE, poissonDeviance, poissonPeak } from "@ogive/core-saddle-point/poisson";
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
    this.margins = binomialPeak(n, N - n) * poissonPeak(K) * poissonPeak(N - K);
  }

  /** K n / N − k, rounded once or twice however nearly it cancels. */
  shortfall(k: number): number {
    const { N, K, n } = this;
    if (N < 2 ** 26) return (K * n - k * N) / N;
    if (N > 2 ** 500) return K * (n / N) - k;
    return Number(BigInt(K) * BigInt(n) - BigInt(k) * BigInt(N)) / N;
  }

  /** How far the logarithm of the mass at k lies below that of `height(k)`. */
  deviance(k: number, shortfall = this.shortfall(k)): number {
    const { N, K, n } = this;
    const drawn = n / N;
    const left = (N - n) / N;
    const marked =
      poissonDeviance(k, K, drawn, shortfall) + poissonDeviance(K - k, K, left, -shortfall);
    return (
      marked +
      poissonDeviance(n - k, N - K, drawn, -shortfall) +
      poissonDeviance(this.rest(k), N - K, left, shortfall)
    );
  }

  /** The number neither marked nor drawn. */
  rest(k: number): number {
    return Math.max(this.N - this.K - (this.n - k), 0);
  }

  height(k: number): number {
    const { K, n } = this;
    return (
      ((poissonPeak(k) * poissonPeak(K - k)) / this.margins) *
      poissonPeak(n - k) *
      poissonPeak(this.rest(k))
    );
  }

  /** factor · pmf(k), or its logarithm. */
  term(k: number, factor: number, inLogs: boolean): number {
    const { N, K, n } = this;
    const deviance = this.deviance(k);
    const height = factor * this.height(k);
    if (inLogs) return log(height) - deviance;
    const error =
      deviance > LARGE_DEVIANCE && deviance < 750 && N < 2 ** 53
        ? devianceError(deviance, [k, N, K, n])
        : 0;
    return scaledExp(-deviance, height * (1 + error));
  }
}
