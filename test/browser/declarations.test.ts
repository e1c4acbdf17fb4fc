// Holds the packages' pages against what the compiler itself says of the source.
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { loadProgram } from "../../tools/build/program.js";
import { packageHolding, packages, read } from "../../tools/workspace.js";
import { SITE } from "../support/browser.js";

const program = loadProgram();
const checker = program.getTypeChecker();
const API = join(SITE, "api");

const pageOf = (path) => read(API, `${path.replaceAll("/", "-")}.html`);
const indexOf = ({ folder }) => program.getSourceFile(join(folder, "src", "index.ts"));
const textOf = (html) =>
  html
    .replace(/<[^>]+>/g, "")
    .replace(/&(quot|lt|gt|amp);/g, (_, name) => ({ quot: '"', lt: "<", gt: ">", amp: "&" })[name]);

/** The code of each row in a page's tables of members, and of each declaration. */
const membersIn = (page) => page.match(/(?<=<tr>\n<td><code>).*?(?=<\/code>)/g) ?? [];
const declarationsIn = (page) => page.match(/(?<=class="language-ts">)[^]*?(?=<\/code>)/g) ?? [];
const namesIn = (page) =>
  membersIn(page).map((code) => /^(?:readonly )?(\w*)/.exec(textOf(code))[1]);

test("ttest's page has the fields that its result and options inherit", () => {
  const page = pageOf("stats/ttest");
  expect(namesIn(page)).toEqual(
    expect.arrayContaining(["statistic", "pValue", "print", "ci", "df", "alternative", "mu"]),
  );
  expect(membersIn(page).map(textOf)).toContain("print(options?: PrintOptions): string");
  expect(page).toContain("Returns a report of the test.");
});

test("each statistic's page has every field of its options and its result", () => {
  const isOurs = ({ declarations }) =>
    declarations?.some(
      (node) =>
        packageHolding(node.getSourceFile().fileName) &&
        !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private),
    );
  const isRecord = (type) =>
    !type.isUnion() && !type.getNumberIndexType() && type.getCallSignatures().length === 0;
  let count = 0;
  for (const pkg of packages.filter(({ group }) => group === "stats")) {
    const module = checker.getSymbolAtLocation(indexOf(pkg));
    const main = checker.tryGetMemberInModuleExports("default", module);
    const signatures = main ? checker.getTypeOfSymbol(main).getCallSignatures() : [];
    const fields = signatures
      .flatMap((signature) => [
        signature.getReturnType(),
        ...signature.parameters
          .filter(({ name }) => name === "options")
          .map((options) => checker.getTypeOfSymbol(options).getNonNullableType()),
      ])
      .filter(isRecord)
      .flatMap((type) => type.getProperties().filter(isOurs));
    const shown = namesIn(pageOf(pkg.path));
    const missing = fields.map(({ name }) => name).filter((name) => !shown.includes(name));
    expect.soft(missing, pkg.path).toEqual([]);
    count += fields.length;
  }
  expect(count).toBeGreaterThan(300);
});

test("each name of a type is a link to its definition, or else the language's own", () => {
  const known = new Set();
  function collect(node) {
    if (ts.isTypeParameterDeclaration(node)) known.add(node.name.text);
    ts.forEachChild(node, collect);
  }
  for (const file of program.getSourceFiles()) if (packageHolding(file.fileName)) collect(file);
  const isGlobal = (name) => checker.resolveName(name, undefined, ts.SymbolFlags.Type, false);

  const links = new Map();
  for (const { path } of packages) {
    const page = pageOf(path);
    expect(declarationsIn(page), path).not.toEqual([]);
    const code = [...declarationsIn(page), ...membersIn(page)].join("\n");
    const unlinked = code.replace(/<a href="([^"]+)">(.+?)<\/a>/g, (_, url, name) => {
      links.set(url, name);
      return "";
    });
    // What remains is without strings, the names being declared, and the names of members.
    const names = textOf(unlinked)
      .replace(/"[^"]*"|^(const|function|class|interface|type) [\w$]+|\w+(?=\??:|\()/gm, "")
      .match(/\b[A-Z]\w*/g);
    expect
      .soft(names?.filter((name) => !known.has(name) && !isGlobal(name)) ?? [], path)
      .toEqual([]);
  }
  for (const [url, name] of links) {
    const [file, id] = url.split("#");
    expect(read(API, file), url).toMatch(new RegExp(`<h[23] id="${id}">(\\w+ )?${name}</h`));
  }
});

test("a link to the source leads to the line of the declaration", () => {
  const [, file, line] = /href="(lib-stats-ttest-src-index\.html)#L(\d+)"/.exec(
    pageOf("stats/ttest"),
  );
  const [source] = /(?<=<\/code><code>)[^]*?(?=<\/code>)/.exec(read(API, file));
  expect(textOf(source).split("\n")[line - 1]).toMatch(/^export (function|const) ttest\b/);
});
