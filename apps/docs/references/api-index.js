import { ReflectionGroup } from "typedoc";

/**
 * Each entry point, in the order in which a newcomer needs them. Its `plumbing` is exported so that the packages and
 * the command can share it, and is listed apart.
 */
const PACKAGES = {
  forecast: {
    purpose: "Fits, forecasts and cross-validates the named methods on a table of ensemble forecasts",
    start: "tableFromRows fit predict evaluate saveModel loadModel",
    plumbing: `crossValidation mergeEvaluation fitting mergeFit runTask Task Batch Work EvaluationPart FitPart
      fittingOn predicting sharedColumn MOST_COPIED_ROWS ESTIMATOR_NAMES groupName isTotal`,
  },
  "io/node": {
    purpose: "Reads and writes files by their paths, in Node",
    start: "readFiles writeFileAtomic",
    plumbing: "checkWritable listFiles readText",
  },
  io: {
    purpose:
      "Reads a table from the bytes of a file, and turns results into CSV, JSON, Parquet, NetCDF or verif text",
    start: "readTable predictionColumns csvChunks",
    plumbing: "keyColumns",
  },
  grib: { purpose: "Decodes GRIB for the readers, with ecCodes", start: "gribReader" },
  report: {
    purpose: "Turns results into one HTML page with plots",
    start: "evaluationReport predictionReport",
  },
  verification: {
    purpose: "Scores anyone's forecasts, and tests whether a gain is real",
    start: "quantileScore skillScore dieboldMariano",
  },
  cst: {
    purpose: "Estimates extreme quantiles of y from x, without a table",
    start: "cst scaled network",
    plumbing: `logisticQuantile meanAndSpread fitCorrection Correction CorrectionTerm Latent latentLoss scaleOf
      fitCommittee restoreCommittee Committee InputScale inputScaleOf restoreInputScale standardised`,
  },
  "evt-tail": { purpose: "Estimates and diagnoses the tail of a sample", start: "hill gpd hillPlot" },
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
    plumbing: `checkChoice checkCount checkLengths checkLevel checkPositive checkTable toColumns toNumbers toSample
      toWeights guardPlugin PluginGuard savedFields SavedFields unknownOptions nearestName withNotes messageOf
      minimiseByNewton NewtonProblem NewtonStep csvCell unguardFormula matchColumns quantileLevel levelText
      typedTable countAtMost distinctFinite distinctValues assemblyFactory writeWeightedSum exceedanceColumns
      interpolate pick quantileRank rangeOf rowsWhere logit inverseLogit pinball stationKey stationFinder parseUnit
      convertUnit Unit UNIT_NAMES isFromMembers momentColumns neighbouringLeads GribContent GribField GribFile GribGrid GribRequest GribSession
      GridPoints exceedanceAmount checkWarningLevels chanceText columnDecimals countText decimalsText digitsText
      levelLabel listText skillText`,
  },
  "core/testing": {
    purpose: "Checks a plugin against its contract",
    start: "checkThresholdEstimator checkForecastMethod",
  },
};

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

/** Moves an entry point's plumbing to a section of its own, at the end of its page. */
export function setPlumbingApart(entry) {
  const plumbing = new ReflectionGroup("Plumbing", entry);
  plumbing.children = exportsOf(entry, aboutOf(entry).plumbing);
  for (const group of entry.groups)
    group.children = group.children.filter((child) => !plumbing.children.includes(child));
  entry.groups = [...entry.groups, plumbing].filter(({ children }) => children.length > 0);
}

/** The first page of the API reference, as Markdown. */
export function apiIndex(entries) {
  const order = Object.values(PACKAGES);
  const rows = entries
    .toSorted((a, b) => order.indexOf(aboutOf(a)) - order.indexOf(aboutOf(b)))
    .map((entry) => {
      const { purpose, start, plumbing } = aboutOf(entry);
      const link = ({ name }) => `[\`${name}\`](${entry.name}.md#${name.toLowerCase().replaceAll("_", "-")})`;
      const links = (names) => exportsOf(entry, names).map(link).join(", ");
      const title = `[${entry.name.replace("@tailcast/", "")}](${entry.name}.md)`;
      return {
        main: `| ${title} | ${purpose} | ${links(start)} |\n`,
        plumbing: plumbing ? `| ${title} | ${links(plumbing)} |\n` : "",
      };
    });
  return `# API reference

Each package is imported as \`@tailcast/NAME\`. Most programs need only \`forecast\`, and \`io/node\` to read files.
[From a program](../library.md) shows them at work, and [Writing a plugin](../plugins.md) shows the contracts.

| Package | What it does | Start with |
|---|---|---|
${rows.map(({ main }) => main).join("")}
## Plumbing

These exports let the packages and the command share code: argument checks, guards around plugins, the tasks behind
threads and shards, and small numerical and text routines. They stay from release to release like any other export,
but you are unlikely to need them. Each package's page lists them last.

| Package | Exports |
|---|---|
${rows.map(({ plumbing }) => plumbing).join("")}`;
}
