import { logOddsDeviance } from "@ogive/core-beta-odds/log-odds";
import {
  log,
  log1mexp,
  log1pexp,
  logProduct,
  logRatio,
  scaledExp,
  TINY,
} from "@ogive/core-elementary";
import { logIntegral } from "@ogive/core-quadrature";
import { binomialPeak } from "@ogive/core-saddle-point/binomial";

/**
 * ln E[e^(tX) − m], where m is the least value of e^(tX), as an integral over the log-odds.
 * Taking m away removes the long plateau that a small shape has at that end.
 */
export function logExcess(t: number, a: number, b: number): number {
  const [logOdds, deviance] = [logRatio(a, b), logOddsDeviance(a, b)];
  const size = Math.abs(t);
  const logIntegrand = (d: number): number => {
    const [logX, logY] = [-log1pexp(-logOdds - d), -log1pexp(logOdds + d)];
    const logDistance = t > 0 ? logX : logY;
    const distance = scaledExp(logDistance, size);
    const logShare = distance < TINY ? logDistance + log(size) : log1mexp(-distance);
    // Near a small mean, x from its logarithm would be too coarse for a large t.
    const isNearMean = a > 1 && logOdds < 0 && logOdds + d < 0;
    const gain = isNearMean ? scaledExp(d + logY, (size / b) * a) : scaledExp(logX, size);
    return Math.sign(t) * gain + logShare - deviance(d);
  };
  // The odds at the peak solve a quadratic.
  const [up, down] = t > 0 ? [a + 1, b] : [a, b + 1];
  const middle = up / 2 - down / 2 + t / 2;
  const root = Math.hypot(middle, Math.sqrt(up) * Math.sqrt(down)) / 2 + Math.abs(middle) / 2;
  const near = middle > 0 ? logRatio(root, down / 2) : logRatio(up / 2, root);
  const logPeak = logProduct(Math.min(a, b), binomialPeak(a, b)) + logRatio(Math.max(a, b), a + b);
  return logPeak + logIntegral(logIntegrand, near - logOdds, Math.min(Math.sqrt(1 / a + 1 / b), 1));
}
