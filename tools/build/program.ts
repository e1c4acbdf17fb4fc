/** One TypeScript program for the whole library. A program for each package takes minutes. */
import { join, relative, sep } from "node:path";
import ts from "typescript";
import { LIB, write } from "../workspace.js";

export function loadProgram(): ts.Program {
  const { config } = ts.readConfigFile(join(LIB, "tsconfig.json"), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, LIB);
  return ts.createProgram(fileNames, options);
}

/** Checks the types, and writes each package's src/ to its dist/. */
export function emit(program: ts.Program): void {
  const errors = ts.getPreEmitDiagnostics(program);
  if (errors.length > 0) {
    throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost({})));
  }
  program.emit(undefined, (file, code) => {
    const path = relative(LIB, file).replace(`${sep}src${sep}`, `${sep}dist${sep}`);
    // index.js is kept for the bundle that Node loads.
    const target = path.replace(/(?<=dist.)index\.js$/, "modules.js");
    // The umbrella's sources are its commands, which are bundled instead.
    if (!path.startsWith("ogive")) write(join(LIB, target), code);
  });
}
