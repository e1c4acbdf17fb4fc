/**
 * The module that tests a host's SIMD before any other is loaded. It gives x² + 1.
 *
 * It reads a vector again after `v128.any_true`, which overwrote its operand in WebKit until October
 * 2023 (bug 258302). A probe cannot see a fault that appears only once a host optimizes hot
 * code, so no other module uses the instruction.
 */
import { moduleOf } from "./wasm.js";

const [X, VECTOR] = [0, 1];

export const PROBE: number[] = moduleOf(
  { params: ["f64"], result: "f64", locals: [[1, "v128"]], hasMemory: false },
  [
    `local.get ${X}`,
    "f64x2.splat",
    `local.tee ${VECTOR}`,
    "v128.any_true",
    "f64.convert_i32_s",
    `local.get ${VECTOR}`,
    `local.get ${VECTOR}`,
    "f64x2.mul",
    "f64x2.extract_lane 1",
    "f64.add",
    "end",
  ],
);
