import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** A folder of `src/` may import only those before it. */
const CORE = ["support", "geometry", "xml", "road", "scenario", "project", "sim", "checks"];
const BROWSER = { regex: "^(react|konva|zustand|radix-ui)", message: "Only editor/ knows the browser." };
const NODE = { regex: "^node:", message: "Only cli/ knows Node." };
const TESTS = ["**/*.test.{ts,tsx}", "**/*.spec.ts"];

function layer(folder, forbiddenFolders, forbiddenLibraries) {
  const folders = {
    regex: `^(\\.\\./)+(${forbiddenFolders.join("|")})/`,
    message: `${folder}/ may not import this layer; see docs/architecture.md.`,
  };
  return {
    files: [`src/${folder}/**`],
    ignores: TESTS,
    rules: { "no-restricted-imports": ["error", { patterns: [folders, ...forbiddenLibraries] }] },
  };
}

export default defineConfig(
  { ignores: ["dist", "test-results"] },
  js.configs.recommended,
  typescript.configs.strict,
  typescript.configs.stylistic,
  {
    rules: {
      eqeqeq: "error",
      "max-depth": ["error", 4],
      "max-lines": ["error", 400],
      "@typescript-eslint/consistent-type-imports": ["error", { fixStyle: "inline-type-imports" }],
      "@typescript-eslint/no-import-type-side-effects": "error",
    },
  },
  {
    files: ["src/**/*.{ts,tsx}", "e2e/{bench,support}/**/*.ts"],
    ignores: TESTS,
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: TESTS, rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  {
    files: ["src/editor/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  CORE.map((folder, index) => layer(folder, [...CORE.slice(index + 1), "editor", "cli"], [BROWSER, NODE])),
  layer("xml", ["geometry", ...CORE.slice(CORE.indexOf("road")), "editor", "cli"], [BROWSER, NODE]),
  layer("editor", ["cli"], [NODE]),
  layer("cli", ["editor"], [BROWSER]),
  {
    files: [`src/{${CORE.join(",")},cli}/**`],
    rules: { "no-restricted-globals": ["error", "window", "document", "navigator", "localStorage"] },
  },
);
