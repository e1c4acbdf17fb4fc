// Each family is declared twice from one description: as one quantity, and under Sym.
import type { FamilyName, Value as Node, Operand } from "@ogive/estimate-engine";
import { mixture } from "../distributions/arithmetic.js";
import { Dist, nodeOf, type Quantity, toDist } from "../distributions/dist.js";
import { between, byMoments, interval, quantityOf, sourceOf } from "../distributions/families.js";
import type { Context } from "../evaluation/context.js";
import { type Declaration, declare, on, type Signature } from "./builtin.js";
import {
  list,
  number,
  numbers,
  optional,
  quantities,
  quantity,
  record,
  type Type,
} from "./types.js";

type Make = (source: Node, context: Context) => Dist;

const symbolic: Make = (source, context) => new Dist(context, "symbolic", source);

/** A family's name, parameters and doc, and the arguments and mean of its example. */
const FAMILIES: [FamilyName, string, string, string, string][] = [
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
];

/** The ways to give a family by its percentiles or its moments. */
function byDict(family: FamilyName, make: Make): Signature[] {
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
  family: FamilyName,
  parameters: string,
  type: Type<Quantity>,
  make: Make,
): Signature[] {
  const types = parameters.split(",").map(() => type);
  const plain = on(`${parameters} => Dist`, types, (args, context) =>
    make(sourceOf(family, args.map<Operand>(nodeOf), context), context),
  );
  return [plain, ...byDict(family, make)];
}

/** All the arguments of a mixture: its parts, and then perhaps a list of weights. */
const partsThenWeights: Type<[Quantity[], number[] | undefined]> = {
  name: `${quantity.name}, weights?: ${numbers.name}`,
  read(value) {
    const args = list.read(value) ?? [];
    const weights = numbers.read(args[args.length - 1]);
    const parts = quantities.read(weights ? args.slice(0, -1) : args);
    return parts && [parts, weights];
  },
};

const mixtures = ["mixture", "mx"].map((name) =>
  declare(
    `[Dist.]${name}`,
    "One of the parts, chosen at random. The weights are scaled to a sum of 1, and default to equal.",
    `mean(${name}(0, normal(8, 1), [3, 1])) // 2`,
    on("parts, weights => Dist", [quantities, optional(numbers)], ([parts, weights], context) =>
      mixture(parts, weights, context),
    ),
    on("...parts => Dist", [partsThenWeights], ([[parts, weights]], context) =>
      mixture(parts, weights, context),
    ),
  ),
);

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
