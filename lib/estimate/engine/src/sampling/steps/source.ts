// Draws a source's samples into the kernel's output.
import { BLOCK } from "@ogive/core-simd/layout";
import { FAMILIES, type FamilyName, invalidParameters } from "../../families/table.js";
import { numbersOf, type ValueOf } from "../../graph/value.js";
import { copyBlock, kernel, mapOutput } from "../kernel/kernel.js";
import { keyIn, type Span, type Step } from "../streams.js";

export type Source = ValueOf<"source" | "law">;

/**
 * Draws the samples start + places[i], for the first `count` of the kernel's places. `params` has
 * the samples of parameters that are not fixed.
 */
export type Draw = (span: Span, count: number, params: Float64Array[]) => void;

type Quantile = (u: number, ...params: number[]) => number;

type Sampler = "normal" | "uniform" | "beta" | "gamma" | "exponential";

const EVERY_PLACE = new Int32Array(BLOCK).map((_, i) => i);

function bySampler(sampler: Sampler, key: Int32Array, fixed: number[] | undefined): Draw {
  const { hashStates, first, second, key: current, [sampler]: loop } = kernel();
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
  const uniform = bySampler("uniform", key, [0, 1]);
  return (span, count, params) => {
    uniform(span, count, params);
    for (let i = 0; i < count; i++) output[i] = quantile(output[i], i, params);
  };
}

/** Saved values were drawn through `Math.tan`, whose last bit may differ from the library's. */
function cauchyDraw(u: number, location: number, scale: number): number {
  if (u >= 0.25 && u <= 0.75) return location + scale * Math.tan(Math.PI * (u - 0.5));
  return location + (u < 0.25 ? -scale : scale) / Math.tan(Math.PI * Math.min(u, 1 - u));
}

export function drawOf(node: Source, key: Int32Array): Draw {
  if (node.kind === "law") return byInversion(key, (u) => node.law.quantile(u));
  const fixed = numbersOf(node.args);
  const { family } = node;
  if (family === "lognormal") {
    const normal = bySampler("normal", key, fixed);
    return (span, count, params) => {
      normal(span, count, params);
      mapOutput(false, count);
    };
  }
  if (family in kernel()) return bySampler(family as Sampler, key, fixed);
  const quantile: Quantile = family === "cauchy" ? cauchyDraw : FAMILIES[family].quantile;
  if (!fixed) return byInversion(key, (u, i, p) => quantile(u, p[0][i], p[1]?.[i], p[2]?.[i]));
  const [a, b, c] = fixed;
  return byInversion(key, (u) => quantile(u, a, b, c));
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

function stepOf(draw: Draw): Step {
  const { places, output } = kernel();
  return (span, out, params) => {
    places.set(EVERY_PLACE);
    draw(span, span.count, params);
    copyBlock(output, out, span.count);
  };
}

/** Draws a uniform number for each sample. */
export function uniformStep(key: Int32Array): Step {
  return stepOf(bySampler("uniform", key, [0, 1]));
}

export function sourceStep(node: Source, key: Int32Array): Step {
  const step = stepOf(drawOf(node, key));
  if (node.kind === "law" || numbersOf(node.args)) return step;
  return (span, out, params) => {
    checkParameters(node.family, params, span.count);
    step(span, out, params);
  };
}
