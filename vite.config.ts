import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin, type ViteUserConfig } from "vitest/config";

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
function nodeProgram(outDir: string, input: Record<string, string>, format: "es" | "cjs"): ViteUserConfig {
  const names = { entryFileNames: "[name].js", chunkFileNames: "assets/[name].js" };
  return {
    publicDir: false,
    plugins: format === "cjs" ? [declareCommonJs] : [],
    ssr: { noExternal: true, external: ["@playwright/test"] },
    build: {
      outDir,
      target: "node20",
      rolldownOptions: { input, output: { ...output, ...names, format, minify: compact } },
    },
  };
}

const declareCommonJs: Plugin = {
  name: "declare-commonjs",
  generateBundle() {
    this.emitFile({ type: "asset", fileName: "package.json", source: '{ "type": "commonjs" }\n' });
  },
};

export default defineConfig(({ isSsrBuild, mode }) => {
  if (!isSsrBuild) return editor;
  if (mode === "bench") return nodeProgram("dist/bench", { bench: "e2e/bench/main.ts" }, "es");
  if (mode === "api") return nodeProgram("dist/api", { api: "src/api.ts" }, "es");
  // Node's loader for ES modules would add about 25 ms to each call of the command.
  return nodeProgram("dist/node", { cli: "src/cli/main.ts", sweepWorker: "src/cli/sweep/worker.ts" }, "cjs");
});
