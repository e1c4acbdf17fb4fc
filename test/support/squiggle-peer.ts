// Runs a program here and on Squiggle 0.10, and finds where the two disagree.
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { call, Dict, run, untagged } from "@ogive/estimate-squiggle";
import { run as runOnPeer } from "@quri/squiggle-lang";

/** A module that the peer's package does not export. */
export function peerModule(path) {
  const index = pathToFileURL(createRequire(import.meta.url).resolve("@quri/squiggle-lang"));
  return import(new URL(path, index).href);
}

const SAMPLES = 1000;
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];
const MORE_SEEDS = SEEDS.map((seed) => seed + SEEDS.length);
/** Student's t passes this once in 2,000 times at 7 degrees of freedom, the fewest that occur. */
const MAX_T = 6;
const ROUNDING = 1e-12;
const LEVELS = [0.05, 0.25, 0.5, 0.75, 0.95];

// Each side's value becomes a tree of plain objects with the same keys.

function quantiles(quantile) {
  return Object.fromEntries(LEVELS.map((p) => [`quantile(${p})`, quantile(p)]));
}

const entries = (pairs) => ({
  keys: pairs.map(([key]) => key).join(),
  ...Object.fromEntries(pairs.map(([key, value]) => [`.${key}`, value])),
});

const average = (xs) => xs.reduce((sum, x) => sum + x, 0) / xs.length;

/** A list of samples is compared as a whole. */
function items(values) {
  const isSamples = values.length >= SAMPLES && values.every((x) => typeof x === "number");
  return { length: values.length, ...(isSamples ? { mean: average(values) } : values) };
}

function ourTree(tagged) {
  const value = untagged(tagged);
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return items(value.map(ourTree));
  switch (value.type) {
    case "dict":
      return entries([...value].map(([key, part]) => [key, ourTree(part)]));
    case "distribution":
      return quantiles((p) => value.quantile(p));
    case "date":
    case "duration":
      return { [value.type]: value.ms };
    case "table": {
      const { data, columns } = value.fields.toJSON();
      return {
        cells: data.map((row) => columns.map((column) => ourTree(call(column.get("fn"), [row])))),
      };
    }
    default:
      return { type: value.type };
  }
}

function unwrap({ ok, value }) {
  if (!ok) throw new Error(`Squiggle 0.10 fails: ${value}`);
  return value;
}

function peerTree({ tag, value }, environment) {
  const tree = (part) => peerTree(part, environment);
  switch (tag) {
    case "Number":
    case "String":
    case "Bool":
      return value;
    case "Array":
      return items(value.getValues().map(tree));
    case "Dict":
      return entries(value.entries().map(([key, part]) => [key, tree(part)]));
    case "Dist":
      return quantiles((p) => unwrap(value.inv(environment, p)));
    case "Date":
    case "Duration":
      return { [tag.toLowerCase()]: value.toMs() };
    case "TableChart":
      return { cells: value.items(environment).map((row) => row.map(unwrap).map(tree)) };
    default:
      return { type: tag === "Lambda" ? "function" : tag.toLowerCase() };
  }
}

function leaves(tree, path = "") {
  if (typeof tree !== "object") return [[path, tree]];
  return Object.entries(tree).flatMap(([key, part]) => leaves(part, `${path} ${key}`));
}

/** A program's result, or its bindings if it has none, as a map from paths to simple values. */
export function here(source, seed = 1) {
  const model = run(source, { samples: SAMPLES, seed });
  const value = model.result ?? new Dict(Object.entries(model.bindings));
  model.summarize(value);
  return new Map(leaves(ourTree(value)));
}

export async function there(source, seed = 1) {
  const environment = { sampleCount: SAMPLES, xyPointLength: 1000, seed: String(seed) };
  const { result, bindings } = unwrap((await runOnPeer(source, { environment })).result);
  return new Map(
    leaves(peerTree(result.tag === "Void" ? bindings.asValue() : result, environment)),
  );
}

const isClose = (a, b) => Object.is(a, b) || Math.abs(a - b) <= ROUNDING * Math.abs(b);
const isSame = (a, b) => (typeof a === "number" && typeof b === "number" ? isClose(a, b) : a === b);

function varianceOfMean(xs) {
  const mean = average(xs);
  return average(xs.map((x) => (x - mean) ** 2)) / (xs.length - 1);
}

/** Whether one value's runs here and there agree: by Welch's test, or for other than numbers by overlap. */
function agree(ours, theirs, slack) {
  if (![...ours, ...theirs].every(Number.isFinite)) return ours.some((x) => theirs.includes(x));
  const [a, b] = [average(ours), average(theirs)];
  const error = Math.sqrt(varianceOfMean(ours) + varianceOfMean(theirs));
  return isClose(a, b) || Math.abs(a - b) <= MAX_T * error + slack * Math.max(1, Math.abs(b));
}

async function runBoth(source, seeds) {
  const runs = [];
  for (const seed of seeds) runs.push([here(source, seed), await there(source, seed)]);
  return runs;
}

/**
 * Where a program's results differ by more than rounding and sampling explain. The sampling error of
 * each number is measured, by running both sides with several seeds. A model has thousands of numbers,
 * so a difference must show again with new seeds.
 *
 * @param slack - the error of the peer's own approximations, relative for results above 1
 */
export async function disagreements(source, slack = 0) {
  const [[ours, theirs]] = await runBoth(source, [0]);
  const paths = [...new Set([...ours.keys(), ...theirs.keys()])];
  let open = paths.filter((path) => !isSame(ours.get(path), theirs.get(path)));
  for (const seeds of [SEEDS, MORE_SEEDS]) {
    const runs = open.length > 0 ? await runBoth(source, seeds) : [];
    const at = (side, path) => runs.map((both) => both[side].get(path));
    open = open.filter((path) => !agree(at(0, path), at(1, path), slack));
  }
  return open.map(
    (path) => `result${path} is ${ours.get(path)} here and ${theirs.get(path)} there`,
  );
}
