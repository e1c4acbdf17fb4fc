/** Compiles each package's assembly/module.ts, with AssemblyScript, into src/kernel.generated.ts. */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  packageHolding,
  packages,
  ROOT,
  read,
  relativeSpecifier,
  resolveSpecifier,
  rewriteSpecifiers,
  specifiersIn,
  write,
} from "../workspace.js";

const FLAGS =
  "-O3 --enable simd --runtime stub --importMemory --noAssert --uncheckedBehavior always --use abort=";

/** The file that `specifier` means in `file`: a module's twin in assembly/, or else the module. */
function locate(file: string, specifier: string): string {
  const found = resolveSpecifier(specifier);
  const module = found
    ? join(found.pkg.folder, "src", `${found.module}.ts`)
    : resolve(dirname(file), specifier.replace(/\.js$/, ".ts"));
  const folder = packageHolding(module)?.folder ?? dirname(dirname(module));
  const twin = join(folder, "assembly", basename(module));
  return existsSync(twin) ? twin : module;
}

/** A module may bring a `Math` of its own. */
function mathOf(entry: string): string {
  return join(dirname(entry), "math.ts");
}

/**
 * A file as the compiler sees it. Every function is inlined, which V8 would not do for
 * WebAssembly. Adding the decorator here keeps the sources readable by TypeScript's tools.
 */
function prepare(file: string, entry: string): string {
  const math = mathOf(entry);
  const own = existsSync(math) && file !== math;
  const head = own ? `import * as Math from "${relativeSpecifier(file, math)}";\n` : "";
  const code = rewriteSpecifiers(head + read(file), (specifier) =>
    relativeSpecifier(file, locate(file, specifier)).replace(/\.ts$/, ""),
  );
  return code
    .replace(/^(?=(export )?function )/gm, "@inline ")
    .replaceAll("import type ", "import ");
}

function fingerprint(entry: string): string {
  const hash = createHash("sha256").update(read(fileURLToPath(import.meta.url)));
  const files = new Set([entry, mathOf(entry)].filter(existsSync));
  for (const file of files) {
    hash.update(read(file));
    for (const specifier of specifiersIn(read(file))) files.add(locate(file, specifier));
  }
  return hash.digest("hex");
}

/** Where the module's own data go: the `BASE` of its src/layout.ts, if it shares a memory. */
async function baseOf(entry: string): Promise<number> {
  const layout = join(dirname(entry), "..", "src", "layout.ts");
  return existsSync(layout) ? (await import(pathToFileURL(layout).href)).BASE : 0;
}

async function compile(entry: string): Promise<string> {
  const flags = `${FLAGS} --memoryBase ${await baseOf(entry)}`;
  const asc = await import("assemblyscript/asc");
  let binary: Uint8Array | string = "";
  const { error, stderr } = await asc.main(
    [relative(ROOT, entry), "--baseDir", ROOT, "--outFile", "kernel.wasm", ...flags.split(" ")],
    {
      readFile: (name) =>
        existsSync(resolve(ROOT, name)) ? prepare(resolve(ROOT, name), entry) : null,
      writeFile: (_, contents) => {
        binary = contents;
      },
    },
  );
  if (error) throw new Error(`${entry} does not compile:\n${stderr}`);
  return Buffer.from(binary).toString("base64");
}

/** Compiles the modules whose sources have changed. */
export default async function buildModules(): Promise<void> {
  for (const { folder } of packages) {
    const entry = join(folder, "assembly", "module.ts");
    if (!existsSync(entry)) continue;
    const target = join(folder, "src", "kernel.generated.ts");
    const header = `// Compiled from assembly/module.ts (${fingerprint(entry)}).\n`;
    if (existsSync(target) && read(target).startsWith(header)) continue;
    write(target, `${header}export const wasm: string = "${await compile(entry)}";\n`);
  }
}
