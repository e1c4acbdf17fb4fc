import { scaledExp } from "@ogive/core-elementary";
import { invalid, type Prepared } from "@ogive/core-factory";
import { fromSmall, step, type Tail } from "@ogive/core-tails";
import { truncationOf } from "@ogive/dists-truncated-normal-pdf/truncation";
import { isValid } from "@ogive/dists-truncated-normal-support/valid";
import { scaledMass } from "@ogive/special-normcdf/formula";

export function truncatedTails(a: number, b: number, mu: number, sigma: number): Prepared<Tail> {
  if (!isValid(a, b, mu, sigma)) return invalid;
  const truncation = truncationOf(a, b, mu, sigma);
  return (x, tail) => {
    if (!(x > a && x < b)) return step(x, b, tail);
    // The side away from the mode is tried first. Only if it is large is the other one summed.
    const upper = x > truncation.mode;
    const exponent = -truncation.deviance(x);
    const factor =
      scaledMass(truncation.span(x, mu), truncation.span(x, upper ? b : a)) / truncation.total;
    const isSmall = scaledExp(exponent, factor) <= 0.5;
    const small = isSmall
      ? factor
      : truncation.mass(upper ? a : x, upper ? x : b) / truncation.total;
    return fromSmall(isSmall ? exponent : 0, small, upper === isSmall, tail);
  };
}
