// Holds each package to the packages that it may import, keeps Node out of what must run in a browser, and refuses
// import circles between files and between the folders of a package. Imports of types count too.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import { deprecatedNames } from "../tooling/deprecated.js";

const MAY_IMPORT = {
  core: [],
  "quantreg-local": ["core"],
  bandwidth: ["core"],
  "evt-tail": ["core"],
  pointmass: ["core"],
  verification: ["core"],
  regression: ["core"],
  cst: ["core", "quantreg-local", "bandwidth", "evt-tail", "regression"],
  forecast: [
    "core",
    "quantreg-local",
    "bandwidth",
    "evt-tail",
    "pointmass",
    "verification",
    "regression",
    "cst",
  ],
  io: ["core"],
  grib: ["core"],
  archive: ["core", "io"],
  report: ["core", "forecast", "verification"],
};

const NODE_ONLY = [
  join("packages", "io", "src", "node"),
  join("packages", "grib"),
  join("packages", "archive"),
];

function report(problem) {
  console.error(problem);
  process.exitCode = 1;
}

/** Each TypeScript file under a folder, with what it imports. */
function importsUnder(source) {
  const files = readdirSync(source, { recursive: true }).filter((path) => path.endsWith(".ts"));
  return files.map((entry) => {
    const file = join(source, entry);
    const { importedFiles } = ts.preProcessFile(readFileSync(file, "utf8"));
    return {
      file,
      isTest: file.endsWith(".test.ts"),
      specifiers: importedFiles.map(({ fileName }) => fileName),
    };
  });
}

function problemWith(name, { file, isTest }, specifier, { dependencies = {}, devDependencies = {} }) {
  if (specifier.startsWith(".")) {
    const path = relative(join("packages", name), join(dirname(file), specifier));
    const isSharedByTests = isTest && path.startsWith(join("..", "core", "test"));
    return path.startsWith("..") && !isSharedByTests && "lies outside the package";
  }
  if (specifier.startsWith("node:") || builtinModules.includes(specifier)) {
    return !isTest && !NODE_ONLY.some((folder) => file.startsWith(folder)) && "does not run in a browser";
  }
  const [scope, rest] = specifier.split("/");
  const dependency = scope.startsWith("@") ? `${scope}/${rest}` : scope;
  if (isTest && dependency in devDependencies) return false;
  if (scope === "@tailcast" && !MAY_IMPORT[name].includes(rest)) return `is not one that ${name} may import`;
  return !isTest && !(dependency in dependencies) && "is not in package.json";
}

/** One circle among the pairs `[importer, imported]`, as the list of its places, if there is any. */
function circleIn(edges) {
  const cleared = new Set();
  function walk(path) {
    const last = path.at(-1);
    if (path.indexOf(last) < path.length - 1) return path.slice(path.indexOf(last));
    if (cleared.has(last)) return undefined;
    for (const [from, to] of edges) {
      const circle = from === last && walk([...path, to]);
      if (circle) return circle;
    }
    cleared.add(last);
    return undefined;
  }
  return edges.map(([from]) => walk([from])).find(Boolean);
}

function checkCircles(source) {
  const edges = importsUnder(source)
    .filter(({ isTest }) => !isTest)
    .flatMap(({ file, specifiers }) =>
      specifiers
        .filter((specifier) => specifier.startsWith("."))
        .map((specifier) => join(dirname(file), specifier))
        .map((path) => [file, existsSync(`${path}.ts`) ? `${path}.ts` : join(path, "index.ts")]),
    );
  const folderEdges = edges
    .map((pair) => pair.map((file) => join(source, relative(source, file).split(sep)[0])))
    .filter(([from, to]) => from !== to);
  const circle = circleIn(edges) ?? circleIn(folderEdges);
  if (circle) report(`import circle: ${circle.join(" → ")}`);
}

/** Our own code takes plumbing from /internal, so that the main entries hold it only for the programs of others. */
function checkDeprecated(source) {
  for (const { file } of importsUnder(source).filter(({ isTest }) => !isTest)) {
    const imports = readFileSync(file, "utf8").matchAll(
      /^import [^;]*?\{([^}]*)\} from "@tailcast\/([\w-]+)";/gm,
    );
    for (const [, list, name] of imports) {
      const found = deprecatedNames(join("packages", name)).filter((own) => list.match(/\w+/g).includes(own));
      if (found.length > 0) report(`${file}: "@tailcast/${name}" has deprecated ${found.join(", ")}`);
    }
  }
}

for (const name of readdirSync("packages")) {
  const manifest = JSON.parse(readFileSync(join("packages", name, "package.json"), "utf8"));
  const source = join("packages", name, "src");
  for (const importer of importsUnder(source)) {
    for (const specifier of importer.specifiers) {
      const problem = problemWith(name, importer, specifier, manifest);
      if (problem) report(`${importer.file}: "${specifier}" ${problem}`);
    }
  }
  checkCircles(source);
  checkDeprecated(source);
}
for (const source of ["apps/cli/src", "apps/bench/src", "apps/docs/playground"]) {
  checkCircles(source);
  checkDeprecated(source);
}
