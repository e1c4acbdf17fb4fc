// Saved data is untrusted: every field is checked before it is used.
import { shortened } from "@ogive/estimate-text";
import { isCount, isPositive } from "@ogive/core-domain";
import {
  type Law,
  loadNumber,
  deserialize as loadQuantities,
  type Value as Node,
  walk,
} from "@ogive/estimate-engine";
import { families } from "@ogive/estimate-families";
import { library } from "../builtins/registry.js";
import { Curve, CurveLaw } from "../distributions/curve.js";
import { Dist, FORMS } from "../distributions/dist.js";
import { Shape } from "../distributions/shape.js";
import { messageOf } from "../errors.js";
import { Closure, type Template } from "../evaluation/closure.js";
import { Context, type Origin } from "../evaluation/context.js";
import { templateOf } from "../evaluation/from-text.js";
import {
  DISPLAY_TYPES,
  Dict,
  Display,
  Domain,
  Duration,
  Instant,
  isOrdered,
  Tagged,
  type Value,
} from "../values/value.js";
import {
  FORMAT,
  type Saved,
  type SavedCurve,
  type SavedNode,
  type SavedShape,
  VERSION,
} from "./format.js";

type Item = Value | Template | Context;

function need(condition: unknown, what: string): asserts condition {
  if (!condition) throw new TypeError(`expected ${what}`);
}

const isString = (x: unknown): x is string => typeof x === "string";
const isIndex = (x: number, length: number): boolean => isCount(x) && x < length;
const isTemplate = (item: Item): item is Template =>
  item instanceof Object && "capturedNames" in item;
const isValue = (item: Item): item is Value => !(item instanceof Context || isTemplate(item));

function all<T>(list: readonly T[], test: (item: T) => boolean): boolean {
  return Array.isArray(list) && Array.from(list).every(test);
}

function loadCurve({ xs, ys }: SavedCurve): Curve {
  need(all(xs, Number.isFinite) && all(ys, Number.isFinite), "a curve of finite numbers");
  need(xs.length === ys.length && xs.every((x, i) => !(x < xs[i - 1])), "a curve in order");
  return new Curve([...xs], [...ys]);
}

function loadLaw(saved: unknown): Law {
  const curve = loadCurve(saved as SavedCurve);
  need(curve.ys.every((y) => y >= 0) && isPositive(curve.area), "a density with an area");
  return new CurveLaw(curve);
}

function loadShape(saved: SavedShape): Shape {
  need(
    all(saved.points, (point) => all(point, Number.isFinite) && point.length === 2),
    "point masses",
  );
  return new Shape(loadCurve(saved), saved.points);
}

/** What the distributions and functions of one saved value share. */
interface Shared {
  roots: Node[];
  origins: WeakMap<Node, Origin>;
  firstSource: number;
}

function loadShared({ quantities, origins }: Saved): Shared {
  const roots = loadQuantities(quantities, loadLaw, Object.values(families));
  const nodes = walk(roots);
  const fits = ([index, name, line]: Saved["origins"][number]): boolean =>
    isIndex(index, nodes.length) && isString(name) && isCount(line);
  need(all(origins, fits), "origins with an index, a name and a line");
  return {
    roots,
    origins: new WeakMap(origins.map(([index, name, line]) => [nodes[index], { name, line }])),
    firstSource: nodes.reduce(
      (next, node) => ("id" in node ? Math.max(next, node.id + 1) : next),
      0,
    ),
  };
}

function loadFunction(bounded: number[], [template, ...rest]: Item[]): Closure {
  need(isTemplate(template) && rest.every(isValue), "code, and then values");
  const { parameterNames, capturedNames } = template;
  const fits = (at: number, i: number): boolean =>
    isIndex(at, parameterNames.length) && rest[i] instanceof Domain;
  need(Array.isArray(bounded) && bounded.every(fits), "a domain for each bounded parameter");
  need(rest.length === bounded.length + capturedNames.length, "a value for each captured name");
  const domains = new Map(bounded.map((at, i) => [at, rest[i] as Domain]));
  const parameters = parameterNames.map((name, i) => ({ name, domain: domains.get(i) }));
  return new Closure(template, parameters, rest.slice(bounded.length));
}

