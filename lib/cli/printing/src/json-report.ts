// What `ogive run --json` prints.
import {
  Display,
  type List,
  printable,
  type Run,
  untagged,
  type Value,
} from "@ogive/estimate-squiggle";
import { columnsOf } from "@ogive/estimate-views/displays";
import { field } from "@ogive/estimate-views/values";
import { influencesOf } from "./influences.js";

/** A table's rows of cells. The model has run well, so a cell that fails is no reason to print nothing. */
function cellsOf(model: Run, { fields }: Display): object {
  try {
    const rows = field(fields, "data") as List;
    // Column by column, as for a page, so that both show the same draws.
    const columns = columnsOf(fields).map(({ cellAt }) => rows.map((row) => cellAt(row)));
    model.summarize(columns);
    // As plain data, or a table that holds itself would be written for ever.
    const cells = JSON.stringify(rows.map((_, i) => columns.map((column) => column[i])));
    return { cells: JSON.parse(cells) };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

export function jsonReport(model: Run, withSensitivity: boolean): string {
  const found = withSensitivity ? influencesOf(model) : undefined;
  const sensitivity = found && (found[0]?.[0] === "" ? found[0][1] : Object.fromEntries(found));
  const { result, bindings } = model.toJSON();
  const tables = new Map<Display, object>();
  function withCells(this: Record<string, Value>, key: string, plain: unknown): unknown {
    const value = untagged(this[key]);
    if (!(value instanceof Display && value.type === "table")) return plain;
    if (!tables.has(value)) tables.set(value, cellsOf(model, value));
    return { ...(plain as object), ...tables.get(value) };
  }
  // They are read when they are reached, since a cell can add one.
  const warnings = { toJSON: () => (model.warnings.length > 0 ? model.warnings : undefined) };
  // JSON leaves C1 codes as they are, and a terminal obeys them.
  return `${printable(JSON.stringify({ result, bindings, warnings, sensitivity }, withCells))}\n`;
}
