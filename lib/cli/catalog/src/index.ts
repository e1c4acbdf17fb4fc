/** What the build has recorded of each package, and how to find one by its path. */
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { distance } from "fastest-levenshtein";
import { Failure, UsageError } from "@ogive/cli-failure";

/** A statement of an example, and the result that follows its `// =>`. */
export interface Step {
  code: string;
  result?: string;
}

export interface Signature {
  name: string;
  isClass: boolean;
  parameters: { name: string; type: string; optional: boolean }[];
  example: Step[];
}

export interface Entry {
  path: string;
  main: string | undefined;
  description: string;
  /** Whether calls.json describes its main function. */
  takesData?: true;
  help: string;
  functions: Signature[];
}

export const catalog: Entry[] = JSON.parse(
  gunzipSync(readFileSync(new URL("catalog.json.gz", import.meta.url))).toString(),
);

/** Imports one package, and no other. */
export function load({ path }: Entry): Promise<Record<string, (...args: number[]) => unknown>> {
  return import(new URL(`${path}.mjs`, import.meta.url).href);
}

export function checkCount(path: string, { parameters }: Signature, count: number): void {
  const required = parameters.filter(({ optional }) => !optional).length;
  if (count >= required && count <= parameters.length) return;
  const names = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name));
  throw new UsageError(`${path} takes ${names.join(" ")}, but got ${count} of them`);
}

export interface Found {
  entry: Entry;
  /** The export that was named, if the package has a main one. */
  name: string | undefined;
}

/** Every package by its path, and every companion by the path that it would have had. */
const byPath = new Map<string, Found>([
  ...catalog.flatMap((entry) =>
    entry.functions.flatMap(({ name }): [string, Found][] =>
      entry.main ? [[entry.path.replace(/[^/]+$/, name), { entry, name }]] : [],
    ),
  ),
  ...catalog.map((entry): [string, Found] => [entry.path, { entry, name: entry.main }]),
]);

/** The paths that are few edits from `word`, or that end with something that is. */
function nearMisses(word: string): string[] {
  const wanted = word
    .slice(0, 100)
    .toLowerCase()
    .replace(/^@?ogive\//, "")
    .replaceAll(".", "/");
  const depth = wanted.split("/").length;
  const score = (path: string): number =>
    Math.min(distance(wanted, path), distance(wanted, path.split("/").slice(-depth).join("/")));
  const scored = [...byPath.keys()].map((path) => ({ path, edits: score(path) }));
  const limit = Math.min(Math.min(...scored.map(({ edits }) => edits)) + 1, wanted.length / 3);
  return scored
    .filter(({ edits }) => edits <= limit)
    .toSorted((a, b) => a.edits - b.edits)
    .slice(0, 6)
    .map(({ path }) => path);
}

export function find(path: string): Found {
  const found = byPath.get(path);
  if (found) return found;
  const likely = nearMisses(path);
  const hint =
    likely.length > 0
      ? `Did you mean:\n  ${likely.join("\n  ")}`
      : "See `ogive help` for the groups.";
  throw new Failure(`there is no function ${JSON.stringify(path)}. ${hint}`);
}
