import { gaussian, log, log1p, ROUNDER, SQRT_2PI } from "@ogive/core-elementary";
import { polynomial } from "@ogive/core-polynomial";
import { erfcx } from "@ogive/special-erfcx/formula";
import { PER_UNIT, POINTS, REACH, STEP, STEP_W, STEP_W2 } from "./coefficients.js";

/** P(Z > z) · e^(z²/2), for z ≥ 0. */
export function scaledTail(z: number): number {
  return 0.5 * erfcx(z * Math.SQRT1_2);
}

function tail(z: number): number {
  return gaussian(z, 0.5) * scaledTail(z);
}

/** The tail and then the density at each point of the grid. It is filled on first use. */
const grid = new Float64Array(2 * POINTS);

function fillGrid(): void {
  for (let i = 0; i < POINTS; i++) {
    grid[2 * i] = tail(i / PER_UNIT);
    grid[2 * i + 1] = gaussian(i / PER_UNIT, 0.5) / SQRT_2PI;
  }
}

function tailFromGrid(z: number): number {
  const point = z * PER_UNIT + ROUNDER - ROUNDER;
  const at = 2 * (point | 0);
  const near = point * (1 / PER_UNIT);
  if (grid[at] === 0) fillGrid();
  const h = z - near;
  const u = near * h;
  const w = h * h;
  const step = polynomial(u, STEP) + w * (polynomial(u, STEP_W) + w * polynomial(u, STEP_W2));
  return grid[at] - grid[at + 1] * h * step;
}

export function normcdf(z: number): number {
  const size = Math.abs(z);
  const small = size < REACH ? tailFromGrid(size) : tail(size);
  // Without a branch, which random data would defeat half the time.
  const above = +(z > 0);
  return above + (1 - 2 * above) * small;
}

export function logNormcdf(z: number): number {
  return z < 0 ? log(scaledTail(-z)) - 0.5 * z * z : log1p(-normcdf(-z));
}
