import { xSync } from "tinyexec";

/** Runs npm, and returns what it printed. On Windows it is a batch file, which Node cannot start. */
export function npm(args: string[], cwd: string): string {
  const { exitCode, stdout, stderr } = xSync("npm", args, { nodeOptions: { cwd } });
  if (exitCode !== 0) throw new Error(`npm ${args[0]} failed:\n${stderr}`);
  return stdout;
}
