// Up to REACH, the tail is a short step from the nearest of a grid of points z₀:
//   P(Z > z₀ + h) = P(Z > z₀) − φ(z₀) h ∫₀¹ exp(−ut − wt²/2) dt, where u = z₀h and w = h².
// The tables are that integral's Taylor series in u, for each power of w. The terms left out are
// below 2e-15 of the tail at REACH, and far less nearer 0.

export const POINTS: number = 1024;
export const PER_UNIT: number = 128;
export const REACH: number = 7.99;

export const STEP: number[] = [1, -1 / 2, 1 / 6, -1 / 24, 1 / 120, -1 / 720, 1 / 5040, -1 / 40320];
export const STEP_W: number[] = [-1 / 6, 1 / 8, -1 / 20, 1 / 72];
export const STEP_W2: number[] = [1 / 40, -1 / 48];
