/** Each entry point, in the order in which a newcomer needs them. */
const PACKAGES = {
  forecast: {
    purpose: "Fits, forecasts and cross-validates the named methods on a table of ensemble forecasts",
    start: "tableFromRows fit predict evaluate saveModel loadModel",
  },
  "io/node": {
    purpose: "Reads and writes files by their paths, in Node",
    start: "readFiles writeFileAtomic",
  },
  io: {
    purpose:
      "Reads a table from the bytes of a file, and turns results into CSV, JSON, Parquet, NetCDF or verif text",
    start: "readTable predictionColumns csvChunks",
  },
  grib: { purpose: "Decodes GRIB for the readers, with ecCodes", start: "gribReader" },
  archive: {
    purpose: "Fetches the runs of a Zarr or Icechunk archive at some stations, in Node",
    start: "fetchRuns",
  },
  report: {
    purpose: "Turns results into one HTML page with plots",
    start: "evaluationReport predictionReport",
  },
  verification: {
    purpose: "Scores anyone's forecasts, and tests whether a gain is real",
    start: "quantileScore ensembleCrps dieboldMariano",
  },
  cst: {
    purpose: "Estimates extreme quantiles of y from x, without a table",
    start: "cst scaled network",
  },
  regression: {
    purpose: "Fits a censored logistic regression of location and scale",
    start: "locationScale",
  },
  "evt-tail": {
    purpose: "Fits the tail of a sample, and gives return levels with intervals",
    start: "peaksOverThreshold gev hill",
  },
  "quantreg-local": {
    purpose: "Solves quantile regressions exactly, local or linear",
    start: "localQuantiles linearQuantiles localLinear",
  },
  bandwidth: { purpose: "Chooses the bandwidth of a local fit", start: "bootstrapBandwidth" },
  pointmass: {
    purpose: "Adds a chance of a dry day to any model of the wet days",
    start: "pointMass logistic",
  },
  core: {
    purpose: "Holds the contracts of plugins, the table, the error class and seeded random numbers",
    start: "ThresholdEstimator ForecastMethod TailcastError",
  },
  "core/testing": {
    purpose: "Checks a plugin against its contract",
    start: "checkThresholdEstimator checkForecastMethod",
  },
};

/** The packages that have a guide of their own. */
export const GUIDED = ["evt-tail", "quantreg-local", "bandwidth", "verification", "pointmass", "cst"];

/** The path of a package's guide from the root of the site, if it has one. */
export const guideOf = (name) => (GUIDED.includes(name) ? `packages/${name}.md` : undefined);

/** The exports of an entry point that a list names. A name that is not exported stops the build. */
function exportsOf(entry, names = "") {
  return (names.match(/\w+/g) ?? []).map((name) => {
    const found = entry.children.find((child) => child.name === name);
    if (!found) throw new Error(`api-index.js lists ${name}, which ${entry.name} does not export`);
    return found;
  });
}

function aboutOf({ name }) {
  const about = PACKAGES[name.replace("@tailcast/", "")];
  if (!about) throw new Error(`api-index.js must say what ${name} is for`);
  return about;
}

/** The first page of the API reference, as Markdown. `linkTo` makes a link to an export. */
export function apiIndex(entries, linkTo) {
  const order = Object.values(PACKAGES);
  const rows = entries
    .toSorted((a, b) => order.indexOf(aboutOf(a)) - order.indexOf(aboutOf(b)))
    .map((entry) => {
      const { purpose, start } = aboutOf(entry);
      const name = entry.name.replace("@tailcast/", "");
      const links = exportsOf(entry, start).map(linkTo);
      const guide = guideOf(name) ? ` ([guide](../${guideOf(name)}))` : "";
      return `| [${name}](${entry.name}.md) | ${purpose}${guide} | ${links.join(", ")} |\n`;
    });
  return `# API reference

Each package is imported as \`@tailcast/NAME\`. For ensemble forecasts you need only \`forecast\`, and \`io/node\` to read files.
The six packages with a guide are for statistics on plain arrays, and each stands alone.
[From a program](../library.md) says how to install them, and [Writing a plugin](../plugins.md) shows the contracts.

| Package | What it does | Start with |
|---|---|---|
${rows.join("")}
An entry that ends in \`/internal\` holds what the packages share among themselves, and may change in any release.
Some of that was once exported from the main entries. Those names keep working, but are deprecated and not listed here.
`;
}
