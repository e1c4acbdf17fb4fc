/** The square of the noncentrality must be a double too. */
export function isValid(v: number, delta: number): boolean {
  return v > 0 && Math.abs(delta) <= 1e150;
}

/** Whether the variable is normal, in every probability that a double can hold. */
export function isNormal(v: number): boolean {
  return v > 1e250;
}
