/** A page for each package: its usage as in its README, and its declarations from typedoc. */
import {
  type Comment,
  type DeclarationReflection,
  type ProjectReflection,
  Reflection,
  ReflectionKind,
} from "typedoc";
import type { PackageDoc } from "../../docs/extract.js";
import { fenced, importLine, paragraphs, section } from "../../docs/readme.js";
import { commentOf, membersOf } from "../../docs/reflections.js";
import { type Layout, layoutOf } from "./layout.js";
import { linkTo, type Page, pageName, table } from "./page.js";
import { Printer, titleOf } from "./printer.js";
import { sourceLink } from "./sources.js";
import { taskOf } from "./tasks.js";

type UrlOf = (target: Reflection) => string | undefined;

function textOf(comment: Comment | undefined, urlOf: UrlOf): string {
  const deprecated = comment?.getTag("@deprecated");
  const parts = [
    ...(comment?.summary ?? []),
    ...(deprecated
      ? [{ kind: "text", text: " Deprecated. " } as const, ...deprecated.content]
      : []),
  ];
  const texts = parts.map((part) => {
    if (part.kind !== "inline-tag") return part.text;
    const url = part.target instanceof Reflection ? urlOf(part.target) : part.target;
    return typeof url === "string" ? `[${part.text}](${url})` : part.text;
  });
  return texts.join("").trim();
}

/** Where it is declared, how, and a table of any members. */
function declarationOf(declared: DeclarationReflection, urlOf: UrlOf): string {
  const printer = new Printer(urlOf);
  const members = declared.kindOf(ReflectionKind.Function) ? [] : membersOf(declared);
  const rows = members.map((member) => [
    `\`\` ${printer.member(member)} \`\``,
    textOf(commentOf(member), urlOf).replace(/\s+/g, " "),
  ]);
  return paragraphs([
    `Declared in ${sourceLink(declared)}:`,
    fenced(printer.declaration(declared), "ts"),
    rows.length > 0 && table(["Member", "Description"], rows),
  ]);
}

function packagePage(doc: PackageDoc, { values, types }: Layout, urlOf: UrlOf): Page {
  const { pkg, description, exports, related } = doc;
  const family = /^dists\/[^/]+/.exec(pkg.path) ?? [];
  const seeAlso = [...family, ...related.map(({ path }) => path)];
  const from = `ogive/${pkg.path}`;
  const text = paragraphs([
    description,
    fenced([importLine(exports, from)]),
    `[Installed alone](installing.html), it is \`${pkg.name}\`.`,
    ...exports.flatMap((each, i) => [section(each), declarationOf(values[i], urlOf)]),
    types.length > 0 && "## Types",
    doc.types.length > 0 && fenced([importLine(doc.types, from, "import type")]),
    ...types.flatMap((type) => [
      `### ${titleOf(type)}`,
      textOf(type.comment, urlOf),
      declarationOf(type, urlOf),
    ]),
    seeAlso.length > 0 && `## See also\n\n${seeAlso.map((path) => linkTo(path)).join(", ")}`,
  ]);
  const parent = taskOf(doc)?.name ?? "distributions";
  return { name: pageName(pkg.path), title: pkg.path, text, parent };
}

export function packagePages(docs: PackageDoc[], project: ProjectReflection): Page[] {
  const layouts = new Map(docs.map((doc) => [doc.pkg.path, layoutOf(doc, project)]));

  /** A link stays on the page of `path` if that shows the target, and else goes to its package's. */
  function urlFrom(path: string, target: Reflection): string | undefined {
    const { parent } = target;
    if (!parent) return undefined;
    if (target.kindOf(ReflectionKind.Module)) return `${pageName(target.name)}.html`;
    if (!parent.kindOf(ReflectionKind.Module)) return urlFrom(path, parent);
    const home = layouts.get(path)?.anchors.has(target) ? path : parent.name;
    return `${pageName(home)}.html#${layouts.get(home)?.anchors.get(target)}`;
  }

  return docs.map((doc) => {
    const { path } = doc.pkg;
    return packagePage(doc, layouts.get(path)!, (target) => urlFrom(path, target));
  });
}
