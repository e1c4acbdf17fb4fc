// Booleans, the functions of any value, and the system's settings.
import { negate, uncertainEquality } from "../distributions/questions.js";
import { areEqual } from "../values/equal.js";
import { textOf } from "../values/text.js";
import { typeName } from "../values/value.js";
import { constant, type Declaration, declare, on, onNumbers } from "./builtin.js";
import { strings } from "./string.js";
import { any, boolean, fn, optional, string } from "./types.js";

const booleans: Declaration[] = [
  declare(
    "[Boolean.]and",
    "The operator `&&`.",
    "true && false // false",
    on("a, b => Boolean", [boolean, boolean], ([a, b]) => a && b),
  ),
  declare(
    "[Boolean.]or",
    "The operator `||`.",
    "true || false // true",
    on("a, b => Boolean", [boolean, boolean], ([a, b]) => a || b),
  ),
  declare(
    "[Boolean.]not",
    "The operator `!`.",
    "!true // false",
    on("x => Boolean", [boolean], ([x]) => !x),
  ),
];

const general: Declaration[] = [
  declare(
    "[Common.]equal",
    "The operator `==`. Lists and dicts are compared by content, and tags are ignored. A number and a distribution that can be exactly that number give an uncertain truth.",
    "{a: [1], b: 2} == {b: 2, a: [1]} // true",
    onNumbers("a, b => Boolean", (a, b) => a === b),
    on(
      "a, b => Boolean|Dist",
      [any, any],
      ([a, b], context) => uncertainEquality(a, b, context) ?? areEqual(a, b, context.budget),
    ),
  ),
  declare(
    "[Common.]unequal",
    "The operator `!=`.",
    '1 != "1" // true',
    onNumbers("a, b => Boolean", (a, b) => a !== b),
    on("a, b => Boolean|Dist", [any, any], ([a, b], context) => {
      const truth = uncertainEquality(a, b, context);
      return truth ? negate(truth, context) : !areEqual(a, b, context.budget);
    }),
  ),
  declare(
    "[Common.]typeOf",
    "The name of a value's type.",
    'typeOf(1 to 10) // "Distribution"',
    on("value => String", [any], ([value]) => typeName(value)),
  ),
  declare(
    "[Common.]inspect",
    "Writes a value to the log, and gives it back.",
    'inspect(6 * 7, "answer") // 42',
    on("value, label => Any", [any, optional(string)], ([value, label], { log, budget }) => {
      const line = label === undefined ? textOf(value) : `${label}: ${textOf(value)}`;
      budget.work(line.length);
      log(line);
      return value;
    }),
  ),
  declare(
    "[Common.]throw",
    "Stops with an error.",
    'try({|| throw("no data")}, {|| 0}) // 0',
    on("message => Never", [optional(string)], ([message = "the model called throw"]) => {
      throw new Error(message);
    }),
  ),
  declare(
    "[Common.]try",
    "A function's result, or the fallback's if it fails. Passing a limit cannot be caught.",
    'try({|| List.first([])}, {|| "none"}) // "none"',
    on("fn, fallback => Any", [fn(), fn()], ([first, fallback], context) =>
      context.attempt(
        () => first.call([], context),
        () => fallback.call([], context),
      ),
    ),
  ),
];

const system: Declaration[] = [
  declare(
    "System.sampleCount",
    "How many samples the run draws.",
    "System.sampleCount() // 10000",
    on("=> Number", [], (_, { samples }) => samples),
  ),
  constant(
    "System.version",
    "The version of Squiggle whose language this is.",
    'System.version // "0.10.0"',
    "0.10.0",
  ),
];

export const common: Declaration[] = [...booleans, ...strings, ...general, ...system];
