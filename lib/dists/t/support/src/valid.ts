export function isValid(v: number): boolean {
  return v > 0;
}
