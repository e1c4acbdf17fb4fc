import { rare } from "@ogive/core-domain";
import { log, log1mexp, logProduct, TINY } from "@ogive/core-elementary";

/** ln(1 − xᵃ), even where a ln x underflows. */
export function logRest(x: number, a: number): number {
  const logX = log(x);
  return a * logX < -TINY ? log1mexp(a * logX) : rare(logProduct(a, -logX));
}
