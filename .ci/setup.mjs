// Installs the dependencies, unless they are all there.
import { execSync } from "node:child_process";

try {
  execSync("npm ls", { stdio: "ignore" });
} catch {
  execSync("npm ci --ignore-scripts", { stdio: "inherit" });
}
