// Sums one block of an array, in WebAssembly or to the same bits without it. While a total is larger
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

function lanesOf(at: (address: number) => Float64Array): Lanes {
  return { totals: at(TOTALS), errors: at(ERRORS), drifts: at(DRIFTS), extremes: at(EXTREMES) };
}

function inJavaScript(): BlockSum {
  const lanes = lanesOf(() => new Float64Array(LANES));
  return (x, start, center) => {
    let [low, high] = [center === undefined ? Infinity : 0, -Infinity];
    for (let lane = 0; lane < LANES; lane++) {
      let [total, error, drift] = [start, 0, 0];
      for (let i = lane; i < x.length; i += LANES) {
        const value = x[i];
        const term = center === undefined ? value : (value - center) * (value - center);
        if (center !== undefined) drift += value - center;
        const next = total + term;
        error += term - (next - total);
        total = next;
        if (term < low) low = term;
        if (term > high) high = term;
      }
      lanes.totals[lane] = total;
      lanes.errors[lane] = error;
      lanes.drifts[lane] = drift;
    }
    lanes.extremes.set([low, high]);
    return lanes;
  };
}

interface Module {
  addValues(count: number, start: number): void;
  addSquares(count: number, start: number, center: number): void;
}

function inWebAssembly(): BlockSum | undefined {
  const compiled = loadShared<Module>(wasm, BASE);
  if (!compiled) return undefined;
  const { buffer } = compiled.memory;
  const input = new Float64Array(buffer, INPUT, BLOCK);
  const lanes = lanesOf((address) => new Float64Array(buffer, address, LANES));
  return (x, start, center) => {
    input.set(x);
    if (center === undefined) compiled.addValues(x.length, start);
    else compiled.addSquares(x.length, start, center);
    return lanes;
  };
}

let loaded: BlockSum | undefined;

export function blockSum(): BlockSum {
  return (loaded ??= inWebAssembly() ?? inJavaScript());
}
