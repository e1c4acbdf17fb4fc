// Draws a source's samples into the kernel's output.
import { BLOCK } from "@ogive/core-simd/layout";
import { FAMILIES, type FamilyName, invalidParameters } from "./families.js";
import { copyBlock, kernel, mapOutput } from "./kernel.js";
import { BETA, EXPONENTIAL, GAMMA, NORMAL, UNIFORM } from "./layout.js";
import { seek } from "./portable.js";
import { keyIn, type Span, type Step } from "./streams.js";
import { numbersOf, type ValueOf } from "./value.js";

export type Source = ValueOf<"source" | "law">;

/** Draws the samples at start + places[i], which are in the kernel, for i below `count`. */
export type Draw = (span: Span, count: number, params: Float64Array[]) => void;

/** The other families are drawn by inversion. */
const SAMPLERS: Partial<Record<FamilyName, number>> = {
  normal: NORMAL,
  lognormal: NORMAL,
  uniform: UNIFORM,
  beta: BETA,
  gamma: GAMMA,
  exponential: EXPONENTIAL,
};

const EVERY_PLACE = Int32Array.from(new Int32Array(BLOCK).keys());

function byInversion(
  key: Int32Array,
  quantile: (u: number, i: number, params: Float64Array[]) => number,
): Draw {
  return ({ start, round }, count, params) => {
    const { places, output } = kernel();
    const own = keyIn(key, round);
    for (let i = 0; i < count; i++) {
      output[i] = quantile(seek(own, start + places[i]).uniform(), i, params);
    }
  };
}

function checkParameters(family: FamilyName, params: Float64Array[], count: number): void {
  const { isValid } = FAMILIES[family];
  const [a, b = a, c = a] = params;
  for (let i = 0; i < count; i++) {
    if (isValid(a[i], b[i], c[i])) continue;
    throw invalidParameters(
      family,
      params.map((each) => each[i]),
    );
  }
}

export function drawOf(node: Source, key: Int32Array): Draw {
  if (node.kind === "law") return byInversion(key, (u) => node.law.quantile(u));
  const fixed = numbersOf(node.args);
  const sampler = SAMPLERS[node.family];
  if (sampler === undefined) {
    const { quantile } = FAMILIES[node.family];
    if (!fixed) return byInversion(key, (u, i, [a, b = a, c = a]) => quantile(u, a[i], b[i], c[i]));
    const [a, b, c] = fixed;
    return byInversion(key, (u) => quantile(u, a, b, c));
  }
  return ({ start, round }, count, params) => {
    const { draw, first, second, key: current } = kernel();
    current.set(keyIn(key, round));
    if (fixed) {
      first[0] = fixed[0];
      second[0] = fixed[1];
    } else {
      copyBlock(params[0], first, count);
      copyBlock(params[1] ?? params[0], second, count);
    }
    draw(sampler, start, count, fixed ? 0 : 1);
    if (node.family === "lognormal") mapOutput(false, count);
  };
}

export function sourceStep(node: Source, key: Int32Array): Step {
  const draw = drawOf(node, key);
  return (span, out, params) => {
    if (node.kind === "source" && params.length > 0)
      checkParameters(node.family, params, span.count);
    kernel().places.set(EVERY_PLACE);
    draw(span, span.count, params);
    copyBlock(kernel().output, out, span.count);
  };
}
