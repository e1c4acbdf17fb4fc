/** One TypeScript program for the whole library. A program for each package takes minutes. */
import { join, relative, sep } from "node:path";
import ts from "typescript";
import { attach, type Found } from "../kernels/attach.js";
import { isPrivate, LIB, packageHolding, write } from "../workspace.js";

/** `report` is told of the functions in each file, and what became of their kernels. */
export function loadProgram(
  report: (file: string, functions: Found[]) => void = () => {},
): ts.Program {
  const { config } = ts.readConfigFile(join(LIB, "tsconfig.json"), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, LIB);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => {
    const text = ts.sys.readFile(file);
    if (text === undefined) return text;
    const { code, functions } = attach(file, text);
    report(file, functions);
    return code;
  };
  return ts.createProgram(fileNames, options, host);
}

/** Checks the types, and writes each package's src/ to its dist/. */
export function emit(program: ts.Program): void {
  const errors = ts.getPreEmitDiagnostics(program);
  if (errors.length > 0) {
    throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost({})));
  }
  program.emit(undefined, (file, code) => {
    const path = relative(LIB, file).replace(`${sep}src${sep}`, `${sep}dist${sep}`);
    const pkg = packageHolding(file);
    if (pkg && !isPrivate(pkg)) write(join(LIB, path), code);
  });
}
