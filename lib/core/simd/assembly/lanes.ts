// Arithmetic on two doubles at once. A kernel does its scalar twin's operations in the same order,
// so both give the same bits.
import { PARAMETERS } from "../src/layout.js";

export function both(x: f64): v128 {
  return f64x2.splat(x);
}

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function div(a: v128, b: v128): v128 {
  return f64x2.div(a, b);
}

export function below(a: v128, limit: f64): v128 {
  return f64x2.lt(a, both(limit));
}

/** `condition ? yes : no`, for each lane. */
export function choose(condition: v128, yes: v128, no: v128): v128 {
  return v128.bitselect(yes, no, condition);
}

/** `y` where `condition` holds. Elsewhere NaN, which leaves the value to the scalar function. */
export function only(condition: v128, y: v128): v128 {
  return v128.or(y, v128.not(condition));
}

/** One of the numbers that the factory has fixed. */
export function parameter(index: i32): v128 {
  return v128.load64_splat(8 * index, PARAMETERS);
}

/** location + scale · ±z, where the parameters are the location, the scale and the sign. */
export function locate(z: v128): v128 {
  return add(parameter(0), mul(mul(parameter(1), parameter(2)), z));
}
