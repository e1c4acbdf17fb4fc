// Draws a source's samples into the kernel's output.
import { checkParameters, type Descriptor } from "../../families/descriptor.js";
import { descriptorOf } from "../../families/named.js";
import { numbersOf, type ValueOf } from "../../graph/value.js";
import { reportWork } from "../../interrupt.js";
import { copyBlock, kernel, mapOutput } from "../kernel/kernel.js";
import { BLOCK } from "../kernel/layout.js";
import { keyIn, type Span, type Step } from "../streams.js";

export type Source = ValueOf<"source" | "law">;

/**
 * Draws the samples start + places[i], for the first `count` of the kernel's places. `params` has
 * the samples of parameters that are not fixed.
 */
export type Draw = (span: Span, count: number, params: Float64Array[]) => void;

type Loop = NonNullable<Descriptor["loop"]>;

/** Some families' quantiles are long searches, so each is reported, in time for a limit to stop the run. */
export const WORK_PER_SEARCH = 10_000;

const EVERY_PLACE = new Int32Array(BLOCK).map((_, i) => i);

function byLoop(name: Loop, key: Int32Array, fixed: number[] | undefined): Draw {
  const { hashStates, first, second, key: current, [name]: loop } = kernel();
  return ({ start, round }, count, params) => {
    current.set(keyIn(key, round));
    if (fixed) {
      first[0] = fixed[0];
      second[0] = fixed[1];
    } else {
      copyBlock(params[0], first, count);
      copyBlock(params[params.length - 1], second, count);
    }
    hashStates(start, count);
    loop(count, fixed ? 0 : 1);
  };
}

function byInversion(
  key: Int32Array,
  quantile: (u: number, i: number, params: Float64Array[]) => number,
): Draw {
  const { output } = kernel();
  const uniform = byLoop("uniform", key, [0, 1]);
  return (span, count, params) => {
    uniform(span, count, params);
    for (let i = 0; i < count; i++) output[i] = quantile(output[i], i, params);
  };
}

/** Copies the i-th sample of each parameter into `row`. */
export function rowAt(i: number, params: Float64Array[], row: number[]): number[] {
  for (let j = 0; j < params.length; j++) row[j] = params[j][i];
  return row;
}

export function drawOf(node: Source, key: Int32Array): Draw {
  if (node.kind === "law") return byInversion(key, (u) => node.law.quantile(u));
  const fixed = numbersOf(node.args);
  const { loop, isLogarithmic, invert } = descriptorOf(node);
  const row: number[] = [];
  if (node.descriptor) {
    return byInversion(key, (u, i, params) => {
      reportWork(WORK_PER_SEARCH);
      return invert(u, ...(fixed ?? rowAt(i, params, row)));
    });
  }
  if (!loop)
    return byInversion(key, (u, i, params) => invert(u, ...(fixed ?? rowAt(i, params, row))));
  const draw = byLoop(loop, key, fixed);
  if (!isLogarithmic) return draw;
  return (span, count, params) => {
    draw(span, count, params);
    mapOutput(false, count);
  };
}

function drawingStep(draw: Draw): Step {
  const { places, output } = kernel();
  return (span, out, params) => {
    places.set(EVERY_PLACE);
    draw(span, span.count, params);
    copyBlock(output, out, span.count);
  };
}

/** Draws a uniform number for each sample. */
export function uniformStep(key: Int32Array): Step {
  return drawingStep(byLoop("uniform", key, [0, 1]));
}

export function sourceStep(node: Source, key: Int32Array): Step {
  const step = drawingStep(drawOf(node, key));
  if (node.kind === "law" || numbersOf(node.args)) return step;
  const [descriptor, row]: [Descriptor, number[]] = [descriptorOf(node), []];
  return (span, out, params) => {
    for (let i = 0; i < span.count; i++) checkParameters(descriptor, rowAt(i, params, row));
    step(span, out, params);
  };
}
