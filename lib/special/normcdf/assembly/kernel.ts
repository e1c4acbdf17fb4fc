import { normcdf } from "./formula.js";

export function start(z: v128): v128 {
  return z;
}

export function finish(_input: v128, z: v128): v128 {
  return normcdf(z);
}
