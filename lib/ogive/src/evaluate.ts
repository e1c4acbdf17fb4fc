import { find, type Signature } from "./catalog.js";
import { UsageError } from "./failure.js";

const NUMBER = /^[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|inf(inity)?|nan)$/i;

function parseNumber(word: string, name: string): number {
  if (!NUMBER.test(word))
    throw new UsageError(`${name} must be a number, not ${JSON.stringify(word)}`);
  return Number(word.replace(/inf(inity)?/i, "Infinity"));
}

/** Whether every argument that must be given can be a number. `T` is a number or an array. */
function takesNumbers({ parameters }: Signature): boolean {
  return parameters.every(({ type, optional }) => optional || type === "number" || type === "T");
}

function format(result: unknown): string {
  if (typeof result !== "object" || result === null) return String(result);
  if (Array.isArray(result)) return result.join(" ");
  return Object.entries(result)
    .map(([key, value]) => `${key}: ${value}`)
    .join("\n");
}

/** Calls the function at `path` with numbers from the command line. */
export async function evaluate(path: string, words: string[]): Promise<string> {
  const { entry, name } = find(path);
  const signature = entry.functions.find((candidate) => candidate.name === name);
  if (!signature || !takesNumbers(signature)) {
    throw new UsageError(`${path} is not a function of numbers. See \`ogive help ${path}\`.`);
  }
  const { parameters } = signature;
  const required = parameters.filter(({ optional }) => !optional).length;
  if (words.length < required || words.length > parameters.length) {
    const names = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name));
    throw new UsageError(`${path} takes ${names.join(" ")}, but got ${words.length} of them`);
  }
  const args = words.map((word, i) => parseNumber(word, parameters[i].name));
  const module = await import(new URL(`${entry.path}.js`, import.meta.url).href);
  return `${format(module[signature.name](...args))}\n`;
}
