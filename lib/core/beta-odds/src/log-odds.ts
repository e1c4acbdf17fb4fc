import {
  expm1,
  log1p,
  log1pexp,
  log1pmx,
  logMixture,
  logRatio,
  scaledExp,
  TINY,
} from "@ogive/core-elementary";

/** eˣ − 1 − x */
const expm1mx = (x: number): number => -log1pmx(expm1(x));

/** How far the log-density of the log-odds is below its peak, at a distance d from it. */
export function logOddsDeviance(a: number, b: number): (d: number) => number {
  const [p, q, logOdds] = [a / (a + b), b / (a + b), logRatio(a, b)];
  if (Math.min(p, q) < TINY) {
    // One shape is so much the greater that this is a gamma variable's.
    const [least, most, side] = a < b ? [a, b, 1] : [b, a, -1];
    return (d) => {
      const s = side * d;
      if (Math.abs(s) < 1) return least * expm1mx(s);
      const beyondZero = s - Math.abs(logOdds);
      return (
        (beyondZero < -40 ? scaledExp(s, least) : most * log1pexp(beyondZero)) - least * (1 + s)
      );
    };
  }
  return (d) =>
    Math.abs(d) < 1
      ? (a + b) * log1p(q * expm1mx(-p * d) + p * expm1mx(q * d))
      : a * logMixture(q, p, -d) + b * logMixture(p, q, d);
}
