// What models of 2022 call, and later versions of the language dropped.
import { byMoments, quantityOf, sourceOf } from "../distributions/families.js";
import { symbolOf } from "../distributions/symbol.js";
import { Closure, domainOf } from "../evaluation/closure.js";
import { unquoted } from "../values/text.js";
import { type Declaration, declare, on } from "./builtin.js";
import { ofHeights } from "./point-set.js";
import { any, anyFn, dist, listOf, number, record } from "./types.js";

/** Each builtin's older names. */
export const RENAMED: ReadonlyMap<string, string[]> = new Map(
  Object.entries({
    "Sym.pointMass": ["delta"],
    "Dist.to": ["credibleIntervalToDistribution"],
    "Dist.truncateLeft": ["leftTruncate"],
    "Dist.truncateRight": ["rightTruncate"],
    "Dist.sparkline": ["toSparkline"],
    "Dist.dotMultiply": ["scaleMultiply"],
    "Dist.dotPow": ["scalePow"],
    "Dist.dotExp": ["scaleExp"],
    "Dist.dotLog": ["scaleLog"],
    "SampleSet.fromDist": ["toSampleSet"],
    "SampleSet.fromList": ["fromSamples"],
    "PointSet.fromDist": ["toPointSet"],
    "PointSet.makeContinuous": ["toContinuousPointSet"],
    "PointSet.makeDiscrete": ["toDiscretePointSet"],
    "Date.make": ["makeFromYear", "makeDateFromYear", "Date.makeFromYear"],
    "Duration.fromYears": ["years"],
    "Duration.fromDays": ["days"],
    "Duration.fromHours": ["hours"],
    "Duration.fromMinutes": ["minutes"],
    "Dict.merge": ["merge"],
    "Dict.keys": ["keys"],
    "Dict.values": ["values"],
    "Danger.factorial": ["factorial"],
  }),
);

export const OLD_NAMES: ReadonlySet<string> = new Set([...RENAMED.values()].flat());

export const dialect: Declaration[] = [
  declare(
    "lognormalFromMeanAndStdDev",
    "The lognormal distribution with this mean and standard deviation.",
    "stdev(lognormalFromMeanAndStdDev(5, 2)) // ~2.000",
    on("mean, stdev => Dist", [number, number], ([mean, stdev], context) =>
      quantityOf(sourceOf("lognormal", byMoments("lognormal", mean, stdev), context), context),
    ),
  ),
  declare(
    "toString",
    "A value as text. A distribution of a plain family shows its parameters.",
    'toString(normal(5, 2)) // "Normal(5,2)"',
    on("x => String", [dist], ([x]) => (x.form !== "pointSet" && symbolOf(x.node)) || x.toString()),
    on("value => String", [any], ([value]) => unquoted(value)),
  ),
  ofHeights("scaleLog", Math.log, "The natural logarithm of each height.", "~0.04605"),
  ofHeights("scaleLog10", Math.log10, "The logarithm of each height in the base 10.", "~0.02000"),
  declare(
    "declare",
    "The function, with a domain for each of its parameters.",
    "declare({fn: {|t| 2 * t}, inputs: [{min: 0, max: 10}]})(4) // 8",
    on(
      "declaration => Function",
      [record({ fn: anyFn, inputs: listOf(record({ min: any, max: any })) })],
      ([{ fn, inputs }]) => {
        if (!(fn instanceof Closure && fn.accepts(inputs.length))) {
          throw new TypeError(
            "declare needs a function of the model, and an input for each parameter",
          );
        }
        const domains = inputs.map(({ min, max }) => domainOf([min, max]));
        const parameters = fn.parameters.map(({ name }, i) => ({ name, domain: domains[i] }));
        return new Closure(fn.template, parameters, fn.captured);
      },
    ),
  ),
];
