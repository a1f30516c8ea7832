const CHECKED_BY_COMMAND = "only a library call reaches it, as the command checks the flag's value first";
const NAME_FOR_CHECK = "a name for an argument check, whose message has a case";
const PART = "a part, with no words of its own, of a message that has a case";
const WITHOUT_MODEL = "only a library call that reads the table without the model reaches it";
const KEY = "it defines a key of the settings";
const OWN_ESTIMATOR = "only a library call that makes the estimator itself reaches it";

/** The literals that name a flag and advise nothing to a user of the command. `text` is as a failure prints it. */
export const NO_ADVICE = [
  [
    "packages/forecast/src/methods/registry.ts",
    "--methods must list at least one method",
    CHECKED_BY_COMMAND,
  ],
  ["packages/forecast/src/options/bounds.ts", "--… must be a finite number", CHECKED_BY_COMMAND],
  ["apps/cli/src/output/summary-text.ts", "--add-ensemble …", "it describes a model"],
  ["packages/io/src/formats/netcdf/choose-variables.ts", "--…", PART],
  ["packages/io/src/interpret/cases/repeats.ts", "--…", PART],
  ["packages/io/src/formats/grib/parameter-choice.ts", "--…", PART],
  ["packages/core/src/internal/flags.ts", "--…", "it spells a flag"],
  ["packages/core/src/internal/flags.ts", "--no-", "it spells a flag"],
  ["packages/core/src/internal/flags.ts", "--…=…", "it spells a flag"],
  ["packages/core/src/internal/flags.ts", "--… …", "it spells a flag"],
  ["apps/cli/src/threads/jobs.ts", "--initial-old-space-size=128 --min-semi-space-size=16", "flags of V8"],
  ["packages/archive/src/threads.ts", "--no-warnings", "a flag of Node"],
  ["apps/cli/src/morning/settings.ts", "--source <source>", KEY],
  ["apps/cli/src/morning/settings.ts", "--refit-every <span>", KEY],
  ["apps/cli/src/morning/settings.ts", "--notify <program...>", KEY],
  ["apps/cli/src/threads/memory.ts", "--expose-gc", "a flag of V8"],
  [
    "packages/core/src/assembly.ts",
    "the system gives WebAssembly no memory; allow more, or under a limit on virtual memory (ulimit -v), set NODE_OPTIONS=--disable-wasm-trap-handler",
    "a flag of Node, which virtual-memory.test.ts follows",
  ],
  ["apps/cli/src/input/plugins.ts", "--… … could not be loaded: …", "it passes on the module's own error"],
  ["apps/cli/src/output/summary-text.ts", "--… …", "it describes a model"],
  ["apps/cli/src/output/summary-text.ts", '"…" as --……', "it describes a model"],
  [
    "packages/forecast/src/methods/scaled.ts",
    "--k… is a way to choose k for Hill's tail, so that tail replaces the generalized Pareto",
    "it tells what was done",
  ],

  ["packages/io/src/read-table.ts", "--observations replaces those in …", "it tells what was done"],
  ["packages/io/src/interpret/memory/recall.ts", "--…", "it tells what was done"],

  ["packages/io/src/interpret/cases/repeats.ts", "--station, --time or --lead", PART],
  ["packages/io/src/interpret/cases/repeats.ts", "--obs-station or --obs-time", PART],
  ["packages/io/src/formats/netcdf/choose-variables.ts", " or --parameter", PART],
  [
    "packages/io/src/options/unused-options.ts",
    "--… has no effect on these files, but a model remembers it for grids",
    "it tells what was done",
  ],
  [
    "packages/io/src/options/unused-options.ts",
    "--stations picks no points from these files, but says where their stations lie, and a model remembers it",
    "it tells what was done",
  ],
  [
    "packages/forecast/src/options/settings.ts",
    "--… must be a list of finite numbers, such as [20, 50]",
    CHECKED_BY_COMMAND,
  ],
  ["packages/io/src/providers/provider.ts", "--obs", PART],
  ["packages/io/src/interpret/roles/claims.ts", "--…", PART],
  ["packages/io/src/interpret/roles/asked-columns.ts", "--covariates or --predictor", PART],

  ["packages/io/src/interpret/times/time-evidence.ts", "--…", PART],

  [
    "packages/forecast/src/model/out-of-line/forgotten-reading.ts",
    "the training forecasts were converted from … to …, but these state no unit and were not; if they are in …, …, or else say so with --units…",
    WITHOUT_MODEL,
  ],
  [
    "packages/forecast/src/model/out-of-line/forgotten-reading.ts",
    "the training forecasts were running totals, but no differences were taken of these; if they are totals too, read them with --running-totals",
    WITHOUT_MODEL,
  ],

  ["packages/forecast/src/evaluation/forward.ts", "--…", CHECKED_BY_COMMAND],
  ...[
    "--years must be a list of return periods, such as [2, 10, 100]",
    "--…",
    "--threshold must be a finite number",
    "--side",
    "--interval",
  ].map((text) => ["packages/forecast/src/return-levels/options.ts", text, CHECKED_BY_COMMAND]),
  ["packages/forecast/src/return-levels/options.ts", "--years", NAME_FOR_CHECK],
  [
    "packages/forecast/src/return-levels/fit-series.ts",
    ", or another --threshold",
    "only a likelihood with no maximum reaches it",
  ],
  ["packages/forecast/src/return-levels/doubts.ts", ", as suits --variable…", "it tells what was done"],
  ["packages/forecast/src/evaluation/folds.ts", "--folds", NAME_FOR_CHECK],
  ["packages/forecast/src/model/run/age.ts", "--max-age", CHECKED_BY_COMMAND],
  [
    "packages/report/src/morning/subject.ts",
    "--made-at must be a Date or milliseconds since 1970",
    CHECKED_BY_COMMAND,
  ],
  ["packages/forecast/src/model/fit.ts", "--refits (or 0)", NAME_FOR_CHECK],

  ["packages/forecast/src/methods/parts/estimators.ts", "--…", CHECKED_BY_COMMAND],
  ["packages/forecast/src/methods/parts/estimators.ts", "--threshold-level", CHECKED_BY_COMMAND],
  ["packages/forecast/src/model/predict.ts", "--interval", CHECKED_BY_COMMAND],
  ["packages/forecast/src/options/settings.ts", "--seed", CHECKED_BY_COMMAND],
  [
    "packages/forecast/src/options/settings.ts",
    "--levels must name at least one level, such as 0.99",
    CHECKED_BY_COMMAND,
  ],
  ["packages/core/src/variables.ts", "--variable", CHECKED_BY_COMMAND],
  [
    "packages/io/src/formats/rows/decimal-marks.ts",
    "--decimal is …; give point or comma",
    CHECKED_BY_COMMAND,
  ],

  [
    "packages/cst/src/model/options.ts",
    "--levels has no effect without --threshold-level auto",
    OWN_ESTIMATOR,
  ],
  [
    "packages/cst/src/model/options.ts",
    "--seed has no effect, as it seeds only the default threshold",
    OWN_ESTIMATOR,
  ],
  [
    "packages/cst/src/rivals/kernel.ts",
    "--seed has no effect, as it seeds only the default bandwidth",
    OWN_ESTIMATOR,
  ],
  [
    "packages/cst/src/model/threshold-model.ts",
    'the model was fitted with the … "…", not "…"; pass that plugin again as --…',
    OWN_ESTIMATOR,
  ],
].map(([file, text, reason]) => ({ file, text, reason }));
