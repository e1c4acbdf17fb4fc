import { exp, log, times } from "@ogive/core-elementary";
import { integral } from "@ogive/core-quadrature";

/** With a smaller variance of its logarithm, a variable has a normal one's entropy to 11 digits. */
export const NARROW: number = 1e-11;

/** A variable X as a function of s, whose density has one peak near 0, and exponential tails. */
export interface Substitution {
  /** The log-density of s. */
  logDensity(s: number): number;
  /** ln |dX/ds| */
  logJacobian(s: number): number;
  /** The width of the peak. */
  width: number;
  /** At each side, an s beyond which both logarithms are straight lines. */
  ends: [End, End];
}

interface End {
  s: number;
  /** How fast `logDensity` falls, outwards. */
  rate: number;
  /** How fast `logJacobian` grows, outwards. */
  growth: number;
}

/** A log-density below this adds nothing. */
const FLOOR = -55;

/** The entropy of X: the mean of logJacobian − logDensity. */
export function entropyBySubstitution({
  logDensity,
  logJacobian,
  width,
  ends,
}: Substitution): number {
  const cuts = [0];
  for (const end of ends) {
    for (let reach = 2 * width; ; reach *= 2) {
      const s = Math.sign(end.s) * Math.min(reach, Math.abs(end.s));
      cuts.push(s);
      if (s === end.s || !(logDensity(s) > FLOOR)) break;
    }
  }
  cuts.sort((a, b) => a - b);
  const term = (s: number): number => {
    const logP = logDensity(s);
    return times(exp(logP), logJacobian(s) - logP);
  };
  let sum = integral(term, cuts, 1e-13 + 1e-15 / width);

  // A small rate leaves mass beyond the doubles. Scaling by the lesser avoids ∞ − ∞.
  const least = Math.min(ends[0].rate, ends[1].rate);
  let drift = 0;
  for (const { s, rate, growth } of ends) {
    const logP = logDensity(s);
    const mass = exp(logP - log(rate));
    sum += times(mass, logJacobian(s) - logP + 1);
    drift += mass * growth * (least / rate);
  }
  return sum + drift / least;
}
