import { exp } from "@ogive/core-elementary";

export function expit(x: number): number {
  const odds = exp(-Math.abs(x));
  return (x < 0 ? odds : 1) / (1 + odds);
}
