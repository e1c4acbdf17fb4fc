import { gaussian } from "@ogive/core-elementary";
import { erfcx } from "@ogive/special-erfcx/formula";

export function erfc(x: number): number {
  const small = gaussian(x, 1) * erfcx(Math.abs(x));
  return x < 0 ? 2 - small : small;
}
