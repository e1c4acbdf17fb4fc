/** Puts each function's documentation where an editor looks for it. */
import { join } from "node:path";
import ts from "typescript";
import type { ExportDoc, PackageDoc } from "../docs/extract.js";
import { read, write } from "../workspace.js";

/** The declarations use iterables, BigInt and an error's cause, which an older `target` lacks. */
const LIBRARY = '/// <reference lib="es2022" />\n';

function comment({ summary, parameters, returns, example }: ExportDoc): string {
  const steps = example.map(({ code, result }) => `${code};${result ? ` // => ${result}` : ""}`);
  const lines = [
    summary,
    ...parameters.filter(({ text }) => text).map(({ name, text }) => `@param ${name} - ${text}`),
    ...(returns ? [`@returns ${returns}`] : []),
    ...(steps.length > 0 ? ["@example", ...steps] : []),
  ];
  return `/**\n * ${lines.join("\n").replaceAll("\n", "\n * ")}\n */`;
}

/**
 * At a call, an editor shows the comment of the signature. A function's signatures come from a type
 * that many share, so its first is declared again, with the function's own comment.
 */
function declare(variable: ts.VariableDeclaration, doc: ExportDoc | undefined): string {
  if (!doc || !variable.type) return `export declare const ${variable.getText()};`;
  const shared = variable.type.getText();
  const parameters = doc.parameters.map(
    ({ name, type, optional }) => `${name}${optional ? "?" : ""}: ${type}`,
  );
  const first = doc.isClass ? `new (${parameters.join(", ")}): InstanceType<${shared}>` : doc.call;
  const isShared = first && !ts.isFunctionTypeNode(variable.type);
  const type = isShared ? `{\n${comment(doc)}\n${first};\n} & ${shared}` : shared;
  return `${comment(doc)}\nexport declare const ${doc.name}: ${type};`;
}

/** The compiler declares `f.factory = factory` in a namespace, and drops the comment on the way. */
function withFactoryComment(statement: ts.Statement, exports: ExportDoc[]): string {
  const text = statement.getFullText().trim();
  if (!ts.isModuleDeclaration(statement)) return text;
  const { note } =
    exports
      .flatMap(({ forms }) => forms)
      .find(({ code }) => code.startsWith(`f = ${statement.name.text}.factory(`)) ?? {};
  return note ? text.replace("var factory:", `/** ${note} */\n    $&`) : text;
}

/** Rewrites a package's index.d.ts, with a statement and a comment for each constant. */
export function documentDeclarations({ pkg, exports }: PackageDoc): void {
  const file = join(pkg.folder, "dist", "index.d.ts");
  const { statements } = ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true);
  const docOf = ({ name }: ts.VariableDeclaration): ExportDoc | undefined =>
    exports.find((doc) => doc.name === name.getText());
  const parts = statements.flatMap((statement) =>
    ts.isVariableStatement(statement) && statement.getText().startsWith("export ")
      ? statement.declarationList.declarations.map((variable) => declare(variable, docOf(variable)))
      : withFactoryComment(statement, exports),
  );
  write(file, `${LIBRARY}${parts.join("\n")}\n`);
}
