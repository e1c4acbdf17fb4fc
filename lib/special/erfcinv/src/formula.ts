import { erfinvWithGap } from "@ogive/special-erfinv/formula";

export function erfcinv(x: number): number {
  return erfinvWithGap(1 - x, x * (2 - x));
}
