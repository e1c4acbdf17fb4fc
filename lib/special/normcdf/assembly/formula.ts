import { gaussian } from "@ogive/core-elementary";
import { ROUNDER, SQRT_2PI } from "@ogive/core-elementary/constants";
import { polynomial } from "@ogive/core-polynomial";
import { add, below, both, choose, div, mul, only, sub } from "@ogive/core-simd/lanes";
import { erfcx } from "@ogive/special-erfcx/formula";
import { PER_UNIT, POINTS, REACH, STEP, STEP_W, STEP_W2 } from "../src/coefficients.js";

const grid = memory.data(16 * <i32>POINTS, 16);

for (let i = 0; i < <i32>POINTS; i++) {
  const z = both(<f64>i / PER_UNIT);
  const bell = gaussian(z, 0.5);
  v128.store64_lane(grid + 16 * i, mul(bell, mul(both(0.5), erfcx(mul(z, both(Math.SQRT1_2))))), 0);
  v128.store64_lane(grid + 16 * i + 8, div(bell, both(SQRT_2PI)), 0);
}

/** The mask keeps the address inside the grid for a lane that is out of reach. */
function entry(point: i32): v128 {
  return v128.load(grid + 16 * (point & (<i32>POINTS - 1)));
}

function tailFromGrid(z: v128): v128 {
  const shifted = add(mul(z, both(PER_UNIT)), both(ROUNDER));
  const first = entry(i32x4.extract_lane(shifted, 0));
  const second = entry(i32x4.extract_lane(shifted, 2));
  const near = mul(sub(shifted, both(ROUNDER)), both(1 / PER_UNIT));
  const h = sub(z, near);
  const u = mul(near, h);
  const w = mul(h, h);
  const rest = add(polynomial(u, STEP_W, 4), mul(w, polynomial(u, STEP_W2, 2)));
  const step = add(polynomial(u, STEP, 8), mul(w, rest));
  const density = f64x2.shuffle(first, second, 1, 3);
  return sub(f64x2.shuffle(first, second, 0, 2), mul(mul(density, h), step));
}

export function normcdf(z: v128): v128 {
  const size = f64x2.abs(z);
  const small = tailFromGrid(size);
  return only(below(size, REACH), choose(f64x2.gt(z, both(0)), sub(both(1), small), small));
}
