/** What each name at the top of a source file stands for. It is worked out on first use. */
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { packageHolding, read, resolveSpecifier } from "../workspace.js";
import { GLOBALS, LIBRARY } from "./builtins.js";
import { LaneFlow } from "./flow.js";
import { evaluate, functionOf } from "./trace.js";
import { Scope, type Value, type Variable } from "./values.js";

export class Module {
  private static readonly loaded = new Map<string, Module>();
  readonly source: ts.SourceFile;
  private readonly definitions = new Map<string, () => Value>();
  private readonly variables = new Map<string, Variable>();
  private readonly reexported: (() => Module)[] = [];

  static at(file: string): Module {
    const module = Module.loaded.get(file) ?? new Module(file, read(file));
    Module.loaded.set(file, module);
    return module;
  }

  constructor(
    private readonly file: string,
    code: string,
  ) {
    this.source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true);
    for (const statement of this.source.statements) this.read(statement);
  }

  private imported(specifier: ts.Expression): Module {
    const { text } = specifier as ts.StringLiteral;
    const found = resolveSpecifier(text);
    if (found) return Module.at(join(found.pkg.folder, "src", `${found.module}.ts`));
    return Module.at(resolve(dirname(this.file), text.replace(/\.js$/, ".ts")));
  }

  private read(node: ts.Statement): void {
    if (ts.isFunctionDeclaration(node) && node.name) {
      this.definitions.set(node.name.text, () => functionOf(node, this.find));
    } else if (ts.isVariableStatement(node) && node.declarationList.flags & ts.NodeFlags.Const) {
      for (const { name, initializer } of node.declarationList.declarations) {
        this.definitions.set(name.getText(), () =>
          evaluate(initializer as ts.Expression, new Scope(this.find, new LaneFlow())),
        );
      }
    } else if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
      const { moduleSpecifier } = node;
      if (!moduleSpecifier) return;
      const other = (): Module => this.imported(moduleSpecifier);
      const names = ts.isImportDeclaration(node)
        ? node.importClause?.namedBindings
        : node.exportClause;
      if (!names) this.reexported.push(other);
      for (const { name, propertyName = name } of names && "elements" in names
        ? names.elements
        : []) {
        this.definitions.set(name.text, () => other().find(propertyName.text)?.value);
      }
    }
  }

  private definitionOf(name: string): (() => Value) | undefined {
    const builtin = LIBRARY[`${packageHolding(this.file)?.path} ${name}`];
    if (builtin) return () => builtin;
    if (this.definitions.has(name)) return this.definitions.get(name);
    const owner = this.reexported.map((load) => load()).find((other) => other.definitionOf(name));
    if (owner) return () => owner.find(name)?.value;
    return GLOBALS.has(name) ? () => GLOBALS.get(name) : undefined;
  }

  find = (name: string): Variable | undefined => {
    const define = !this.variables.has(name) && this.definitionOf(name);
    if (define) this.variables.set(name, { value: define() });
    return this.variables.get(name);
  };
}
