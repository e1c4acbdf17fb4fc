// What `ogive run` prints.
import {
  call,
  Dict,
  Display,
  Dist,
  type Fn,
  formatValue,
  type Influence,
  isList,
  type List,
  printable,
  type Run,
  sensitivity,
  tagsOf,
  textOf,
  untagged,
  type Value,
} from "@ogive/estimate-squiggle";
import { sparkline } from "@ogive/estimate-text";

type Entry = [label: string, value: Value];

const isShown = ([, value]: Entry): boolean => tagsOf(value).get("hidden") !== true;

/** A table's rows, each as a dict of its cells. */
function rowsOf({ fields }: Display): Dict[] {
  const columns = (fields.get("columns") as List).map(untagged) as Dict[];
  const cell = (column: Dict, i: number, row: Value): Entry => [
    String(untagged(column.get("name") ?? `column ${i + 1}`)),
    call(untagged(column.get("fn") as Value) as Fn, [row]),
  ];
  return (fields.get("data") as List).map(
    (row) => new Dict(columns.map((column, i) => cell(column, i, row))),
  );
}

/** The parts of a value that are printed on lines of their own. A list of plain values has none. */
function entriesOf(tagged: Value): Entry[] {
  const value = untagged(tagged);
  if (value instanceof Dict) return [...value].filter(isShown);
  if (value instanceof Display)
    return entriesOf(value.type === "table" ? rowsOf(value) : value.fields);
  if (!isList(value) || value.every((item) => typeof item !== "object")) return [];
  return value.map((item, i) => [`[${i}]`, item]);
}

/** What stands on a value's own line. */
function headOf(tagged: Value, hasEntries: boolean): string {
  const value = untagged(tagged);
  if (value instanceof Dist) {
    return `${formatValue(tagged)}  ${sparkline(value)}  (${value.exact ? "exact" : "sampled"})`;
  }
  if (value instanceof Display) return textOf(value);
  return hasEntries ? "" : formatValue(tagged);
}

function* linesOf(value: Value, label: string, indent: string): Generator<string> {
  const entries = entriesOf(value);
  const name = tagsOf(value).get("name");
  const title =
    name === undefined ? label : label ? `${label} (${untagged(name)})` : untagged(name);
  const line = [title && `${title}:`, headOf(value, entries.length > 0)].filter(Boolean).join(" ");
  if (line) yield indent + line;
  for (const [key, part] of entries)
    yield* linesOf(part, key || '""', line ? `${indent}  ` : indent);
}

/** The inputs of the result, of each distribution in it, or else of the last one that has a name. */
function influencesOf({ result, bindings }: Run): [label: string, Influence[]][] {
  const distsIn = (entries: Entry[]): [string, Dist][] =>
    entries
      .map(([label, value]) => [label, untagged(value)])
      .filter((entry): entry is [string, Dist] => entry[1] instanceof Dist);
  const own = result === undefined ? [] : distsIn([["", result], ...entriesOf(result)]);
  const dists = own.length > 0 ? own : distsIn(Object.entries(bindings)).slice(-1);
  return dists.map(([label, dist]) => [label, sensitivity(dist)]);
}

function sensitivityLines(model: Run): string[] {
  const found = influencesOf(model);
  if (found.length === 0) return ["", "There is no distribution to find the sensitivity of."];
  return found.flatMap(([label, inputs]) => [
    "",
    `Share of the uncertainty in ${label || "the result"}:${inputs.length > 0 ? "" : " there is none"}`,
    ...inputs.map(({ name, line, share }) => {
      const input = name ? `${name} (line ${line})` : `line ${line}`;
      return `${(100 * share).toFixed(1).padStart(6)}%  ${input}`;
    }),
  ]);
}

/** The result, or the bindings where there is none, as an outline. */
export function textReport(model: Run, withSensitivity: boolean): string {
  const shown = model.result ?? new Dict(Object.entries(model.bindings));
  model.summarize(shown);
  const isEmpty = model.result === undefined && entriesOf(shown).length === 0;
  const lines = [
    ...(isEmpty ? [] : linesOf(shown, "", "")),
    ...(withSensitivity ? sensitivityLines(model) : []),
  ];
  return lines.map((line) => `${printable(line)}\n`).join("");
}

/** JSON leaves C1 codes as they are, and a terminal obeys them. */
const jsonLine = (data: object): string => `${printable(JSON.stringify(data))}\n`;

export function jsonReport(model: Run, withSensitivity: boolean): string {
  if (!withSensitivity) return jsonLine(model);
  const found = influencesOf(model);
  const shares = found[0]?.[0] === "" ? found[0][1] : Object.fromEntries(found);
  return jsonLine({ ...model.toJSON(), sensitivity: shares });
}
