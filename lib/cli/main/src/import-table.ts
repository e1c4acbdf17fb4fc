// A table as a model imports it.
import { readTable } from "@ogive/cli-table/whole";
import type { HostValue } from "@ogive/estimate-squiggle";

/** A row takes some hundreds of bytes on its way into a model. */
const MAX_CELLS = 1_000_000;

/** A dict for each row. The language has no null, so a missing cell has no key. */
export async function recordsOf(file: string): Promise<HostValue> {
  const columns = await readTable(file, {}, MAX_CELLS);
  return Array.from({ length: columns[0]?.values.length ?? 0 }, (_, row) => {
    const record = new Map<string, HostValue>();
    for (const { name, values } of columns) {
      const cell = values[row];
      if (cell !== undefined) record.set(name, cell);
    }
    return record;
  });
}
