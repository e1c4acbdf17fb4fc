import { gamma } from "@ogive/special-gamma/formula";

export function factorial(x: number): number {
  // 1 + x would round away digits that a large result needs.
  return Math.abs(x) > 1 && !Number.isInteger(x) ? x * gamma(x) : x === -1 ? NaN : gamma(1 + x);
}
