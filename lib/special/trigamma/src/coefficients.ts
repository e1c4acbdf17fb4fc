// Written by tools/reference/fit.py. Lowest power first.

/** x³ (ψ′(x) − 1/x − 1/(2x²)) in 1/x², for x ≥ 3. Relative error 1.1e-16. */
export const ASYMPTOTIC_P: number[] = [
  0.16666666666666666, 3.115344986221108, 17.344123787024486, 33.27685021381456, 18.727744833778086,
  1.4024407104143357,
];
export const ASYMPTOTIC_Q: number[] = [
  1.0, 18.89206991732629, 107.70029956293656, 218.70229402821897, 144.04504305325608,
  20.451660277047104,
];
