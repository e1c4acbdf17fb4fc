import {
  type Law,
  postOrder,
  saveNumber,
  serialize as saveQuantities,
  walk,
} from "@ogive/estimate-engine";
import { Builtin } from "../builtins/builtin.js";
import type { Curve, CurveLaw } from "../distributions/curve.js";
import { Dist } from "../distributions/dist.js";
import { Closure, type Template } from "../evaluation/closure.js";
import { Context } from "../evaluation/context.js";
import type { Bindings } from "../run.js";
import {
  Dict,
  Display,
  Domain,
  Duration,
  dictOf,
  Instant,
  Tagged,
  type Value,
} from "../values/value.js";
import { FORMAT, type Saved, type SavedCurve, type SavedNode, VERSION } from "./format.js";

/** A Map takes −0 for 0, so it is stood in for. */
const MINUS_ZERO = Symbol("-0");

type Item = Value | Template | Context | typeof MINUS_ZERO;

const itemOf = (part: Item): Item => (Object.is(part, -0) ? MINUS_ZERO : part);

const savedCurve = ({ xs, ys }: Curve): SavedCurve => ({ xs: [...xs], ys: [...ys] });

/** A function's body is saved as its text. */
function savedCode({ name, parameterNames, capturedNames, span }: Template): SavedNode {
  const body = span.source.text.slice(span.start, span.end);
  return {
    kind: "code",
    name,
    parameters: [...parameterNames],
    captures: [...capturedNames],
    body,
  };
}

function savedDist({ form, shape, order }: Dist, quantity: number): SavedNode {
  return {
    kind: "distribution",
    form,
    quantity,
    ...(shape && {
      shape: { ...savedCurve(shape.curve), points: shape.points.map(([x, y]) => [x, y]) },
    }),
    ...(order !== undefined && { order }),
  };
}

/** An item's own data, and its parts. It adds a distribution to `dists`. */
function split(item: Item, dists: Dist[]): [SavedNode, readonly Item[]] {
  if (item === MINUS_ZERO) return [{ kind: "number", value: saveNumber(-0) }, []];
  if (typeof item === "number") return [{ kind: "number", value: saveNumber(item) }, []];
  if (typeof item === "string") return [{ kind: "string", value: item }, []];
  if (typeof item === "boolean") return [{ kind: "boolean", value: item }, []];
  if (Array.isArray(item)) return [{ kind: "list" }, item];
  if (item instanceof Dict) return [{ kind: "dict", keys: [...item.keys()] }, [...item.values()]];
  if (item instanceof Instant || item instanceof Duration) {
    return [{ kind: item.type, value: saveNumber(item.ms) }, []];
  }
  if (item instanceof Domain) return [{ kind: "domain" }, [item.min, item.max]];
  if (item instanceof Tagged) return [{ kind: "tagged" }, [item.value, item.tags]];
  if (item instanceof Display) {
    return [{ kind: "display", type: item.type, variant: item.kind }, [item.fields]];
  }
  if (item instanceof Context) return [{ kind: "run", samples: item.samples, seed: item.seed }, []];
  if (item instanceof Dist) return [savedDist(item, dists.push(item) - 1), [item.context]];
  if (item instanceof Builtin) return [{ kind: "builtin", name: item.name }, []];
  if (item instanceof Closure) {
    const { template, parameters, captured } = item;
    const bounded = parameters.flatMap(({ domain }, i) => (domain ? [i] : []));
    const domains = parameters.flatMap(({ domain }) => domain ?? []);
    return [{ kind: "function", bounded }, [template, ...domains, ...captured]];
  }
  if (item instanceof Object && "capturedNames" in item) return [savedCode(item), [item.context]];
  throw new TypeError(
    "serialize takes a value of the language, such as a run's result or bindings",
  );
}

function originsOf(dists: Dist[]): Saved["origins"] {
  const contexts = [...new Set(dists.map(({ context }) => context))];
  return walk(dists.map(({ node }) => node)).flatMap((node, index): Saved["origins"] => {
    const origin = contexts.map((context) => context.originOf(node)).find(Boolean);
    return origin ? [[index, origin.name, origin.line]] : [];
  });
}

const isBindings = (value: Value | Bindings): value is Bindings =>
  Boolean(value) && Object.getPrototypeOf(value) === null;

/**
 * A value as data that JSON can hold, with nothing lost. What is used twice is stored once.
 *
 * @param value - any value, or a run's bindings, which are saved as a dict
 * @example
 * const saved = JSON.stringify(serialize(run("x = 1 to 10; {|y| x + y}").result));
 * call(deserialize(JSON.parse(saved)), [1]).quantile(0.95); // => ~11.000
 */
export function serialize(value: Value | Bindings): Saved {
  const dists: Dist[] = [];
  const found = new Map<Item, [SavedNode, Item[]]>();
  const order = postOrder<Item>([itemOf(isBindings(value) ? dictOf(value) : value)], (item) => {
    const [node, parts] = split(item, dists);
    const items = parts.map(itemOf);
    found.set(item, [node, items]);
    return items;
  });
  const indices = new Map(order.map((item, i) => [item, i]));
  const nodes = order.map((item) => {
    const [node, parts] = found.get(item) as [SavedNode, Item[]];
    return parts.length > 0
      ? { ...node, parts: parts.map((part) => indices.get(part) as number) }
      : node;
  });
  // The only laws that the language makes are those of curves.
  const saveLaw = (law: Law): SavedCurve => savedCurve((law as CurveLaw).curve);
  const quantities = saveQuantities(
    dists.map(({ node }) => node),
    saveLaw,
  );
  return { format: FORMAT, version: VERSION, nodes, quantities, origins: originsOf(dists) };
}
