/** A kernel in WebAssembly's text format, with comments that name its passes, columns and constants. */
import {
  FIRST_ARGUMENT,
  FIRST_KIND,
  FIRST_VARIATE,
  MAX_VARIATES,
  PITCH,
  RESULT,
} from "@ogive/core-strided/columns";
import { expand, wordsIn } from "@ogive/core-strided/expand";
import type { Found } from "./attach.js";
import { decode } from "./encode.js";
import { instructionsOf, KERNEL, LOCAL, type Word } from "./words.js";

const LOCAL_NAMES = Object.keys(LOCAL);

const localName = (index: number): string => `$${LOCAL_NAMES[index] ?? `v${index}`}`;

function columnNames({ args, isSampler }: Found): string[] {
  const names: string[] = [];
  names[RESULT] = "result";
  for (const [i, arg] of args.entries()) names[FIRST_ARGUMENT + (isSampler ? 1 : 0) + i] = arg;
  if (!isSampler) return names;
  for (let k = 0; k < MAX_VARIATES; k++) {
    names[FIRST_VARIATE + k] = `variate ${k}`;
    names[FIRST_KIND + k] = `kind of variate ${k}`;
  }
  return names;
}

/** The function's first lines. Only the locals up to `last` need names. */
function declarations(last: number): string[] {
  const { params, result, locals } = KERNEL;
  const types = [...params, ...locals.flatMap(([count, type]) => Array(count).fill(type))];
  const named = types.slice(0, last + 1).map((type, i) => `${localName(i)} ${type}`);
  const parameters = named.splice(0, params.length).map((text) => `(param ${text})`);
  return [
    `  (func (export "run") ${parameters.join(" ")} (result ${result})`,
    ...named.map((text) => `    (local ${text})`),
  ];
}

function indented(lines: string[]): string[] {
  let depth = 2;
  return lines.map((line) => {
    if (line === "end") depth--;
    const margin = line && "  ".repeat(depth);
    if (line === "if" || line === "loop") depth++;
    return margin + line;
  });
}

export function listing(found: Found, program: string): string {
  // The last word ends the function, as a parenthesis does here.
  const words = wordsIn(program).map(decode).slice(0, -1);
  const [, constants] = expand(program);
  const columns = columnNames(found);
  const passEnds = words.filter((word) => word === "endDataPass" || word === "endParameterPass");
  let passes = 0;

  function operandOf([name, n]: Exclude<Word, string>): string {
    if (name === "constant") {
      const offset = 8 * constants.findIndex((value) => Object.is(value, n));
      return `offset=${offset} ;; ${Object.is(n, -0) ? "-0" : n}`;
    }
    if (name !== "v128.load" && name !== "v128.store") return `${n}`;
    return `offset=${n * PITCH} ;; ${columns[n] ?? `column ${n}`}`;
  }

  function linesOf(word: Word): string[] {
    if (typeof word !== "string") {
      const instructions = instructionsOf(word[0]);
      return [...instructions.slice(0, -1), `${instructions.at(-1)} ${operandOf(word)}`];
    }
    if (word !== "startPass") return instructionsOf(word);
    const subject = passEnds[passes++] === "endDataPass" ? "data" : "parameters";
    return ["", `;; Pass ${passes}, on the ${subject}`, ...instructionsOf(word)];
  }

  let last = 0;
  const body = words.flatMap(linesOf).map((line) =>
    line.replace(/(?<=^local\.\w+ )\d+/, (index) => {
      last = Math.max(last, +index);
      return localName(+index);
    }),
  );
  return [
    `;; ${found.name}(${found.args.join(", ")})`,
    "(module",
    '  (import "env" "memory" (memory 1))',
    ...declarations(last),
    ...indented(body),
    "  )",
    ")",
  ].join("\n");
}
