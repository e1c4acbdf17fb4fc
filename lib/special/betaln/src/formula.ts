import { rare } from "@ogive/core-domain";
import { LN_SQRT_2PI, log, log1p, logRatio } from "@ogive/core-elementary";
import { stirlingError } from "@ogive/core-stirling";
import { logGammaRatio } from "@ogive/core-stirling";
import { gammaln } from "@ogive/special-gammaln/formula";

export function betaln(x: number, y: number): number {
  const a = x > y ? y : x;
  const b = x > y ? x : y;
  if (!(a > 0 && b < Infinity)) return a >= 0 && b >= 0 ? rare(-log(a) - log(b)) : NaN;
  if (a === 1 || b === 1) return 0 - log(a * b);
  if (a < 3) return gammaln(a) - logGammaRatio(b, a) - a * log(a + b);
  // Stirling's formula three times, with the large terms cancelled by hand.
  const errors = stirlingError(a) + stirlingError(b) - stirlingError(a + b);
  return LN_SQRT_2PI - 0.5 * log(a) + a * logRatio(a, b) - (a + b - 0.5) * log1p(a / b) + errors;
}
