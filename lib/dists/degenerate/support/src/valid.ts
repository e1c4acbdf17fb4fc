export function isValid(mu: number): boolean {
  return Number.isFinite(mu);
}
