// The light tail of a skew-normal variable: for h, α ≥ 0, the mass below −h is
//
//     W = (1 / π) ∫ e^(−h² (1 + t²) / 2) / (1 + t²) dt, from α to ∞.
//
// That is twice the mass of a wedge of the normal plane, with its corner at (h, k), where k = αh.
// By Owen's T it is Φ(−h) − 2 T(h, α), but that cancels as the corner moves out.
import { atan2pi, exp, log, logRatio } from "@ogive/core-elementary";
import { massBetween } from "@ogive/special-normcdf/formula";

/** W for a corner within the unit circle, by the series of T in its radius. */
function nearWedge(h: number, alpha: number): number {
  const k = alpha * h;
  let sum = 0;
  // `mean` is that of (h² + k² s²)ⁿ, for s from 0 to 1.
  for (let n = 1, weight = 0.5, power = 1, mean = 1; Math.abs(weight * mean) > 1e-18; n++) {
    sum += weight * mean;
    weight /= -2 * (n + 1);
    power *= h * h + k * k;
    mean = (power + 2 * n * h * h * mean) / (2 * n + 1);
  }
  return atan2pi(1, alpha) - massBetween(0, h) + (h * k * sum) / Math.PI;
}

const STEP = 1 / 8;

let rule: [point: number, weight: number][] | undefined;

/** Trapezoids after u = exp(τ − e^(−τ)), for an integrand that falls as e⁻ᵘ or faster (Mori 1985). */
function nodeAt(i: number): [number, number] {
  const tau = STEP * (i - 29);
  const u = exp(tau - exp(-tau));
  return [u, STEP * u * (1 + exp(-tau))];
}

/** ln W + h² / 2 for a corner farther out, as an integral over u = h (t − α). */
function logFarWedge(h: number, k: number, radius: number): number {
  rule ??= Array.from({ length: 61 }, (_, i) => nodeAt(i));
  const unit = 1 / (1 + k);
  let sum = 0;
  for (let i = 0; i < rule.length; i++) {
    const u = unit * rule[i][0];
    const deviance = u * (k + u / 2);
    sum += (rule[i][1] * exp(-deviance)) / (1 + (2 * deviance) / (radius * radius));
  }
  return logRatio(h, radius) + logRatio(unit * sum, Math.PI * radius) - 0.5 * k * k;
}

/** ln W + h² / 2, for a finite h. */
export function logScaledWedge(h: number, alpha: number): number {
  const k = alpha * h;
  if (k * k === Infinity) return -Infinity;
  const radius = Math.hypot(h, k);
  return radius < 1 ? log(nearWedge(h, alpha)) + 0.5 * h * h : logFarWedge(h, k, radius);
}
