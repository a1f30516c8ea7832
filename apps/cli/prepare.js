// The root package's `prepare`: when npm installs the repository from git, this builds a self-contained command.
import { execSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";

const run = (command) => execSync(command, { stdio: ["ignore", 2, 2] });

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  // npm has installed the root's tools its own way, and pnpm cannot build on that.
  if (!existsSync("node_modules/.pnpm")) rmSync("node_modules", { recursive: true, force: true });
  run(
    `npx --yes ${packageManager} install --frozen-lockfile --prod=false --filter tailcast --filter @tailcast/cli...`,
  );
  run("node tooling/compile-assembly.js");
  run("npx tsup --config tooling/standalone.config.js");
}
