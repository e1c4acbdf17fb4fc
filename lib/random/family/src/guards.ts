// Two packages may each hold a copy of a class, so these go by shape and not by `instanceof`.
import type { Distribution, Family } from "./types.js";

/** Whether `value` is a family's class. */
export function isFamily(value: unknown): value is Family {
  return typeof value === "function" && "familyName" in value;
}

/** Whether `value` was made by a family's class. */
export function isDistribution(value: unknown): value is Distribution {
  return isFamily((value as Distribution | undefined)?.family);
}
