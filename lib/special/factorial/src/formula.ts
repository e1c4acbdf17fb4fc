import { gamma } from "@ogive/special-gamma/formula";

export function factorial(x: number): number {
  if (x === -1) return NaN;
  // 1 + x would round away digits that a large result needs.
  const wouldRound = Math.abs(x) > 1 && !Number.isInteger(x);
  return (wouldRound ? x : 1) * gamma(wouldRound ? x : 1 + x);
}
