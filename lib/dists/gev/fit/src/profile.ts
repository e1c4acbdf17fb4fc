// Once the end of the support is fixed, the logarithm of the distance from it is a Gumbel variable.
// So the search is over one number, the `tilt`: ln((most − end) / (least − end)). It is above 0 for
// a lower end, below 0 for an upper end, and 0 for none.
import { meanOf } from "@ogive/core-accumulate/totals";
import { inverseBoxCox } from "@ogive/core-box-cox";
import { exp, expm1, log, logMixture } from "@ogive/core-elementary";
import { type Data, noMaximum } from "@ogive/core-fitting";
import { gumbelFromZero } from "@ogive/core-fitting/gumbel";
import {
  largestMagnitude,
  mapped,
  standardized,
  unstandardized,
} from "@ogive/core-fitting/location";
import { belowTangent } from "@ogive/core-fitting/logs";
import { type Probe, rootBetween } from "@ogive/core-roots/bracket";

type Params = [mu: number, sigma: number, xi: number];

/** The likeliest parameters at one tilt, for data that span [0, 1]. */
interface Profile {
  params: Params;
  /** It has the sign of the likelihood's slope in the tilt. */
  slope: number;
}

/** It stands for a tilt of 0, where the formulas are 0 / 0. */
const LEAST_TILT = 1e-50;

/** Beyond this, an exponential of the tilt would overflow. */
const MOST_TILT = 600;

/** `z` is the data as shares of their range, and `rest` is 1 − z with all its digits. */
function profileOf(z: Float64Array, rest: Float64Array, tilt: number): Profile {
  const y = mapped(z, (share, i) => logMixture(share, rest[i], tilt) / tilt);
  const [location, scale] = gumbelFromZero(y);
  const xi = tilt * scale;
  const slopes = mapped(y, (value) => {
    const excess = expm1(-tilt * value);
    const curve = belowTangent(exp(-tilt * value), 1, excess);
    return excess - (expm1((location - value) / scale) * curve) / xi;
  });
  const span = expm1(tilt);
  return {
    params: [expm1(tilt * location) / span, (xi * exp(tilt * location)) / span, xi],
    slope: meanOf(slopes) / tilt,
  };
}

/** The first peak on one side of a tilt of 0, if there is one. Probes are at e to the tilt. */
function peakToward(
  side: number,
  at: (ratio: number) => Profile,
  first: Probe,
): Params | undefined {
  let last = first;
  // Short steps, since in a small sample a dip may follow closely on the peak.
  for (let size = 0.25; size < MOST_TILT; size = 1.1 * size + 0.25) {
    const ratio = exp(side * size);
    const { params, slope } = at(ratio);
    const next: Probe = [ratio, slope];
    const [left, right] = side > 0 ? [last, next] : [next, last];
    if (left[1] > 0 && right[1] <= 0) {
      return at(rootBetween((each) => at(each).slope, next, last)).params;
    }
    if (params[2] <= -1) break;
    last = next;
  }
  return undefined;
}

export function gevOf(data: Data): Params {
  const { x, least, most } = data;
  const unit = largestMagnitude(data);
  const [range] = standardized(Float64Array.of(most), least, unit);
  const z = mapped(standardized(x, least, unit), (value) => value / range);
  const rest = mapped(standardized(x, most, unit), (value) => -value / range);
  const at = (ratio: number): Profile => profileOf(z, rest, log(ratio) || LEAST_TILT);

  const first: Probe = [1, at(1).slope];
  const uphill = first[1] > 0 ? 1 : -1;
  const peak = peakToward(uphill, at, first) ?? peakToward(-uphill, at, first);
  if (!peak) throw noMaximum("it keeps rising as an end of the support nears the values of x");
  const params: Params = [
    ...unstandardized([peak[0] * range, peak[1] * range], least, unit),
    peak[2],
  ];
  if ([least, most].every((value) => Number.isFinite(inverseBoxCox(value, ...params))))
    return params;
  throw new RangeError("the end of the support that fits x is too near to x for doubles");
}
