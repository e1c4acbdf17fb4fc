/** Reads and scores reference cases, for the tests and for the comparison with peers. */
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

/** The export `name` of the package at `path` should give `value`, to a relative `tolerance`. */
export interface Case {
  path: string;
  name: string;
  args: number[];
  value: number;
  tolerance: number;
}

/** Reads JSON Lines as tools/reference writes them, plain or gzipped. */
export function readCases(file: string | URL): Case[] {
  const bytes = readFileSync(file);
  const text = (String(file).endsWith(".gz") ? gunzipSync(bytes) : bytes).toString();
  return text
    .trim()
    .split("\n")
    .map((line) => {
      const [path, name, args, value, tolerance] = JSON.parse(line);
      return { path, name, args: args.map(Number), value: Number(value), tolerance };
    });
}

export function relativeError(got: number, want: number): number {
  if (got === want || (Number.isNaN(got) && Number.isNaN(want))) return 0;
  const error = Math.abs((got - want) / want);
  return Number.isNaN(error) ? Infinity : error;
}
