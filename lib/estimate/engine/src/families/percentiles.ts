// A smooth law through given percentiles. As a function of the normal score, its quantile is the
// rational quadratic spline of Delbourgo and Gregory (1983), "C² rational quadratic spline
// interpolation to monotonic data": it rises for any rising data, and its inverse is a formula.
import { invnorm } from "@ogive/special-invnorm/formula";
import { logNormcdf, normcdf } from "@ogive/special-normcdf/formula";
import { rankOf } from "@ogive/core-ranking";
import type { Law } from "./law.js";

/** The percentiles that define a law. */
export interface Percentiles {
  /** Rising probabilities, and the value at each. */
  levels: readonly number[];
  values: readonly number[];
  /** The ends of the support, which may be infinite. */
  min: number;
  max: number;
}

const MAX_LEVELS = 1000;
const SWEEPS = 100;

/** Stretches the support over the whole line. */
interface Scale {
  to(x: number): number;
  from(y: number): number;
  /** The logarithm of the slope of `to`. */
  logSlope(x: number): number;
}

/** The log-odds between the ends, less those of `centre`. So a distant end costs no digits. */
function scaleOf(min: number, centre: number, max: number): Scale {
  if (min === -Infinity && max === Infinity)
    return { to: (x) => x, from: (y) => y, logSlope: () => 0 };
  /** The logarithm of the distance from x to an end, over that from the centre. */
  function logGap(x: number, end: number): number {
    const share = (x - centre) / (centre - end);
    return share > -0.5 ? Math.log1p(share) : Math.log((x - end) / (centre - end));
  }
  return {
    to: (x) => logGap(x, min) - logGap(x, max),
    from(y) {
      const [end, other] = y > 0 ? [max, min] : [min, max];
      const [ahead, behind] = [end - centre, centre - other];
      const fall = Math.exp(-Math.abs(y));
      if (fall === 0) return end;
      const offset = -Math.expm1(-Math.abs(y)) / (1 / ahead + fall / behind);
      if (offset / ahead < 0.5) return centre + offset;
      return end - (ahead * (1 + ahead / behind)) / (ahead / behind + 1 / fall);
    },
    logSlope: (x) => Math.log(1 / (x - min) + 1 / (max - x)),
  };
}

/** The slopes at the knots that make the curvature continuous, and 0 at both ends, by Gauss–Seidel. */
function slopesOf(widths: number[], chords: number[]): number[] {
  const slopes = [...chords, chords[chords.length - 1]];
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let i = 0; i < slopes.length; i++) {
      // The slope is the positive root of a·d² + b·d = c.
      let [a, b, c] = [0, 0, 0];
      for (const neighbour of [i - 1, i + 1].filter((j) => j in slopes)) {
        const span = Math.min(i, neighbour);
        a += 1 / chords[span] / widths[span];
        b += (slopes[neighbour] / chords[span] - 1) / widths[span];
        c += chords[span] / widths[span];
      }
      const root = Math.hypot(b, 2 * Math.sqrt(a) * Math.sqrt(c));
      slopes[i] = b > 0 ? (2 * c) / (b + root) : (root - b) / (2 * a);
    }
  }
  return slopes;
}

const stepsOf = (xs: readonly number[]): number[] => xs.slice(1).map((x, i) => x - xs[i]);

function check({ levels, values, min, max }: Percentiles): void {
  if (!(levels.length >= 3 && levels.length <= MAX_LEVELS && values.length === levels.length)) {
    throw new RangeError(
      `a distribution needs from 3 to ${MAX_LEVELS} percentiles, each with a value`,
    );
  }
  levels.forEach((p, i) => {
    if (!(p > (levels[i - 1] ?? 0) && p < 1))
      throw new RangeError(`the probabilities must rise between 0 and 1, and ${p} does not`);
    if (!Number.isFinite(values[i]))
      throw new RangeError(`a percentile must be a finite number, not ${values[i]}`);
    if (values[i] <= values[i - 1])
      throw new RangeError(`the percentiles must rise, but ${values[i]} follows ${values[i - 1]}`);
  });
  if (!(min < values[0])) throw new RangeError(`min must be below every percentile, not ${min}`);
  if (!(max > values[values.length - 1]))
    throw new RangeError(`max must be above every percentile, not ${max}`);
}

