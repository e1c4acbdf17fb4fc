// A product whose exponent is kept apart, so that it can neither overflow nor underflow.
import type { Fold } from "./summary.js";

/** Two factors between 2 ** −STEP and 2 ** STEP can be multiplied. */
const STEP = 500;
const WIDE = 2 ** STEP;

/** The product of `count` values is fraction · 2 ** exponent. */
export interface Product {
  count: number;
  fraction: number;
  exponent: number;
}

/** `x`, with as much of its exponent moved to the product's as leaves it a safe factor. */
function reduced(product: Product, x: number): number {
  for (; Math.abs(x) > WIDE && Number.isFinite(x); x /= WIDE) product.exponent += STEP;
  for (; Math.abs(x) < 1 / WIDE && x !== 0; x *= WIDE) product.exponent -= STEP;
  return x;
}

function merge(product: Product, { count, fraction, exponent }: Product): void {
  product.count += count;
  product.exponent += exponent;
  product.fraction = reduced(product, product.fraction * reduced(product, fraction));
}

export const PRODUCT: Fold<Product> = {
  empty: () => ({ count: 0, fraction: 1, exponent: 0 }),
  add: (product, x) => merge(product, { count: 1, fraction: x, exponent: 0 }),
  merge,
};

/** fraction · 2 ** exponent, in two steps since the power alone may be out of range. */
export function scaledBy(fraction: number, exponent: number): number {
  const half = Math.min(Math.max(Math.trunc(exponent / 2), -1022), 1022);
  return fraction * 2 ** half * 2 ** (half + (exponent % 2));
}
