// Holds each package to the packages that it may import, and keeps Node out of what must run in a browser.
import { readdirSync, readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { dirname, join, relative } from "node:path";
import ts from "typescript";

const MAY_IMPORT = {
  core: [],
  "quantreg-local": ["core"],
  bandwidth: ["core"],
  "evt-tail": ["core"],
  pointmass: ["core"],
  verification: ["core"],
  cst: ["core", "quantreg-local", "bandwidth", "evt-tail"],
  forecast: ["core", "quantreg-local", "bandwidth", "evt-tail", "pointmass", "verification", "cst"],
  io: ["core", "forecast"],
  report: ["core", "forecast", "verification"],
};

function problemWith(name, file, specifier, dependencies) {
  const isTest = file.endsWith(".test.ts");
  if (specifier.startsWith(".")) {
    return (
      relative(join("packages", name), join(dirname(file), specifier)).startsWith("..") &&
      "lies outside the package"
    );
  }
  if (specifier.startsWith("node:") || builtinModules.includes(specifier)) {
    return !isTest && !file.startsWith(join("packages", "io", "src", "node")) && "does not run in a browser";
  }
  const [scope, rest] = specifier.split("/");
  if (scope === "@tailcast" && !MAY_IMPORT[name].includes(rest)) return `is not one that ${name} may import`;
  return (
    !isTest &&
    !((scope.startsWith("@") ? `${scope}/${rest}` : scope) in dependencies) &&
    "is not in package.json"
  );
}

for (const name of readdirSync("packages")) {
  const { dependencies = {} } = JSON.parse(readFileSync(join("packages", name, "package.json"), "utf8"));
  const source = join("packages", name, "src");
  for (const entry of readdirSync(source, { recursive: true }).filter((path) => path.endsWith(".ts"))) {
    const file = join(source, entry);
    for (const { fileName } of ts.preProcessFile(readFileSync(file, "utf8")).importedFiles) {
      const problem = problemWith(name, file, fileName, dependencies);
      if (!problem) continue;
      console.error(`${file}: "${fileName}" ${problem}`);
      process.exitCode = 1;
    }
  }
}
