// The memory shared with assembly/module.ts, in bytes. The ziggurat's table lies at its start.
import { VARIATES } from "@ogive/core-strided/regions";

export const BASE = VARIATES;
export const STATE = BASE + 8192;
export const RECIPE = STATE + 64;
export const COLUMNS = RECIPE + 128;
