// A comparison or a correlated pair, beside the plain sum of the same inputs.
import type * as Engine from "@ogive/estimate-engine";
import { ours } from "../load.js";
import { printTable, race, type Work } from "../measure.js";

const SAMPLES = 1e6;

const { add, estimate, greater, model } = ours<typeof Engine>("estimate/engine");

const INPUTS: Record<string, (make: Engine.Model) => Engine.Value> = {
  normal: ({ normal }) => normal(5, 2),
  lognormal: ({ to }) => to(2, 9),
  beta: ({ beta }) => beta(2, 5),
  gamma: ({ source }) => source("gamma", 2.5, 1),
  bernoulli: ({ source }) => source("bernoulli", 0.3),
  "mixture with a point mass": ({ mixture, to }) => mixture([0, to(2, 9)]),
  "sum of two lognormals": ({ to }) => add(to(2, 9), to(1, 3)),
};

type Combine = (pair: Engine.Value[], make: Engine.Model) => Engine.Value;

const WAYS: Combine[] = [
  ([a, b]) => add(a, b),
  ([a, b]) => greater(a, b),
  (pair, { correlate }) => correlate(pair, 0.7).reduce((a, b) => add(a, b)),
];

export default function modelling(filter: string): void {
  const cases = Object.entries(INPUTS).filter(([name]) => name.includes(filter));
  const rows = cases.map(([name, input]) => {
    const works = WAYS.map(
      (combine): Work =>
        () => {
          const make = model();
          const value = combine([input(make), input(make)], make);
          return estimate(value, { samples: SAMPLES, exact: false }).mean;
        },
    );
    const [plain, ...others] = race(works, SAMPLES, 3);
    return [name, plain, ...others.flatMap((time) => [time, time / plain])];
  });
  printTable(
    "Two inputs of each kind, made to sample 1,000,000 times with all set-up included, ns a sample",
    ["Inputs", "a + b", "a > b", "Ratio", "a + b, correlated", "Ratio"],
    rows,
  );
}
