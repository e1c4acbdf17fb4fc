// A law, given that it lies in a range.
import { clamp } from "@ogive/core-domain";
import type { Law } from "../families/law.js";
import type { Moments } from "./moments.js";
import { type Inverse, integrate } from "./quadrature.js";

/** The probability between two points, from the tail that keeps its digits. */
export function massBetween(
  law: Pick<Required<Law>, "cdf" | "sf">,
  low: number,
  high: number,
): number {
  const above = law.sf(low);
  return Math.max(above < 0.5 ? above - law.sf(high) : law.cdf(high) - law.cdf(low), 0);
}

function inverseBetween(law: Required<Law>, low: number, high: number): Inverse {
  const [cutBelow, cutAbove, mass] = [law.cdf(low), law.sf(high), massBetween(law, low, high)];
  return (p, upper) => {
    if (p === 0 || p === 1) {
      return clamp((p === 0) === upper ? law.isf(0) : law.quantile(0), low, high);
    }
    const below = cutBelow + (upper ? 1 - p : p) * mass;
    const above = cutAbove + (upper ? p : 1 - p) * mass;
    // A tail that underflows would put a point of the integral at infinity.
    const least = Math.max(Math.min(below, above), Number.MIN_VALUE);
    return clamp(below < above ? law.quantile(least) : law.isf(least), low, high);
  };
}

/** The moments of a tail too heavy to integrate: those of the whole, less those of what is cut off. */
function momentsOfRest(law: Required<Law>, from: number, to: number, mass: number): Moments {
  const lost = massBetween(law, from, to);
  const cut = lost > 0 ? integrate(inverseBetween(law, from, to)) : { mean: 0, stdev: 0 };
  const mean = (law.mean - lost * cut.mean) / mass;
  const squared = (x: number): number => (x / law.stdev) ** 2;
  const left = 1 - lost * (squared(cut.stdev) + squared(cut.mean - law.mean));
  return { mean, stdev: law.stdev * Math.sqrt(left / mass - squared(mean - law.mean)) };
}

function momentsBetween(law: Required<Law>, low: number, high: number): Moments {
  const inverse = inverseBetween(law, low, high);
  const found = integrate(inverse);
  const uncut = [inverse(0, false), inverse(0, true)].find((end) => !Number.isFinite(end));
  if (uncut === undefined) return found;
  // A moment that the whole law lacks stays infinite while a tail is left uncut.
  if (!Number.isFinite(law.mean)) return { mean: uncut, stdev: Infinity };
  const stdevOf = ({ stdev }: Moments): number => (Number.isFinite(law.stdev) ? stdev : Infinity);
  if (found.isStdevSettled) return { mean: found.mean, stdev: stdevOf(found) };
  const [from, to] = uncut > 0 ? [-Infinity, low] : [high, Infinity];
  const rest = momentsOfRest(law, from, to, massBetween(law, low, high));
  return { mean: found.isMeanSettled ? found.mean : rest.mean, stdev: stdevOf(rest) };
}

/** `law`, given that it lies between `low` and `high`. */
export function conditioned(law: Required<Law>, low: number, high: number): Required<Law> {
  const mass = massBetween(law, low, high);
  const within = (x: number): number => clamp(x, low, high);
  const isInside = (x: number): boolean => x >= low && x <= high;
  const inverse = inverseBetween(law, low, high);
  const cdf = (x: number): number =>
    x >= high ? 1 : Math.min(massBetween(law, low, within(x)) / mass, 1);
  const sf = (x: number): number =>
    x <= low ? 1 : Math.min(massBetween(law, within(x), high) / mass, 1);
  let moments: Moments | undefined;
  const momentsOnce = (): Moments => (moments ??= momentsBetween(law, low, high));
  return {
    cdf,
    sf,
    logcdf: (x) => (x > low && cdf(x) === 0 ? law.logcdf(x) - Math.log(mass) : Math.log(cdf(x))),
    logsf: (x) => (x < high && sf(x) === 0 ? law.logsf(x) - Math.log(mass) : Math.log(sf(x))),
    quantile: (p) => inverse(p, false),
    isf: (p) => inverse(p, true),
    pdf: (x) => (isInside(x) ? law.pdf(x) / mass : 0),
    logpdf: (x) => (isInside(x) ? law.logpdf(x) - Math.log(mass) : -Infinity),
    get mean() {
      return momentsOnce().mean;
    },
    get stdev() {
      return momentsOnce().stdev;
    },
    mode: within(law.mode),
  };
}
