/** What the commands know of the library. */
import type { Entry } from "../../lib/ogive/src/catalog.js";
import type { PackageDoc } from "./extract.js";
import { replText } from "./repl-text.js";

export function catalogOf(docs: PackageDoc[]): Entry[] {
  return docs.map((doc) => ({
    path: doc.pkg.path,
    main: doc.main,
    description: doc.description,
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
