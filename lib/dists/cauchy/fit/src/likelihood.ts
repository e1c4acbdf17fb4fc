// Seen as a point of the hyperbolic plane, location + i · scale has a log-likelihood that is concave
// along straight lines. So Newton's steps follow those.
import { clamp } from "@ogive/core-domain";
import { expm1, log } from "@ogive/core-elementary";
import { type Data, noMaximum } from "@ogive/core-fitting";
import {
  type LocationScale,
  mapped,
  medianOf,
  standardized,
  unstandardized,
} from "@ogive/core-fitting/location";
import { type LogLikelihood, logLikelihoodOf, maximize } from "@ogive/core-fitting/newton";

/** Each value adds a unit vector to the gradient, and adds curvature only at right angles to it. */
function evaluate(x: Float64Array, [location, scale]: LocationScale): LogLikelihood {
  let [value, a, b, aa, ab, bb] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < x.length; i++) {
    const z = (x[i] - location) / scale;
    const density = 1 / (1 + z * z);
    const along = 2 * z * density;
    const up = 1 - 2 * density;
    value += log(density);
    a += along;
    b += up;
    aa += up * up;
    ab -= along * up;
    bb += along * along;
  }
  return logLikelihoodOf(x.length, scale, [value, a, b, aa, ab, bb]);
}

function move([location, scale]: LocationScale, a: number, b: number): LocationScale {
  const length = Math.sqrt(a * a + b * b);
  const [grown, shrunk] = [expm1(length), expm1(-length)];
  const sinhOverLength = length === 0 ? 1 : (grown - shrunk) / (2 * length);
  const next = scale / (1 + (grown + shrunk) / 2 - b * sinhOverLength);
  return [location + next * a * sinhOverLength, next];
}

/** A value this many scales away has the effect of any farther one, and can still be squared. */
const FAR = 1e100;

export function cauchyOf({ x }: Data): LocationScale {
  // There is one maximum unless half of the values are equal (Copas 1975). Such a run of sorted
  // values holds one of the middle two.
  const sorted = x.slice().sort();
  const middle = [sorted[(x.length - 1) >> 1], sorted[x.length >> 1]];
  for (const value of middle) {
    if (2 * (sorted.lastIndexOf(value) - sorted.indexOf(value) + 1) < x.length) continue;
    throw noMaximum(`half or more of the values of x are ${value}`);
  }
  const [origin] = middle;
  const unit = medianOf(mapped(x, (value) => Math.min(Math.abs(value - origin), Number.MAX_VALUE)));
  const z = mapped(standardized(x, origin, unit), (value) => clamp(value, -FAR, FAR));
  const maximum = maximize((at) => evaluate(z, at), move);
  return unstandardized(maximum, origin, unit);
}
