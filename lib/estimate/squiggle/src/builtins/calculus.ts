// Danger's numerical methods on functions of the model's.
import { Sum } from "@ogive/core-accumulate";
import type { Context } from "../evaluation/context.js";
import type { Fn } from "../values/value.js";
import { type Declaration, declare, on, returned } from "./builtin.js";
import { fn, listOf, number } from "./types.js";

type Curve = (x: number) => number;

function curveOf(f: Fn, context: Context): Curve {
  return (x) => returned(number, f.call([x], context));
}

/** The trapezoid rule. */
function integrate(f: Curve, min: number, max: number, points: number): number {
  if (!Number.isFinite(max - min))
    throw new RangeError(`the bounds must be finite, not ${min} and ${max}`);
  if (!(points >= 2 && points < Infinity))
    throw new RangeError(`an integral needs a finite number of points, 2 or more, not ${points}`);
  const steps = Math.floor(points) - 1;
  const width = (max - min) / steps;
  const sum = new Sum();
  sum.add((f(min) + f(max)) / 2);
  for (let i = 1; i < steps; i++) sum.add(f(min + i * width));
  return sum.value() * width;
}

function positive(name: string, x: number): number {
  if (x > 0 && x < Infinity) return x;
  throw new RangeError(`${name} must be finite and above 0, not ${x}`);
}

/** Gives each increment to the use whose next one is worth most, which is optimal if returns diminish. */
function allocate(
  marginals: Curve[],
  funds: number,
  increment: number,
  { budget }: Context,
): number[] {
  if (marginals.length < 2)
    throw new RangeError(`an allocation needs two functions or more, not ${marginals.length}`);
  if (positive("the increment", increment) >= positive("the funds", funds)) {
    throw new RangeError(`the increment must be less than the funds, not ${increment} of ${funds}`);
  }
  const steps = Math.round(funds / increment);
  const taken = marginals.map(() => 0);
  const returns = marginals.map((f) => f(0));
  for (let step = 0; step < steps; step++) {
    budget.work(returns.length);
    const best = returns.reduce((top, each, i) => (each > returns[top] ? i : top), 0);
    returns[best] = marginals[best]((funds * ++taken[best]) / steps);
  }
  return taken.map((count) => (funds * count) / steps);
}

export const calculus: Declaration[] = [
  declare(
    "[Danger.]integrateFunctionBetweenWithNumIntegrationPoints",
    "A function's integral, by the trapezoid rule on so many points.",
    "Danger.integrateFunctionBetweenWithNumIntegrationPoints(Math.sin, 0, Math.pi, 1k) // ~2.000",
    on(
      "fn, min, max, points => Number",
      [fn("x"), number, number, number],
      ([f, min, max, points], context) => integrate(curveOf(f, context), min, max, points),
    ),
  ),
  declare(
    "[Danger.]integrateFunctionBetweenWithEpsilon",
    "A function's integral, by the trapezoid rule on points about epsilon apart.",
    "Danger.integrateFunctionBetweenWithEpsilon({|x| 1 / x}, 1, 2, 0.001) // ~0.6931",
    on(
      "fn, min, max, epsilon => Number",
      [fn("x"), number, number, number],
      ([f, min, max, epsilon], context) => {
        const points = Math.abs(max - min) / positive("epsilon", epsilon);
        return integrate(curveOf(f, context), min, max, Math.max(points, 2));
      },
    ),
  ),
  declare(
    "[Danger.]optimalAllocationGivenDiminishingMarginalReturnsForManyFunctions",
    "How to divide funds among uses, given each one's marginal return as a function of what it already has.",
    "Danger.optimalAllocationGivenDiminishingMarginalReturnsForManyFunctions([{|x| 3 / (1 + x)}, {|x| 1 / (1 + x)}], 10, 0.01) // [~8.0, ~2.0]",
    on(
      "fns, funds, increment => List(Number)",
      [listOf(fn("x")), number, number],
      ([fns, funds, increment], context) =>
        allocate(
          fns.map((f) => curveOf(f, context)),
          funds,
          increment,
          context,
        ),
    ),
  ),
];
