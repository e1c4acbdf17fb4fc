// Each family is declared twice from one description: as one quantity, and under Sym.
import type { Operand } from "@ogive/estimate-engine";
import { families } from "@ogive/estimate-families";
import { mixture } from "../distributions/arithmetic.js";
import { Dist, nodeOf, type Quantity, toDist } from "../distributions/dist.js";
import {
  between,
  byMoments,
  interval,
  type Make,
  quantityOf,
  sourceOf,
  studentT,
} from "../distributions/families.js";
import { type Declaration, declare, on, type Signature } from "./builtin.js";
import { byPercentiles, fromPercentiles } from "./dist-percentiles.js";
import { list, number, optional, quantities, quantity, record, type Type } from "./types.js";

const symbolic: Make = (source, context) => new Dist(context, "symbolic", source);

/** A family's name, parameters and doc, and the arguments and mean of its example. */
const FAMILIES: [string, string, string, string, string][] = [
  ["normal", "mean, stdev", "A normal distribution.", "{p5: 4, p95: 10}", "7"],
  ["lognormal", "mu, sigma", "A distribution whose logarithm is normal.", "0, 1", "~1.6487"],
  ["uniform", "low, high", "An even spread between two bounds.", "10, 12", "11"],
  ["beta", "alpha, beta", "A beta distribution, between 0 and 1.", "1, 3", "0.25"],
  ["cauchy", "location, scale", "A Cauchy distribution, which has no mean.", "5, 1", "NaN"],
  ["gamma", "shape, scale", "A gamma distribution, by its shape and scale.", "5, 2", "10"],
  ["logistic", "location, scale", "A logistic distribution.", "5, 1", "5"],
  ["exponential", "rate", "The wait for an event that comes at a steady rate.", "2", "0.5"],
  ["bernoulli", "p", "1 with the probability p, and otherwise 0.", "0.25", "0.25"],
  ["triangular", "low, mode, high", "A triangular distribution.", "3, 5, 10", "~6.000"],
  ["pert", "low, mode, high", "A smooth hump between two bounds.", "0, 3, 12", "~4.000"],
  ["weibull", "shape, scale", "A Weibull distribution, as of a time to failure.", "1, 3", "~3.000"],
  ["pareto", "shape, minimum", "A power law above a least value.", "3, 2", "~3.000"],
  ["logUniform", "low, high", "An even spread of the logarithm.", "1, 10", "~3.9087"],
  ["poisson", "mean", "The number of events that come at random.", "3", "~3.000"],
  [
    "binomial",
    "n, p",
    "The successes in n trials that each have the chance p.",
    "40, 0.25",
    "~10.000",
  ],
];

/** 0.10's ways to give a family by a dict, which ignore any other keys. */
function byDict(family: string, make: Make): Signature[] {
  if (family !== "normal" && family !== "lognormal" && family !== "beta") return [];
  const moments = on(
    "moments => Dist",
    [record({ mean: number, stdev: number })],
    ([{ mean, stdev }], context) =>
      make(sourceOf(family, byMoments(family, mean, stdev), context), context),
  );
  if (family === "beta") return [moments];
  const percentiles = [5, 10, 25].map((percent) => {
    const [low, high] = [`p${percent}`, `p${100 - percent}`];
    return on(
      "percentiles => Dist",
      [record({ [low]: number, [high]: number })],
      ([given], context) =>
        make(between(family, given[low], given[high], percent / 100, context), context),
    );
  });
  return [...percentiles, moments];
}

function signaturesOf(
  family: string,
  parameters: string,
  type: Type<Quantity>,
  make: Make,
): Signature[] {
  const types = parameters.split(",").map(() => type);
  const plain = on(`${parameters} => Dist`, types, (args, context) =>
    make(sourceOf(family, args.map<Operand>(nodeOf), context), context),
  );
  return [plain, ...byDict(family, make), ...byPercentiles(family, make)];
}

