import { add, div, mul } from "@ogive/core-simd/lanes";

function pair(x: v128, table: number[], i: i32): v128 {
  const at = table.dataStart + 8 * i;
  return add(v128.load64_splat(at), mul(x, v128.load64_splat(at, 8)));
}

/** `terms` is the table's length, up to 12, as a constant: the tests on it fold away. */
export function polynomial(x: v128, table: number[], terms: i32): v128 {
  const square = mul(x, x);
  let sum = pair(x, table, terms - 2);
  if (terms > 10) sum = add(mul(sum, square), pair(x, table, 8));
  if (terms > 8) sum = add(mul(sum, square), pair(x, table, 6));
  if (terms > 6) sum = add(mul(sum, square), pair(x, table, 4));
  if (terms > 4) sum = add(mul(sum, square), pair(x, table, 2));
  if (terms > 2) sum = add(mul(sum, square), pair(x, table, 0));
  return sum;
}

export function rational(x: v128, top: number[], bottom: number[], terms: i32): v128 {
  return div(polynomial(x, top, terms), polynomial(x, bottom, terms));
}
