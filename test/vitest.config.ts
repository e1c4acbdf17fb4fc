import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { withKernels } from "../tools/build/kernels.js";

const conditions = ["ogive-source"];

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
