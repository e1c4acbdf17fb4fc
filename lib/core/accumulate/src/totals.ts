// Compensated sums over an array. Long ones run in WebAssembly, to the same bits as without it.
import { instantiate } from "@ogive/core-simd/instantiate";
import type { Input } from "@ogive/core-strided";
import { copy } from "@ogive/core-strided/copy";
import { wasm } from "./kernel.generated.js";
import { BLOCK, DRIFTS, ERRORS, INPUT, LANES, TOTALS } from "./layout.js";
import { PlainSum, Sum } from "./sum.js";

/** The sum of some values, or else of their squared deviations from a `center`. */
export class Totals {
  readonly sum: PlainSum = new PlainSum();
  /** The sum of the deviations themselves. */
  readonly drift: PlainSum = new PlainSum();

  constructor(readonly center?: number) {}

  addLane(total: number, error: number, drift: number): void {
    this.sum.add(total);
    this.sum.error += error;
    this.drift.add(drift);
  }
}

type AddBlock = (to: Totals, count: number, x: Input, stride: number, offset: number) => void;

const inJavaScript: AddBlock = (to, count, x, stride, offset) => {
  const { center } = to;
  for (let lane = 0; lane < LANES; lane++) {
    const sum = new PlainSum();
    let drift = 0;
    for (let i = lane; i < count; i += LANES) {
      const value = x[offset + i * stride];
      if (center !== undefined) drift += value - center;
      sum.add(center === undefined ? value : (value - center) * (value - center));
    }
    to.addLane(sum.total, sum.error, drift);
  }
};

interface Module {
  addValues(count: number): void;
  addSquares(count: number, center: number): void;
}

function inWebAssembly(): AddBlock | undefined {
  const compiled = instantiate<Module>(wasm);
  if (!compiled) return undefined;
  const [input, totals, errors, drifts] = [INPUT, TOTALS, ERRORS, DRIFTS].map(
    (address) => new Float64Array(compiled.memory.buffer, address),
  );
  return (to, count, x, stride, offset) => {
    copy(count, x, stride, offset, input, 1, 0);
    // The last lanes may run past the block, onto values that add nothing.
    input.fill(to.center ?? 0, count, count + LANES);
    if (to.center === undefined) compiled.addValues(count);
    else compiled.addSquares(count, to.center);
    for (let lane = 0; lane < LANES; lane++) to.addLane(totals[lane], errors[lane], drifts[lane]);
  };
}

/** Fewer values than this are summed before they could be copied. */
const MIN_COMPILED = 128;

let forLong: AddBlock | undefined;

/** The totals of `N` values. They are not finite if a sum overflows on the way. */
export function totalsOf(
  N: number,
  x: Input,
  stride: number,
  offset: number,
  center?: number,
): Totals {
  const addBlock = N < MIN_COMPILED ? inJavaScript : (forLong ??= inWebAssembly() ?? inJavaScript);
  const totals = new Totals(center);
  for (let done = 0; done < N; done += BLOCK) {
    addBlock(totals, Math.min(BLOCK, N - done), x, stride, offset + done * stride);
  }
  return totals;
}

/** The sum of `N` values over `divisor`, even if it overflows on the way. */
export function sumOver(divisor: number, N: number, x: Input, stride = 1, offset = 0): number {
  const { sum } = totalsOf(N, x, stride, offset);
  if (Number.isFinite(sum.total + sum.error)) return sum.over(divisor);
  // Guarding each step is slower, so it is a second pass.
  const guarded = new Sum();
  for (let i = 0; i < N; i++) guarded.add(x[offset + i * stride]);
  return guarded.over(divisor);
}

/** The sum of a whole array. */
export function sumOf(x: Input): number {
  return sumOver(1, x.length, x);
}

/** The mean of a whole array. */
export function meanOf(x: Input): number {
  return sumOver(x.length, x.length, x);
}