/** Past the outer percentiles the spline is a line, so a tail is normal, or lognormal beside a bound. */
export function lawThrough(percentiles: Percentiles): Law {
  check(percentiles);
  const { levels, values, min, max } = percentiles;
  const scale = scaleOf(min, values[values.length >> 1], max);
  const [zs, ys] = [levels.map((p) => invnorm(p)), values.map(scale.to)];
  const [widths, rises] = [stepsOf(zs), stepsOf(ys)];
  const chords = rises.map((rise, i) => rise / widths[i]);
  const slopes = slopesOf(widths, chords);
  if (!slopes.every((slope) => slope > 0 && slope < Infinity))
    throw new RangeError("the percentiles are too close together, or too far apart, for doubles");
  const last = zs.length - 1;

  /** At the share t of span i, the spline has risen by the share done / (done + left). */
  function sharesAt(i: number, t: number): [done: number, left: number] {
    const s = 1 - t;
    return [t * (t + (s * slopes[i]) / chords[i]), s * (s + (t * slopes[i + 1]) / chords[i])];
  }

  function valueAt(z: number): number {
    const i = Math.max(rankOf(zs, z, true) - 1, 0);
    if (z === zs[i]) return values[i];
    if (z < zs[0] || i === last) return scale.from(ys[i] + slopes[i] * (z - zs[i]));
    const [done, left] = sharesAt(i, (z - zs[i]) / widths[i]);
    return scale.from(ys[i] + (rises[i] * done) / (done + left));
  }

  /** The score of `x`, and the spline's slope there. */
  function scoreAt(x: number): [z: number, slope: number] {
    const y = x <= min ? -Infinity : x >= max ? Infinity : scale.to(x);
    const i = Math.max(rankOf(ys, y, true) - 1, 0);
    if (y <= ys[i] || i === last) return [zs[i] + (y - ys[i]) / slopes[i], slopes[i]];
    const [done, left] = [(y - ys[i]) / rises[i], (ys[i + 1] - y) / rises[i]];
    const [first, second] = [slopes[i] / chords[i], slopes[i + 1] / chords[i]];
    // The odds t / (1 − t) are the positive root of left·r² + b·r = done.
    const b = left * first - done * second;
    const root = Math.hypot(b, 2 * Math.sqrt(done * left));
    const odds = b > 0 ? (2 * done) / (b + root) : (root - b) / (2 * left);
    const [t, s] = [odds / (1 + odds), 1 / (1 + odds)];
    const whole = t * t + (first + second) * t * s + s * s;
    const slope = (chords[i] * (second * t * t + 2 * t * s + first * s * s)) / whole / whole;
    return [zs[i] + t * widths[i], slope];
  }

  function logpdf(x: number): number {
    if (x <= min || x >= max) return -Infinity;
    const [z, slope] = scoreAt(x);
    return scale.logSlope(x) - Math.log(slope * Math.sqrt(2 * Math.PI)) - (z * z) / 2;
  }

  return {
    cdf: (x) => normcdf(scoreAt(x)[0]),
    sf: (x) => normcdf(-scoreAt(x)[0]),
    logcdf: (x) => logNormcdf(scoreAt(x)[0]),
    logsf: (x) => logNormcdf(-scoreAt(x)[0]),
    quantile: (p) => valueAt(invnorm(p)),
    isf: (p) => valueAt(-invnorm(p)),
    pdf: (x) => Math.exp(logpdf(x)),
    logpdf,
  };
}
