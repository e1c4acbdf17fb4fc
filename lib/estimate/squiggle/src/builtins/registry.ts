import { Library } from "../evaluation/library.js";
import type { Value } from "../values/value.js";
import { Builtin, type Declaration, signatureText } from "./builtin.js";
import { common } from "./common.js";
import { danger } from "./danger.js";
import { dates } from "./date.js";
import { dialect, OLD_NAMES, RENAMED } from "./dialect.js";
import { dicts } from "./dict.js";
import { displays } from "./display.js";
import { distArithmetic } from "./dist-arithmetic.js";
import { distFamilies } from "./dist-families.js";
import { distQuestions } from "./dist-questions.js";
import { distRisks } from "./dist-risks.js";
import { distTruths } from "./dist-truths.js";
import { lists } from "./list.js";
import { listCallbacks } from "./list-callbacks.js";
import { mixedSets } from "./mixed-set.js";
import { numerics } from "./number.js";
import { pointSets } from "./point-set.js";
import { relativeValues } from "./relative-values.js";
import { sampleSets } from "./sample-set.js";
import { tags } from "./tag.js";

/** Where several share a name, the earlier is tried first: `sum([1, 2])` is a number. */
const DECLARATIONS: Declaration[] = [
  numerics,
  lists,
  listCallbacks,
  dicts,
  distFamilies,
  distArithmetic,
  distQuestions,
  distTruths,
  distRisks,
  sampleSets,
  pointSets,
  dates,
  common,
  tags,
  displays,
  relativeValues(() => library),
  danger,
  mixedSets,
  dialect,
].flat();

/** A declaration's full name, and then the others that reach it. */
function namesOf({ name }: Declaration): string[] {
  const full = name.replace(/[[\]]/g, "");
  const others = [name.replace(/^\[.*\]/, ""), full.replace(/\.make$/, "")];
  return [...new Set([full, ...others, ...(RENAMED.get(full) ?? [])])];
}

function globalsOf(declarations: Declaration[]): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const declaration of declarations) {
    const { value, signatures, isDecorator = false } = declaration;
    for (const name of namesOf(declaration)) {
      const found = values.get(name) ?? value ?? new Builtin(name, isDecorator);
      if (found instanceof Builtin) found.signatures.push(...signatures);
      values.set(name, found);
    }
  }
  return values;
}

export const library: Library = new Library(globalsOf(DECLARATIONS), OLD_NAMES);

/** A builtin, as an editor or a manual shows it. */
export interface Entry {
  /** Its full name, such as `List.map`. */
  name: string;
  /** The other names that reach it, such as `map`. */
  aliases: string[];
  /** None for a constant. */
  signatures: string[];
  doc: string;
  /** Code, with its result in a comment. */
  example: string;
  isDecorator: boolean;
}

/**
 * Every builtin with its names, signatures, doc and example: the data for completion and the manual.
 *
 * @example
 * reference().find(({ name }) => name === "List.map").aliases; // => ["map"]
 */
export function reference(): Entry[] {
  return DECLARATIONS.map((declaration) => {
    const [name, ...aliases] = namesOf(declaration);
    const { doc, example, isDecorator = false } = declaration;
    const signatures = declaration.signatures.map((signature) => signatureText(name, signature));
    return { name, aliases, signatures, doc, example, isDecorator };
  });
}
