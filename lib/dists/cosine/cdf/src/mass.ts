import { sinpi } from "@ogive/core-elementary";

/** The probability within `margin` half-widths of an end: (θ − sin θ) / (2π), at θ = π margin. */
export function massNearEnd(margin: number): number {
  const angle = Math.PI * margin;
  if (angle > 1) return (margin - sinpi(margin) / Math.PI) / 2;
  let sum = 1;
  for (let n = 19; n > 3; n -= 2) sum = 1 - (sum * angle * angle) / (n * (n - 1));
  return (sum * angle * angle * margin) / 12;
}
