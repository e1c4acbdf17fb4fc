/** What the commands know of the library. */
import type { Call, Calls } from "@ogive/cli-catalog/calls";
import type { Entry } from "@ogive/cli-catalog";
import type { PackageDoc } from "./extract.js";
import { replText } from "./repl-text.js";

function mainCalls({ pkg, main, exports }: PackageDoc): Call[] {
  return (pkg.group !== "estimate" && exports.find(({ name }) => name === main)?.calls) || [];
}

/** These are kept apart from the catalog, which every call of a function has to read. */
export function dataCallsOf(docs: PackageDoc[]): Calls {
  const entries = docs.map((doc) => [doc.pkg.path, mainCalls(doc)] as const);
  return Object.fromEntries(entries.filter(([, calls]) => calls.length > 0));
}

export function catalogOf(docs: PackageDoc[]): Entry[] {
  return docs.map((doc) => ({
    path: doc.pkg.path,
    main: doc.main,
    description: doc.description,
    takesData: mainCalls(doc).length > 0 || undefined,
    help: replText(doc),
    functions: doc.exports
      .filter(({ forms }) => forms.length > 0)
      .map(({ name, isClass, parameters, example }) => ({
        name,
        isClass,
        example,
        parameters: parameters.map(({ name, type, optional }) => ({ name, type, optional })),
      })),
  }));
}
