/** Compiles each package's assembly/kernel.ts, sampler.ts or module.ts into src/kernel.generated.ts. */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import {
  LIB,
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
  "-O3 --enable simd --runtime stub --initialMemory 1 --noAssert --uncheckedBehavior always --use abort=";

/** The loop that is compiled around each kind of kernel. A module is its own entry. */
const ENTRIES = {
  "kernel.ts": join(LIB, "core", "simd", "assembly", "block.ts"),
  "sampler.ts": join(LIB, "random", "filler", "assembly", "block.ts"),
  "module.ts": undefined,
};

/** The file that `specifier` means in `file`: a module's twin in assembly/, or else the module. */
function locate(file: string, specifier: string, kernel: string): string {
  if (specifier === "kernel") return kernel;
  const found = resolveSpecifier(specifier);
  const module = found
    ? join(found.pkg.folder, "src", `${found.module}.ts`)
    : resolve(dirname(file), specifier.replace(/\.js$/, ".ts"));
  const twin = join(dirname(module), "..", "assembly", basename(module));
  return existsSync(twin) ? twin : module;
}

/**
 * A file as the compiler sees it. Every function is inlined, which V8 would not do for
 * WebAssembly. Adding the decorator here keeps the sources readable by TypeScript's tools.
 */
function prepare(file: string, kernel: string): string {
  const code = rewriteSpecifiers(read(file), (specifier) =>
    relativeSpecifier(file, locate(file, specifier, kernel)).replace(/\.ts$/, ""),
  );
  return code
    .replace(/^(?=(export )?function )/gm, "@inline ")
    .replaceAll("import type ", "import ");
}

function fingerprint(entry: string, kernel: string): string {
  const hash = createHash("sha256").update(read(fileURLToPath(import.meta.url)));
  const files = new Set([entry]);
  for (const file of files) {
    hash.update(read(file));
    for (const specifier of specifiersIn(read(file))) files.add(locate(file, specifier, kernel));
  }
  return hash.digest("hex");
}

async function compile(entry: string, kernel: string): Promise<string> {
  const asc = await import("assemblyscript/asc");
  let binary: Uint8Array | string = "";
  const { error, stderr } = await asc.main(
    [relative(ROOT, entry), "--baseDir", ROOT, "--outFile", "kernel.wasm", ...FLAGS.split(" ")],
    {
      readFile: (name) =>
        existsSync(resolve(ROOT, name)) ? prepare(resolve(ROOT, name), kernel) : null,
      writeFile: (_, contents) => {
        binary = contents;
      },
    },
  );
  if (error) throw new Error(`${kernel} does not compile:\n${stderr}`);
  return Buffer.from(binary).toString("base64");
}

/** Compiles the kernels whose sources have changed. */
export default async function buildKernels(): Promise<void> {
  for (const { folder } of packages) {
    for (const [name, loop] of Object.entries(ENTRIES)) {
      const kernel = join(folder, "assembly", name);
      const entry = loop ?? kernel;
      if (!existsSync(kernel)) continue;
      const target = join(folder, "src", "kernel.generated.ts");
      const header = `// Compiled from assembly/${name} (${fingerprint(entry, kernel)}).\n`;
      if (existsSync(target) && read(target).startsWith(header)) continue;
      write(target, `${header}export const wasm: string = "${await compile(entry, kernel)}";\n`);
    }
  }
}
