import { find, load, type Signature } from "./catalog.js";
import { Failure, UsageError } from "./failure.js";
import { linesOf } from "./lines.js";

const NUMBER = /^[+-]?((\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?|inf(inity)?|nan)$/i;

/** The word that stands for each line of standard input. */
const PIPED = "-";

function parseNumber(word: string): number | undefined {
  return NUMBER.test(word) ? Number(word.replace(/inf(inity)?/i, "Infinity")) : undefined;
}

function notANumber(name: string, word: string): string {
  const shown = word.length > 40 ? `${word.slice(0, 40)}...` : word;
  return `${name} must be a number, not ${JSON.stringify(shown)}`;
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

/** The answer for each line of standard input, up to the first that is not a number. */
async function* answerLines(name: string, answer: (x: number) => string): AsyncGenerator<string> {
  for await (const lines of linesOf(process.stdin)) {
    let answers = "";
    for (const { number, text } of lines) {
      const x = parseNumber(text);
      if (x === undefined) {
        yield answers;
        throw new Failure(`line ${number}: ${notANumber(name, text)}`);
      }
      answers += answer(x);
    }
    yield answers;
  }
}

/** Calls the function at `path` with numbers from the command line, and from input for `-`. */
export async function* evaluate(path: string, words: string[]): AsyncGenerator<string> {
  const { entry, name } = find(path);
  const signature = entry.functions.find((candidate) => candidate.name === name);
  if (!signature || signature.isClass || !takesNumbers(signature)) {
    throw new UsageError(`${path} is not a function of numbers. See \`ogive help ${path}\`.`);
  }
  const { parameters } = signature;
  const required = parameters.filter(({ optional }) => !optional).length;
  if (words.length < required || words.length > parameters.length) {
    const names = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name));
    throw new UsageError(`${path} takes ${names.join(" ")}, but got ${words.length} of them`);
  }
  const piped = words.indexOf(PIPED);
  if (piped !== words.lastIndexOf(PIPED)) throw new UsageError(`only one argument may be ${PIPED}`);
  const args = words.map((word, i) => {
    const value = i === piped ? NaN : parseNumber(word);
    if (value === undefined) throw new UsageError(notANumber(parameters[i].name, word));
    return value;
  });
  const f = (await load(entry))[signature.name];
  const answer = (values: number[]): string => `${format(f(...values))}\n`;
  if (piped < 0) yield answer(args);
  else yield* answerLines(parameters[piped].name, (x) => answer(args.with(piped, x)));
}
