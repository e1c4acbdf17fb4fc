import { isProbability } from "@ogive/core-domain";

export function isValid(p: number): boolean {
  return isProbability(p);
}
