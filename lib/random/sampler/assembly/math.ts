// What `Math` means in this module. Its rounded functions are imported from JavaScript's, so that
// `fill` gives the very numbers that single draws give.
export declare function exp(x: f64): f64;
export declare function log(x: f64): f64;
export declare function log1p(x: f64): f64;

export function abs(x: f64): f64 {
  return f64.abs(x);
}

export function sqrt(x: f64): f64 {
  return f64.sqrt(x);
}
