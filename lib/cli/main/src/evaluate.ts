import { checkCount, find, load, type Signature } from "@ogive/cli-catalog";
import { UsageError } from "@ogive/cli-failure";
import { format } from "./format.js";
import { parseNumber } from "@ogive/cli-table/number";

/** Whether every argument that must be given can be a number. `T` is a number or an array. */
function takesNumbers({ parameters }: Signature): boolean {
  return parameters.every(({ type, optional }) => optional || type === "number" || type === "T");
}

/** Calls the function at `path`. The code for tables is loaded only by calls that may read one. */
export async function evaluate(
  path: string,
  words: string[],
): Promise<string | AsyncIterable<string>> {
  const { entry, name } = find(path);
  if (entry.takesData && name === entry.main) {
    return (await import("./statistic.js")).statistic(entry, words);
  }
  const signature = entry.functions.find((candidate) => candidate.name === name);
  if (!signature || signature.isClass || !takesNumbers(signature)) {
    throw new UsageError(`${path} is not a function of numbers. See \`ogive help ${path}\`.`);
  }
  const f = (await load(entry))[signature.name];
  const args = words.map(parseNumber);
  if (!args.every((x) => x !== undefined)) {
    return (await import("./each-row.js")).eachRow(path, signature, f, words);
  }
  checkCount(path, signature, args.length);
  return `${format(f(...args))}\n`;
}
