import react from "@vitejs/plugin-react";
import { defineConfig, type ViteUserConfig } from "vitest/config";

/** V8 folds a module's `const` into the code that reads it, but not the `var` that it would become. */
const output = { topLevelVar: false };
/** Less text for Node to scan at each start. Names stay, for stack traces and profiles. */
const compact = { compress: false, mangle: false, codegen: true };

const editor: ViteUserConfig = {
  // Relative addresses let the site work under any sub-path.
  base: "./",
  plugins: [react()],
  worker: { format: "es", rolldownOptions: { output } },
  build: { outDir: "dist/editor", chunkSizeWarningLimit: 700 },
  test: { include: ["src/**/*.test.{ts,tsx}"], testTimeout: 60_000 },
};

/** Libraries are bundled in, so the command starts quickly and installs with no dependencies. */
function nodeProgram(outDir: string, input: Record<string, string>): ViteUserConfig {
  return {
    publicDir: false,
    ssr: { noExternal: true, external: ["@playwright/test"] },
    build: { outDir, target: "node20", rolldownOptions: { input, output: { ...output, minify: compact } } },
  };
}

export default defineConfig(({ isSsrBuild, mode }) => {
  if (!isSsrBuild) return editor;
  if (mode === "bench") return nodeProgram("dist/bench", { bench: "e2e/bench/main.ts" });
  return nodeProgram("dist/node", {
    cli: "src/cli/main.ts",
    api: "src/api.ts",
    sweepWorker: "src/cli/sweep/worker.ts",
  });
});
