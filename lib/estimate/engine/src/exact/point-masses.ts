// Where a value has point masses, as far as that shows without sampling.
import { descriptorOf } from "../families/named.js";
import { bounds } from "../graph/bounds.js";
import { isOperation, isRounding, OPERATIONS, type Operation } from "../graph/operations.js";
import { isTruth } from "../graph/truth.js";
import type { Value } from "../graph/value.js";
import { bottomUp } from "../graph/walk.js";
import { formOf } from "./forms.js";

/** As `bounds` does, it ignores shared sources, so a place may turn out to have no mass. */
interface Places {
  listed: readonly number[];
  /** Whether any integer within the value's bounds is a place too. */
  integers: boolean;
  /** Whether there are surely no others. There are in `max(a, b) - a`, and in a sample set. */
  isComplete: boolean;
}

const NONE: Places = { listed: [], integers: false, isComplete: true };
const UNKNOWN: Places = { ...NONE, isComplete: false };
const INTEGERS: Places = { ...NONE, integers: true };

/** The most places, or pairs of places, that are listed for one node. */
const MAX_LISTED = 50_000;

const hasIntegers = ({ listed, integers }: Places): boolean =>
  integers || listed.some(Number.isInteger);

function union(parts: Places[]): Places {
  const listed = [...new Set(parts.flatMap((part) => part.listed))].slice(0, MAX_LISTED);
  return { listed, integers: parts.some((part) => part.integers), isComplete: false };
}

function ofArithmetic(kind: Operation, [a, b = { ...NONE, listed: [0] }]: Places[]): Places {
  const fits = a.listed.length * b.listed.length <= MAX_LISTED;
  const listed = fits ? a.listed.flatMap((x) => b.listed.map((y) => OPERATIONS[kind](x, y))) : [];
  // A factor of 0 decides the result, whatever the other operand is.
  const factors = kind === "multiply" ? [a, b] : kind === "divide" ? [a] : [];
  if (factors.some((factor) => factor.integers || factor.listed.includes(0))) listed.push(0);
  const isListed = fits && !a.integers && !b.integers;
  return {
    listed: [...new Set(listed)],
    integers: !isListed && hasIntegers(a) && hasIntegers(b),
    isComplete: isListed && a.isComplete && b.isComplete && kind !== "abs" && kind !== "power",
  };
}

const placesOf = bottomUp((node: Value, args: Places[]): Places => {
  const law = formOf(node).distribution;
  if (law) return { ...NONE, listed: law.points.map(([x]) => x) };
  if (isTruth(node)) return { ...NONE, listed: [0, 1] };
  if (isRounding(node.kind)) return INTEGERS;
  switch (node.kind) {
    case "source":
      return descriptorOf(node).family.isDiscrete ? INTEGERS : NONE;
    case "mixture":
    case "minimum":
    case "maximum":
      return union(args);
    case "weighted":
      return union(args.slice(0, args.length / 2));
    case "choose":
      return union(args.slice(1));
    case "given":
    case "truncate":
      return args[0];
    case "randomSum": {
      // Its draws may all be alike, or there may be none. Unlike integers may add up to any other.
      const [count, each] = args;
      const { listed } = ofArithmetic("multiply", [count, each]);
      return {
        listed,
        integers: each.integers || each.listed.some((x) => x !== 0 && Number.isInteger(x)),
        isComplete: false,
      };
    }
    case "correlated":
      return args[1];
    default:
      return isOperation(node.kind) ? ofArithmetic(node.kind, args) : UNKNOWN;
  }
});

/**
 * Whether a value can be exactly `x`, or undefined if only its samples can tell. As with `bounds`, a
 * shared source can make the chance 0 where the answer is true.
 *
 * @example
 * const { source, to } = model();
 * hasPointMass(multiply(source("bernoulli", 0.1), to(1, 10)), 0); // => true
 * hasPointMass(add(source("bernoulli", 0.1), to(1, 10)), 2); // => false
 */
export function hasPointMass(value: Value, x: number): boolean | undefined {
  const law = formOf(value).distribution;
  if (law?.points.some(([at]) => at === x)) return true;
  const [low, high] = bounds(value);
  if (!(x >= low && x <= high)) return false;
  // The list of a count ends where its chances underflow, so its family is asked instead.
  if (value.kind === "source") return descriptorOf(value).family.isDiscrete && Number.isInteger(x);
  const { listed, integers, isComplete } = law ? NONE : placesOf(value);
  if (listed.includes(x) || (integers && Number.isInteger(x))) return true;
  return isComplete ? false : undefined;
}
