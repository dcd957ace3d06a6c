// The source imports without extensions, as its bundler allows. A user's TypeScript may resolve as
// Node does, and then finds the package's types only with them.
import fs from "node:fs";
import path from "node:path";

const FOLDER = "dist/types";

for (const name of fs.readdirSync(FOLDER, { recursive: true }).filter((file) => file.endsWith(".d.ts"))) {
  const file = path.join(FOLDER, name);
  const text = fs.readFileSync(file, "utf8");
  fs.writeFileSync(file, text.replace(/(?<=from |import\()"(\.\.?\/[^"]+?)(?:\.js)?"/g, '"$1.js"'));
}
