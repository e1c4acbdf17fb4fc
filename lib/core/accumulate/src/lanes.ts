// Sums one block of an array, in WebAssembly. While a total is larger
// than the term that it takes, two more steps find the rounding error exactly (Dekker 1971), where
// otherwise it takes five. So each lane starts from a large number.
import { loadShared } from "@ogive/core-strided/compiled";
import { wasm } from "./kernel.generated.js";
import { BASE, BLOCK, DRIFTS, ERRORS, EXTREMES, INPUT, LANES, TOTALS } from "./layout.js";

/** The first three have a number for each lane. The extremes are two bounds on the terms. */
export type Lanes = Record<"totals" | "errors" | "drifts" | "extremes", Float64Array>;

/**
 * The terms are the values, or their squared deviations from `center`. Their count is a multiple of
 * LANES. The result is reused.
 */
export type BlockSum = (x: Float64Array, start: number, center?: number) => Lanes;

interface Module {
  addValues(count: number, start: number): void;
  addSquares(count: number, start: number, center: number): void;
}

function load(): BlockSum | null {
  const compiled = loadShared<Module>(wasm, BASE);
  if (!compiled) return null;
  const { buffer } = compiled.memory;
  const input = new Float64Array(buffer, INPUT, BLOCK);
  const at = (address: number): Float64Array => new Float64Array(buffer, address, LANES);
  const lanes = {
    totals: at(TOTALS),
    errors: at(ERRORS),
    drifts: at(DRIFTS),
    extremes: at(EXTREMES),
  };
  return (x, start, center) => {
    input.set(x);
    if (center === undefined) compiled.addValues(x.length, start);
    else compiled.addSquares(x.length, start, center);
    return lanes;
  };
}

let loaded: BlockSum | null | undefined;

/** It is null where there is no WebAssembly. */
export function blockSum(): BlockSum | null {
  return loaded === undefined ? (loaded = load()) : loaded;
}
