export function isValid(r: number, v: number): boolean {
  return r >= 2 && r < Infinity && v > 0;
}
