// Evaluates a table on blocks of values, in WebAssembly where there is some.
import type { BlockMap } from "@ogive/core-strided/blocks";
import { loadShared } from "@ogive/core-strided/compiled";
import { wasm } from "./kernel.generated.js";
import { BASE, BLOCK, IN_USE, INPUT, OUTPUT, PLACES, ROWS, SCALE, START } from "./layout.js";
import { valueAt } from "./piece.js";
import type { PieceTable } from "./table.js";

interface Module {
  memory: WebAssembly.Memory;
  run(count: number, scale: number, first: number, last: number): void;
}

function inJavaScript({ scale, first, places, rows }: PieceTable): BlockMap {
  const input = new Float64Array(BLOCK);
  const output = new Float64Array(BLOCK);
  function run(count: number): void {
    for (let i = 0; i < count; i++) {
      const at = places[Math.floor(input[i] * scale) - first] ?? 0;
      output[i] = valueAt(input[i] * rows[at + SCALE] - rows[at + START], rows, at);
    }
  }
  return { input, output, run };
}

let compiled: Module | null | undefined;

/** Lends `use` a map that gives NaN where the table has no piece. */
export function withMap(table: PieceTable, use: (map: BlockMap) => void): void {
  if (compiled === undefined) compiled = loadShared<Module>(wasm, BASE) ?? null;
  if (!compiled) return use(inJavaScript(table));
  const { memory, run } = compiled;
  // The interpolated function may itself interpolate another, and the region holds one table.
  const inUse = new Int32Array(memory.buffer, IN_USE, 1);
  if (inUse[0]) return use(inJavaScript(table));
  new Int32Array(memory.buffer, PLACES).set(table.places);
  new Float64Array(memory.buffer, ROWS).set(table.rows);
  inUse[0] = 1;
  try {
    use({
      input: new Float64Array(memory.buffer, INPUT, BLOCK),
      output: new Float64Array(memory.buffer, OUTPUT, BLOCK),
      run: (count) => run(count, table.scale, table.first, table.cells - 1),
    });
  } finally {
    inUse[0] = 0;
  }
}
