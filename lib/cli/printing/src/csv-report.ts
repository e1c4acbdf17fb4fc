// What `ogive run --csv` prints: a column for each distribution, and a row for each sample.
import {
  Dict,
  Display,
  Dist,
  isList,
  jointSamples,
  type List,
  printable,
  type Run,
  untagged,
  type Value,
} from "@ogive/estimate-squiggle";
import { columnsOf } from "@ogive/estimate-views/displays";
import { field, isHidden } from "@ogive/estimate-views/values";

type Column = [name: string, value: Dist | number];

const CELLS_AT_ONCE = 20_000;

/**
 * The distributions in a value, named by their paths.
 *
 * @param depth - how many levels down a number counts too
 */
function columnsIn(model: Run, tagged: Value, path: string, depth: number): Column[] {
  const value = untagged(tagged);
  if (value instanceof Dist || (typeof value === "number" && depth >= 0))
    return [[path || "result", value]];
  if (isList(value))
    return value.flatMap((item, i) =>
      columnsIn(model, item, `${path || "result"}[${i}]`, depth - 1),
    );
  if (value instanceof Display && value.type === "table")
    return columnsInTable(model, value, path || "result");
  if (!(value instanceof Dict)) return [];
  return [...value].flatMap(([key, part]) =>
    isHidden(part) ? [] : columnsIn(model, part, path ? `${path}.${key}` : key, depth - 1),
  );
}

/** A table's cells that are distributions, named as if it were a list of dicts. */
function columnsInTable(model: Run, { fields }: Display, path: string): Column[] {
  const rows = field(fields, "data") as List;
  const cells = columnsOf(fields).flatMap(({ name, cellAt }) =>
    rows.map((row, i) => [`${path}[${i}].${name}`, untagged(cellAt(row))] as const),
  );
  model.summarize(cells.map(([, cell]) => cell));
  return cells.flatMap(([name, cell]): Column[] => (cell instanceof Dist ? [[name, cell]] : []));
}

/** A number directly in the result has a column too, so that setting an input to one does not move the others. */
function columnsFor(model: Run): Column[] {
  const places: [Value | undefined, number][] = [
    [model.result, 1],
    [new Dict(Object.entries(model.bindings)), -1],
  ];
  for (const [value = "", depth] of places) {
    // This gives the limits, faults and warnings that a page would.
    model.summarize(value);
    const columns = columnsIn(model, value, "", depth);
    if (columns.some(([, each]) => each instanceof Dist)) return columns;
  }
  throw new Error("--csv needs a distribution in the result, or in a variable");
}

/** A spreadsheet runs a cell that begins with one of these signs. In some countries, ";" ends a cell too. */
const FORMULA = /(^|[;\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

function heading(name: string): string {
  const text = printable(name).replace(FORMULA, "$1'");
  return /[",;\n]|^\s|\s$|^$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function* rowsOf(
  headings: string[],
  columns: (Float64Array | number)[],
  count: number,
): Generator<string> {
  yield `${headings.join()}\n`;
  const step = Math.ceil(CELLS_AT_ONCE / columns.length);
  for (let start = 0; start < count; start += step) {
    let text = "";
    for (let i = start; i < Math.min(start + step, count); i++)
      text += `${columns.map((column) => (typeof column === "number" ? column : column[i])).join()}\n`;
    yield text;
  }
}

/** All the sampling is done at once, so that a fault leaves no part of a file. */
export function csvReport(model: Run): Iterable<string> {
  const columns = columnsFor(model);
  const dists = columns.flatMap(([, value]) => (value instanceof Dist ? [value] : []));
  const samples = jointSamples(dists);
  const count = samples[0].length;
  const cells = columns.map(([, value]) =>
    value instanceof Dist ? (samples.shift() as Float64Array) : value,
  );
  return rowsOf(
    columns.map(([name]) => heading(name)),
    cells,
    count,
  );
}
