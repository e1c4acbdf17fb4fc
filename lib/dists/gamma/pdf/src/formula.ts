import { atEdge, densityOf, outside, spike } from "@ogive/core-density";
import { invalid, type Prepared } from "@ogive/core-factory";
import { poissonDeviance, poissonPeak, poissonTerm } from "@ogive/core-saddle-point/poisson";
import { isValid } from "@ogive/dists-gamma-support/valid";

export function gammaDensity(shape: number, rate: number): Prepared<boolean> {
  if (!isValid(shape, rate)) return invalid;
  if (shape === 0) return (x, inLogs) => spike(x, 0, inLogs);
  const height = poissonPeak(shape < 1 ? shape : shape - 1);
  return (x, inLogs) => {
    if (!(x > 0)) return x === 0 ? atEdge(shape - 1, rate, inLogs) : outside(x, inLogs);
    if (shape < 1) return densityOf(-poissonDeviance(shape, x, rate), shape * height, x, inLogs);
    return poissonTerm(shape - 1, x, rate, rate * height, inLogs);
  };
}
