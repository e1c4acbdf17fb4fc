export function isValid(p: number): boolean {
  return p > 0 && p <= 1;
}
