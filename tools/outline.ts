/** What a package's index says of itself, read without type checking. */
import { join } from "node:path";
import { type Package, read } from "./workspace.js";

export interface Outline {
  /** The name of the default export, if there is one. */
  main: string | undefined;
  /** The first sentence of the first doc comment: the package's own, or its main function's. */
  description: string;
}

export function outlineOf(pkg: Package): Outline {
  const source = read(pkg.folder, "src", "index.ts");
  const main = /^export default (\w+);/m.exec(source)?.[1];
  const owner = main ? `export (?:function|const|class) ${main}\\b` : "";
  const comment = new RegExp(`/\\*\\*((?:(?!\\*/)[^])*)\\*/\\s*${owner}`).exec(source)?.[1];
  if (!comment) throw new Error(`${join(pkg.path, "src", "index.ts")} needs a doc comment`);
  const text = comment.replace(/\s*\n\s*\*?\s*/g, " ").trim();
  return { main, description: text.split(/(?<=\.)\s|\s@/)[0].replaceAll("`", "") };
}
