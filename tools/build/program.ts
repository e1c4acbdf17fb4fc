/** One TypeScript program for many packages. A program for each takes minutes. */
import { join, relative, sep } from "node:path";
import ts from "typescript";
import { filesUnder, LIB, type Package, packages, write } from "../workspace.js";

export const sourcesOf = (owners: Package[]): string[] =>
  owners
    .flatMap(({ folder }) => filesUnder(join(folder, "src")))
    .filter((file) => file.endsWith(".ts"));

/** @param texts - what to read in the place of some files */
export function loadProgram(
  owners: Package[] = packages,
  texts: Map<string, string> = new Map(),
): ts.Program {
  const { config } = ts.readConfigFile(join(LIB, "tsconfig.json"), ts.sys.readFile);
  const unlisted = { ...ts.sys, readDirectory: () => [] };
  const { options } = ts.parseJsonConfigFileContent(config, unlisted, LIB);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => texts.get(join(file)) ?? ts.sys.readFile(file);
  return ts.createProgram(sourcesOf(owners), options, host);
}

/** Checks the types of the packages that the program was loaded for, and writes src/ to dist/. */
export function emit(program: ts.Program): void {
  const sources = program.getRootFileNames().map((file) => program.getSourceFile(file));
  const errors = [
    ...program.getOptionsDiagnostics(),
    ...sources.flatMap((source) => [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ]),
    ...sources.flatMap((source) => program.emit(source, writeToDist).diagnostics),
  ];
  if (errors.length > 0) {
    throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost({})));
  }
}

function writeToDist(file: string, code: string): void {
  write(join(LIB, relative(LIB, file).replace(`${sep}src${sep}`, `${sep}dist${sep}`)), code);
}
