import { fileURLToPath } from "node:url";
import { createRunnableDevEnvironment, resolveConfig } from "vite";
import { defineConfig } from "vitest/config";

const conditions = ["ogive-source"];

/** Imports a tool that imports packages' source. A config's own imports are resolved with no conditions. */
async function importTool(path: string) {
  const settings = { configFile: false as const, ssr: { resolve: { conditions } } };
  const environment = createRunnableDevEnvironment("ssr", await resolveConfig(settings, "serve"), {
    hot: false,
    runnerOptions: { hmr: false },
  });
  await environment.init();
  return environment.runner.import(fileURLToPath(new URL(path, import.meta.url)));
}

const { withKernels } = await importTool("../tools/build/kernels.ts");

export default defineConfig({
  root: fileURLToPath(new URL("..", import.meta.url)),
  plugins: [
    {
      name: "attach-kernels",
      enforce: "pre",
      transform: async (code, id) => (await withKernels(id, code)).code,
    },
  ],
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  // Where the global setup runs.
  environments: { __vitest__: { resolve: { conditions } } },
  test: {
    include: ["test/**/*.test.ts", "lib/**/test/*.test.ts"],
    globalSetup: "tools/build/assembly.ts",
    // Loading hundreds of packages again for each file would take minutes.
    isolate: false,
    // By default Vitest leaves a core free, which on two cores means one file at a time.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
