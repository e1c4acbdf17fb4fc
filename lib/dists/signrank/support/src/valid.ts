import { isCount } from "@ogive/core-domain";

export function isValid(n: number): boolean {
  return isCount(n) && n <= 1e100;
}
