// Evaluates a table on blocks of values, in WebAssembly where there is some.
import { instantiate } from "@ogive/core-simd/instantiate";
import type { Machine } from "@ogive/core-strided/blocks";
import { wasm } from "./kernel.generated.js";
import { BLOCK, INPUT, OUTPUT, PLACES, ROWS, SCALE, SIZE, START } from "./layout.js";
import { valueAt } from "./piece.js";
import type { Table } from "./table.js";

interface Module {
  memory: WebAssembly.Memory;
  run(count: number, scale: number, first: number, last: number): void;
}

function inJavaScript({ scale, first, places, rows }: Table): Machine {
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

/** A machine that gives NaN where the table has no piece. It is good until the next is made. */
export function machineFor(table: Table): Machine {
  if (compiled === undefined) compiled = instantiate<Module>(wasm, SIZE) ?? null;
  if (!compiled) return inJavaScript(table);
  const { memory, run } = compiled;
  new Int32Array(memory.buffer, PLACES).set(table.places);
  new Float64Array(memory.buffer, ROWS).set(table.rows);
  return {
    input: new Float64Array(memory.buffer, INPUT, BLOCK),
    output: new Float64Array(memory.buffer, OUTPUT, BLOCK),
    run: (count) => run(count, table.scale, table.first, table.cells - 1),
  };
}
