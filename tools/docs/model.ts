/** typedoc's model of the published packages. It is slow to make, so the build does without it. */
import { join } from "node:path";
import {
  Application,
  type Context,
  Converter,
  type DeclarationReflection,
  OptionDefaults,
  type ProjectReflection,
  type ReferenceType,
  type Reflection,
  ReflectionKind,
  TSConfigReader,
} from "typedoc";
import ts from "typescript";
import {
  LIB,
  type Package,
  packageHolding,
  packages,
  ROOT,
  resolveSpecifier,
  umbrella,
} from "../workspace.js";
import { commentOf, membersOf, referencesIn } from "./reflections.js";

export interface Model {
  /** A module for each package, named by its path. */
  project: ProjectReflection;
  program: ts.Program;
  /** Logs each fault of the docs, and returns whether there was none. */
  validate(): boolean;
}

/** Converts a type that no index exports, as a member of the package that declares it. */
function adopt({ symbolId }: ReferenceType, context: Context): DeclarationReflection[] {
  const file = symbolId?.fileName && context.program.getSourceFile(symbolId.fileName);
  const pkg = file && packageHolding(file.fileName);
  const home = pkg && context.project.getChildByName([pkg.path]);
  if (!file || !home) return [];
  const meaning = ts.SymbolFlags.Type | ts.SymbolFlags.Value;
  const symbol = context.checker.resolveName(symbolId.qualifiedName, file, meaning, true);
  if (!symbol) return [];
  context.converter.convertSymbol(context.withScope(home), symbol);
  return [context.getReflectionFromSymbol(symbol) as DeclarationReflection];
}

/** typedoc stops at what the indexes export. This adds every type that those refer to, however deep. */
function adoptReferenced(context: Context): void {
  context.setActiveProgram(context.programs[0]);
  const pending = [...(context.project.children ?? [])];
  for (const declaration of pending) {
    for (const reference of referencesIn(declaration)) {
      if (reference.reflection || !resolveSpecifier(reference.package ?? "")) continue;
      pending.push(...adopt(reference, context));
      // typedoc reports a missing export only if it is of the project's own package.
      reference.package = umbrella.name;
    }
  }
}

/** Whether an interface goes without a comment because each member that it adds has one. */
function isExplainedByMembers(type: Reflection): boolean {
  const own = membersOf(type as DeclarationReflection).filter(
    ({ inheritedFrom }) => !inheritedFrom,
  );
  return !type.hasComment() && own.every((member) => commentOf(member));
}

const indexOf = ({ folder }: Package): string => join(folder, "src", "index.ts");

export async function readModel(): Promise<Model> {
  const app = await Application.bootstrap(
    {
      name: "Ogive",
      tsconfig: join(LIB, "tsconfig.json"),
      entryPoints: packages.map(indexOf),
      displayBasePath: ROOT,
      readme: "none",
      sort: ["source-order"],
      excludeExternals: true,
      excludeProtected: true,
      blockTags: [...OptionDefaults.blockTags, "@paired"],
      // One comment serves all of a function's overloads, and typedoc would hold it to the first.
      excludeTags: [...OptionDefaults.excludeTags, "@param"],
      validation: { notExported: true, notDocumented: true, invalidLink: true },
      // The test of the examples requires a comment of each value, and finds those that are inherited.
      requiredToBeDocumented: ["Class", "Enum", "Interface", "TypeAlias"],
      packagesRequiringDocumentation: packages.map(({ name }) => name),
    },
    [new TSConfigReader()],
  );
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, adoptReferenced, Number.MAX_SAFE_INTEGER);
  const entryPoints = (app.getEntryPoints() ?? []).map((entry) => ({
    ...entry,
    displayName: packageHolding(entry.sourceFile.fileName)!.path,
  }));
  const project = app.converter.convert(entryPoints);
  function validate(): boolean {
    const interfaces = project.getReflectionsByKind(ReflectionKind.Interface);
    const excused = interfaces
      .filter(isExplainedByMembers)
      .map((each) => each.getFriendlyFullName());
    app.options.setValue("intentionallyNotDocumented", excused);
    app.validate(project);
    return !app.logger.hasErrors() && !app.logger.hasWarnings();
  }
  return { project, program: entryPoints[0].program, validate };
}
