/** Builds the web site into docs/dist. With --dev, serves it and follows changes to its source. */
import { rmSync } from "node:fs";
import { join, posix } from "node:path";
import sirv from "sirv";
import { build, createServer, defaultClientConditions, type InlineConfig, type Plugin } from "vite";
import buildModules from "../build/assembly.js";
import { attachKernels } from "../kernels/attach.js";
import { ROOT } from "../workspace.js";

// These load the library, which needs its compiled modules.
await buildModules();
const { writeReference } = await import("./reference/index.js");
const { libraryData } = await import("./data.js");

const SOURCE = join(ROOT, "docs", "site");
const OUTPUT = join(ROOT, "docs", "dist");

/** Browsers refuse modules, and anything marked crossorigin, on a page that is opened as a file. */
const classicScripts: Plugin = {
  name: "classic-scripts",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replaceAll('type="module"', "defer").replaceAll(" crossorigin", ""),
};

const servedReference: Plugin = {
  name: "served-reference",
  configureServer: ({ middlewares }) => {
    middlewares.use("/api", sirv(join(OUTPUT, "api"), { dev: true }));
  },
};

const config: InlineConfig = {
  root: SOURCE,
  base: "./",
  configFile: false,
  resolve: { conditions: ["ogive-source", ...defaultClientConditions] },
  plugins: [attachKernels(), libraryData(), classicScripts, servedReference],
  worker: { plugins: () => [attachKernels(), libraryData()] },
};

/** A classic script cannot share a chunk, so each page is built alone. */
async function buildPage(folder: string): Promise<void> {
  await build({
    ...config,
    build: {
      outDir: OUTPUT,
      assetsDir: posix.join(folder, "assets"),
      emptyOutDir: false,
      cssCodeSplit: false,
      modulePreload: false,
      chunkSizeWarningLimit: 1500,
      rolldownOptions: { input: join(SOURCE, folder, "index.html"), output: { format: "iife" } },
    },
  });
}

rmSync(OUTPUT, { recursive: true, force: true });
await buildPage("api");
await writeReference(join(OUTPUT, "api"));

if (process.argv.includes("--dev")) {
  const server = await (await createServer(config)).listen();
  server.printUrls();
} else {
  for (const folder of [".", "playground"]) await buildPage(folder);
}
