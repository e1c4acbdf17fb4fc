export { standardize as start } from "@ogive/core-simd/lanes";
export { finish } from "@ogive/special-normcdf/kernel";
