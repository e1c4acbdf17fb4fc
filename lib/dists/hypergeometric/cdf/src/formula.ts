import { exp, log } from "@ogive/core-elementary";
import { invalid, type Prepared } from "@ogive/core-factory";
import { smoothSum } from "@ogive/core-quadrature";
import { fromSmall, step, type Tail } from "@ogive/core-tails";
import { Urn } from "@ogive/dists-hypergeometric-pmf/urn";
import { support } from "@ogive/dists-hypergeometric-support";
import { hypergeometricVariance } from "@ogive/dists-hypergeometric-support/moments";
import { isValid } from "@ogive/dists-hypergeometric-support/valid";

/** Past this many terms, neighbours differ so little that the sum is an integral. */
const MAX_TERMS = 10_000;

/** The mass from k outwards, upwards or downwards, over the mass at k. */
function tailOverMass(urn: Urn, k: number, upper: boolean): number {
  const { N, K, n } = urn;
  // With each step, two cells of the table lose one and two gain one.
  const a = upper ? K - k : k;
  const b = upper ? n - k : urn.rest(k);
  const c = upper ? k : K - k;
  const d = upper ? urn.rest(k) : n - k;
  const ratioAt = (i: number): number => ((a - i) / (c + i + 1)) * ((b - i) / (d + i + 1));
  // The mass falls by e⁻⁴⁰ within this many steps, being log-concave.
  const reach = Math.min(
    40 / Math.max(-log(ratioAt(0)), 0),
    9 * Math.sqrt(hypergeometricVariance(N, K, n)),
  );
  if (reach > MAX_TERMS) {
    const shortfall = urn.shortfall(k);
    const logMass = (steps: number): number => {
      const offset = upper ? steps : -steps;
      return log(urn.height(k + offset)) - urn.deviance(k + offset, shortfall - offset);
    };
    const first = logMass(0);
    const share = (steps: number): number => exp(Math.min(logMass(steps) - first, 1));
    return smoothSum(share, 0, Math.ceil(reach), 1e-14 * Math.abs(first));
  }
  let sum = 1;
  for (let i = 0, term = 1; i < 2 * MAX_TERMS && term > 1e-19 * sum; i++) {
    term *= ratioAt(i);
    sum += term;
  }
  return sum;
}

export function hypergeometricTails(N: number, K: number, n: number): Prepared<Tail> {
  if (!isValid(N, K, n)) return invalid;
  const [low, high] = support(N, K, n);
  const urn = new Urn(N, K, n);
  return (x, tail) => {
    if (!(x >= low && x < high)) return step(x, high, tail);
    const upper = urn.shortfall(Math.floor(x)) < 0.5;
    const k = Math.floor(x) + Number(upper);
    const sum = tailOverMass(urn, k, upper);
    if (upper === tail.upper && tail.log) return Math.min(urn.term(k, sum, true), 0);
    return fromSmall(0, Math.min(urn.term(k, sum, false), 1), upper, tail);
  };
}