/** All the arguments of a mixture: its parts, and then perhaps a list of weights. */
const partsThenWeights: Type<[Quantity[], Quantity[] | undefined]> = {
  name: `${quantity.name}, weights?: ${quantities.name}`,
  read(value) {
    const args = list.read(value) ?? [];
    const weights = quantities.read(args[args.length - 1]);
    const parts = quantities.read(weights ? args.slice(0, -1) : args);
    return parts && [parts, weights];
  },
};

const mixtures = ["mixture", "mx"].map((name) =>
  declare(
    `[Dist.]${name}`,
    "One of the parts, chosen at random. The weights are scaled to a sum of 1, default to equal, and may be uncertain.",
    `mean(${name}(0, normal(8, 1), [3, 1])) // 2`,
    on("parts, weights => Dist", [quantities, optional(quantities)], ([parts, weights], context) =>
      mixture(parts, weights, context),
    ),
    on("...parts => Dist", [partsThenWeights], ([[parts, weights]], context) =>
      mixture(parts, weights, context),
    ),
  ),
);

/** Parameters to try, so that each family has an example with no list to keep. */
const TRIALS = [
  [3, 2, 2, 2],
  [0.5, 1, 1, 1],
  [3, 0.5],
  [0, 3, 1, 1],
];

const wholeLibrary = Object.entries(families).map(([name, family]) => {
  const { parameterNames, parameterDescriptions } = family;
  const parameters = parameterNames.map((each, i) => `\`${each}\`: ${parameterDescriptions[i]}.`);
  const example = TRIALS.map((trial) => trial.slice(0, parameterNames.length)).find((trial) =>
    family.isValid(...trial),
  );
  return declare(
    `Family.${name}`,
    `The library's ${family.familyName} family. ${parameters.join(" ")}`,
    `typeOf(Family.${name}(${example?.join(", ")})) // "Distribution"`,
    on(
      `${parameterNames.join(", ")} => Dist`,
      parameterNames.map(() => quantity),
      (args, context) => quantityOf(context.model.source(family, ...args.map(nodeOf)), context),
    ),
  );
});

const FROM_ZERO =
  "a range from 0 is a normal distribution, with 5% below 0; to stay above 0, raise the lower bound or use truncateLeft";

export const distFamilies: Declaration[] = [
  ...FAMILIES.flatMap(([family, parameters, doc, args, mean]) => [
    declare(
      `[Dist.]${family}`,
      `${doc} A parameter may be a distribution.`,
      `mean(${family}(${args})) // ${mean}`,
      ...signaturesOf(family, parameters, quantity, quantityOf),
    ),
    declare(
      `Sym.${family}`,
      `${doc} It is drawn afresh at each use.`,
      `mean(Sym.${family}(${args})) // ${mean}`,
      ...signaturesOf(family, parameters, number, symbolic),
    ),
  ]),
  declare(
    "[Dist.]studentT",
    "Student's t, which has heavier tails than a normal. A parameter may be a distribution.",
    "median(studentT(3, 10, 2)) // 10",
    on("df => Dist", [quantity], ([df], context) => studentT(nodeOf(df), 0, 1, context)),
    on(
      "df, location, scale => Dist",
      [quantity, quantity, quantity],
      ([df, location, scale], context) =>
        studentT(nodeOf(df), nodeOf(location), nodeOf(scale), context),
    ),
  ),
  fromPercentiles,
  ...wholeLibrary,
  declare(
    "[Dist.]to",
    "Has these 5th and 95th percentiles: a lognormal if both are above 0, and otherwise a normal.",
    "median(1 to 100) // ~10.000",
    on("p5, p95 => Dist", [quantity, quantity], ([low, high], context) => {
      if (low === 0) context.warn("below-zero", FROM_ZERO);
      return quantityOf(interval(nodeOf(low), nodeOf(high), context), context);
    }),
  ),
  declare(
    "[Sym.]pointMass",
    "A distribution that is always this number.",
    "mean(pointMass(0.5)) // 0.5",
    on("x => Dist", [number], ([x], context) => toDist(x, context)),
  ),
  declare(
    "Dist.make",
    "A number as a point mass, or a distribution as it is.",
    "Dist.make(5) // PointMass(5)",
    on("x => Dist", [quantity], ([x], context) => toDist(x, context)),
  ),
  ...mixtures,
];
