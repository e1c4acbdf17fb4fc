import {
  expm1,
  log,
  log1mexp,
  log1p,
  log1pexp,
  log1pmx,
  logMixture,
  logProduct,
  logRatio,
  scaledExp,
  TINY,
} from "@ogive/core-elementary";
import { logIntegral } from "@ogive/core-quadrature";
import { binomialPeak } from "@ogive/special-betainc/term";

/** eˣ − 1 − x */
const curve = (x: number): number => -log1pmx(expm1(x));

/** How far the log-density of the log-odds is below its peak, at a distance d from it. */
export function fallOf(a: number, b: number): (d: number) => number {
  const [p, q, logOdds] = [a / (a + b), b / (a + b), logRatio(a, b)];
  if (Math.min(p, q) < TINY) {
    // One shape is so much the greater that this is a gamma variable's.
    const [least, most, side] = a < b ? [a, b, 1] : [b, a, -1];
    return (d) => {
      const s = side * d;
      if (Math.abs(s) < 1) return least * curve(s);
      const lift = s - Math.abs(logOdds);
      return (lift < -40 ? scaledExp(s, least) : most * log1pexp(lift)) - least * (1 + s);
    };
  }
  return (d) =>
    Math.abs(d) < 1
      ? (a + b) * log1p(q * curve(-p * d) + p * curve(q * d))
      : a * logMixture(q, p, -d) + b * logMixture(p, q, d);
}

/**
 * ln E[e^(tX) − m], where m is the least value of e^(tX), as an integral over the log-odds.
 * Taking m away removes the long shelf that a small shape has at that end.
 */
export function logExcess(t: number, a: number, b: number): number {
  const [logOdds, fall] = [logRatio(a, b), fallOf(a, b)];
  const size = Math.abs(t);
  const logIntegrand = (d: number): number => {
    const [logX, logY] = [-log1pexp(-logOdds - d), -log1pexp(logOdds + d)];
    const logWay = t > 0 ? logX : logY;
    const way = scaledExp(logWay, size);
    const logShare = way < TINY ? logWay + log(size) : log1mexp(-way);
    // Near a small mean, x from its logarithm would be too coarse for a large t.
    const isNearMean = a > 1 && logOdds < 0 && logOdds + d < 0;
    const gain = isNearMean ? scaledExp(d + logY, (size / b) * a) : scaledExp(logX, size);
    return Math.sign(t) * gain + logShare - fall(d);
  };
  // The odds at the peak solve a quadratic.
  const [up, down] = t > 0 ? [a + 1, b] : [a, b + 1];
  const middle = up / 2 - down / 2 + t / 2;
  const root = Math.hypot(middle, Math.sqrt(up) * Math.sqrt(down)) / 2 + Math.abs(middle) / 2;
  const near = middle > 0 ? logRatio(root, down / 2) : logRatio(up / 2, root);
  const logPeak = logProduct(Math.min(a, b), binomialPeak(a, b)) + logRatio(Math.max(a, b), a + b);
  return logPeak + logIntegral(logIntegrand, near - logOdds, Math.min(Math.sqrt(1 / a + 1 / b), 1));
}
