/** A page for each file that declares something in the reference. */
import type { DeclarationReflection, ProjectReflection } from "typedoc";
import { ROOT, read } from "../../workspace.js";
import { type Page, pageName } from "./page.js";

const nameOf = (file: string): string => pageName(file.replace(/\.ts$/, ""));

export function sourceLink({ sources = [] }: DeclarationReflection): string {
  const [{ fileName, line }] = sources;
  return `[${fileName}](${nameOf(fileName)}.html#L${line})`;
}

export function sourcePages({ children: modules = [] }: ProjectReflection): Page[] {
  const files = modules
    .flatMap(({ children = [] }) => children)
    .flatMap(({ sources }) => sources?.[0].fileName ?? []);
  // A comment in the file may hold a fence of backticks.
  return [...new Set(files)].map((file) => ({
    name: nameOf(file),
    title: file,
    text: `~~~~source\n${read(ROOT, file)}~~~~`,
  }));
}