/** A node that needs no run. */
function loadData(node: SavedNode, parts: Value[]): Value {
  const [first, second] = parts;
  switch (node.kind) {
    case "number":
      return loadNumber(node.value);
    case "date":
      return new Instant(loadNumber(node.value));
    case "duration":
      return new Duration(loadNumber(node.value));
    case "string":
    case "boolean":
      need(typeof node.value === node.kind, `a ${node.kind}`);
      return node.value;
    case "list":
      return parts;
    case "dict":
      need(all(node.keys, isString) && node.keys.length === parts.length, "a key for each value");
      return new Dict(node.keys.map((key, i) => [key, parts[i]]));
    case "domain":
      need(isOrdered(first) && isOrdered(second), "the two ends of a domain");
      return new Domain(first, second);
    case "tagged":
      need(!(first instanceof Tagged) && second instanceof Dict, "a value and its tags");
      return new Tagged(first, second);
    case "display":
      need(DISPLAY_TYPES.includes(node.type) && isString(node.variant), "a type of display");
      need(first instanceof Dict, "the fields of a display");
      return new Display(node.type, node.variant, first);
    case "builtin":
      return library.builtin(node.name);
    default:
      throw new TypeError(`${shortened(String(node.kind))} is no kind of node`);
  }
}

function loadNode(node: SavedNode, parts: Item[], { roots, origins, firstSource }: Shared): Item {
  const [context] = parts;
  switch (node.kind) {
    case "run":
      need(isCount(node.samples) && Number.isFinite(node.seed), "a count of samples and a seed");
      return new Context({ samples: node.samples, seed: node.seed }, firstSource, origins);
    case "distribution": {
      const { form, quantity, shape, order } = node;
      need(context instanceof Context && FORMS.includes(form), "a run and a form");
      need(isIndex(quantity, roots.length), "the index of a quantity");
      need(order === undefined || isCount(order), "a whole number for the order");
      return new Dist(
        context,
        form,
        roots[quantity],
        shape === undefined ? shape : loadShape(shape),
        order,
      );
    }
    case "code": {
      const { name, parameters, captures, body } = node;
      need(
        context instanceof Context && isString(name) && isString(body),
        "a run, a name and a body",
      );
      need(all(parameters, isString) && all(captures, isString), "lists of names");
      const template = templateOf(
        { name, parameters: [...parameters], body },
        captures,
        context,
        library,
      );
      need(template.capturedNames.join() === captures.join(), "the names that the body captures");
      return template;
    }
    case "function":
      return loadFunction(node.bounded, parts);
    default:
      need(parts.every(isValue), "parts that are values");
      return loadData(node, parts);
  }
}

/**
 * Restores what `serialize` saved. Distributions keep their draws and their shared sources.
 *
 * @throws a TypeError that says where the data is damaged, or that its version is unknown
 * @example
 * deserialize(serialize(run("[1 / 0, 2]").result)); // => [Infinity, 2]
 */
export function deserialize(saved: Saved): Value {
  if (saved?.format !== FORMAT) {
    throw new TypeError(`the data is no saved Squiggle value: its format must be "${FORMAT}"`);
  }
  if (saved.version !== VERSION) {
    const version = shortened(`${JSON.stringify(saved.version)}`);
    throw new TypeError(
      `the saved value has the format version ${version}, and only ${VERSION} can be read`,
    );
  }
  let place = "in its distributions";
  try {
    const shared = loadShared(saved);
    const items: Item[] = [];
    place = "in its nodes";
    need(Array.isArray(saved.nodes) && saved.nodes.length > 0, "a list of one or more");
    for (const node of saved.nodes) {
      place = `at node ${items.length}`;
      need(typeof node?.kind === "string", "an object with a kind");
      const { parts = [] } = node;
      need(
        all(parts, (index) => isIndex(index, items.length)),
        "parts that are earlier nodes",
      );
      items.push(
        loadNode(
          node,
          parts.map((index) => items[index]),
          shared,
        ),
      );
    }
    const root = items[items.length - 1];
    need(isValue(root), "a value at the end");
    return root;
  } catch (cause) {
    throw new TypeError(`the saved value is damaged ${place}: ${messageOf(cause)}`, { cause });
  }
}
