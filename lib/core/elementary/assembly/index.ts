// What the variates get in the engine's WebAssembly. Saved values are redrawn there from their
// seeds, so these must stay AssemblyScript's own functions, to the last bit.

export function exp(x: f64): f64 {
  return Math.exp(x);
}

export function log(x: f64): f64 {
  return Math.log(x);
}
