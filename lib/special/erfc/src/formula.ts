import { gaussian } from "@ogive/core-elementary";
import { erfcxRight } from "@ogive/special-erfcx/formula";

export function erfc(x: number): number {
  const small = gaussian(x, 1) * erfcxRight(Math.abs(x));
  return x < 0 ? 2 - small : small;
}
