import { SIDES } from "@tailcast/core/internal";
import { Command, Option } from "commander";
import { version } from "../package.json";
import { checkAllowedCodes } from "./allowed-codes";
import { addDataFlags, addRecordFlags } from "./data-flags";
import {
  addCovariatesFlag,
  addEventFlags,
  addFoldFlags,
  addJobsFlag,
  addModelFlags,
  addReportFlag,
  addRunFlags,
  addSavedPluginFlags,
  addSeasonFlag,
  addShardFlag,
  addStrictFlags,
  addWhereFlag,
  examples,
  variableOption,
} from "./flags";
import { defineFetch, defineInit, defineRun } from "./operator-commands";
import type { RunFlags } from "./options";
import { checkStrict, forgetSaid } from "./output/said";
import * as parse from "./parse";

const METHODS =
  "climatology, ensemble, linear, kernel, cst, scaled, emos, auto, a module with any options after ?, a blend such as scaled+emos, or a method with its own options such as cst:tail=gpd:k=40";
const LEVELS = "decimals or fractions (default: m/(m+1) for m members, 0.99, 0.995)";

const TABLE_FORMATS = ["csv", "json", "parquet", "netcdf"];
const FORMAT_HELP = "what to write (default: by the ending of --out, such as .parquet or .nc, or else csv)";

const SCORE_PLOTS = "the verdict, when to warn, and plots of the scores";
const DECODERS = "processes that decode GRIB";
const OUT_HELP = "write here instead of to standard output";

function defineEvaluate(program: Command): void {
  const command = program
    .command("evaluate")
    .description("cross-validate methods on past forecasts and observations")
    .argument("<file...>", "forecasts with observations")
    .option("--methods <list>", `from ${METHODS} (default: climatology, ensemble, linear, cst, auto)`)
    .option("--levels <list>", `${LEVELS}; the default is mirrored for chances of less`, parse.levels);
  addFoldFlags(
    addEventFlags(command, "score"),
    "what to hold out (default: years; 5 blocks of time under 3 years)",
  )
    .option("--json", "print JSON instead of a table")
    .option("--predictions <file>", "also write the out-of-fold forecasts as CSV, which verify reads")
    .option("--out <file>", OUT_HELP)
    .action(async (files, flags) => (await import("./commands/evaluate")).run(files, flags));
  addReportFlag(command, SCORE_PLOTS);
  addRunFlags(addModelFlags(addSeasonFlag(addDataFlags(addWhereFlag(command)))), { isRandom: true });
  addShardFlag(addJobsFlag(command));
  examples(
    command,
    "tailcast evaluate example.csv --exceed 20 --report report.html",
    "tailcast evaluate example.csv --methods ensemble,cst --levels 51/52,0.999 --json",
    "tailcast evaluate example.csv --methods cst,cst:tail=gpd",
    "tailcast evaluate example.csv --methods ensemble,emos --folds forward --window 2y",
    "tailcast evaluate example.csv --season 04-15:10-15 --where 'max>5' --predictions held-out.csv",
  );
}

async function noteIdleAllow(flags: RunFlags): Promise<void> {
  if (flags.allow && !flags.strict)
    (await import("./output/print")).printIdle(flags, ["allow"], "without --strict");
}

function defineFit(program: Command): void {
  const command = program
    .command("fit")
    .description("fit a method and save it as a model file")
    .argument("<file...>", "forecasts with observations")
    .requiredOption("--out <model.json>", "where to save the model")
    .option("--method <name|module>", `one of ${METHODS} (default: auto)`)
    .option(
      "--refits <n>",
      "refits that give predict its --interval; 0 is faster and leaves it out (default: 30)",
      parse.wholeNumber,
    )
    .option("--levels <list>", `the levels that predict will default to: ${LEVELS}`, parse.levels)
    .action(async (files, flags) => (await import("./commands/fit")).run(files, flags));
  addRunFlags(addModelFlags(addSeasonFlag(addDataFlags(command))), { isRandom: true });
  addShardFlag(addJobsFlag(command));
  examples(command, "tailcast fit example.csv --out model.json");
}

function defineMerge(program: Command): void {
  const command = program
    .command("merge")
    .description("join the shards of a fit or evaluate run into what one run would give")
    .argument("<shard...>", "every file that --shard wrote, in any order")
    .option("--out <file>", "write the model or the scores here instead of to standard output")
    .option("--json", "print the scores as JSON instead of a table")
    .option("--predictions <file>", "also write the out-of-fold forecasts as CSV")
    .action(async (files, flags) => (await import("./commands/merge")).run(files, flags));
  addReportFlag(command, SCORE_PLOTS);
  addJobsFlag(addRunFlags(command, { isRandom: false }));
  examples(
    command,
    "tailcast fit example.csv --shard 1/2 --out 1.shard",
    "tailcast fit example.csv --shard 2/2 --out 2.shard",
    "tailcast merge 1.shard 2.shard --out model.json",
  );
}

function definePredict(program: Command): void {
  const command = program
    .command("predict")
    .description("forecast quantiles with a saved model, as CSV with a row per input row")
    .argument("<model.json>", "a model from tailcast fit")
    .argument("<file...>", "forecasts; no observations are needed")
    .option("--levels <list>", LEVELS, parse.levels)
    .option(
      "--interval <confidence>",
      "add a confidence interval to each quantile, such as 0.9",
      parse.level,
    );
  addEventFlags(command, "add")
    .option(
      "--region <s:n,w:e>",
      "forecast every grid point between these latitudes and longitudes, such as 50.7:53.6,3.2:7.3",
    )
    .option("--latest", "write only the rows of the latest run; the others serve as nearby rows")
    .option(
      "--max-age <span>",
      "fail if the latest run was issued longer ago than this, such as 36h",
      parse.window,
    )
    .option("--now <time>", "the ISO time to judge --max-age by, for tests and reruns (default: the clock)")
    .option("--scenarios <file>", "also write calibrated members m1…, in the raw members' rank order")
    .addOption(
      new Option("--format <name>", FORMAT_HELP).choices([...TABLE_FORMATS, "verif"]).conflicts("json"),
    )
    .option("--json", "short for --format json")
    .option("--out <file>", OUT_HELP)
    .action(
      async (model, files, flags) =>
        void (await (await import("./commands/predict")).run(model, files, flags)),
    );
  addReportFlag(command, "the greatest risk, a table of all stations, a map and meteograms").addOption(
    variableOption("the model's, which it must match"),
  );
  addCovariatesFlag(command, "accepted, but the model names its own");
  addSavedPluginFlags(addDataFlags(command));
  addJobsFlag(addRunFlags(command, { isRandom: false })).option(
    "--seed <n>",
    "breaks ties between members in --scenarios (default: the model's)",
    parse.wholeNumber,
  );
  examples(
    command,
    "tailcast predict model.json example.csv --levels 0.99,0.995 --exceed 20,50 --interval 0.9 --out quantiles.csv",
    "tailcast predict model.json example.csv --exceed 20 --scenarios members.csv --report morning.html --out quantiles.csv",
  );
}

function defineVerify(program: Command): void {
  const command = program
    .command("verify")
    .description("score anyone's quantiles, chances and ensemble members against observations")
    .argument(
      "<file...>",
      "observations with columns such as q0.99, exceed20 or below0; a method column tells forecasts apart",
    )
    .option(
      "--model <model.json>",
      "the model that made the forecasts; observations are read as they were for its fit",
    )
    .option(
      "--by <list>",
      "one climatology per lead, lead,station or none (default: lead)",
      parse.groupColumns,
    );
  addFoldFlags(
    addEventFlags(command, "score"),
    "what climatology holds out (default: a column called fold, or as evaluate does)",
  )
    .addOption(variableOption("the model's; precipitation, or other if observations go below 0"))
    .option("--json", "print JSON instead of a table")
    .action(async (files, flags) => (await import("./commands/verify")).run(files, flags));
  addCovariatesFlag(addReportFlag(command, SCORE_PLOTS), "numbered columns that are no members");
  addRunFlags(addSeasonFlag(addDataFlags(addWhereFlag(command))), { isRandom: true });
  addJobsFlag(command, DECODERS);
  examples(
    command,
    "tailcast evaluate example.csv --predictions held-out.csv",
    "tailcast verify held-out.csv --json",
  );
}

function defineReturnLevels(program: Command): void {
  const command = program
    .command("return-levels")
    .description("work out the amounts that are passed once in so many years, as a file for --thresholds")
    .argument("<record...>", "observations alone, of any number of stations; or their yearly maxima")
    .option("--years <list>", "the return periods (default: 2,10,100)", parse.numbers)
    .option(
      "--period <span>",
      "gather the values by their statistic over this span, such as 72h",
      parse.window,
    )
    .addOption(new Option("--side <side>", "below is for frost or low flow (default: above)").choices(SIDES))
    .addOption(variableOption("by the unit; precipitation if the least value is 0, or else other"))
    .option(
      "--threshold <amount>",
      "fit the peaks beyond this (default: what three events a year pass)",
      parse.number,
    )
    .option(
      "--run-length <span>",
      "the span short of the threshold that ends an event (default: 1d for rain, 2d for wind, 10d for flow, or else 3d)",
      parse.longSpan,
    )
    .option(
      "--step <span>",
      "from one value to the next in a record without times, such as 1d or 1y",
      parse.longSpan,
    )
    .option("--interval <confidence>", "the confidence of low and high (default: 0.95)", parse.level)
    .option("--json", "print JSON, with each station's fit, instead of CSV")
    .option("--out <file>", OUT_HELP)
    .action(async (files, flags) => (await import("./commands/return-levels")).run(files, flags));
  addReportFlag(command, "the return level plot and the choice of threshold");
  addRunFlags(addRecordFlags(addSeasonFlag(command)), { isRandom: false });
  examples(
    command,
    "tailcast simulate --years 30 --leads 24 --members 1 --out record.csv && tailcast return-levels record.csv --years 2,10 --out levels.csv",
  );
}

function defineInspect(program: Command): void {
  const command = program
    .command("inspect")
    .description("show what was read from a file, or what a model is made of")
    .argument("<file...>", "forecasts, or one model file")
    .option("--json", "print JSON instead of text")
    .action(async (files, flags) => (await import("./commands/inspect")).run(files, flags));
  addReportFlag(command, "quantile curves, and for data the Hill, QQ and bandwidth plots").addOption(
    variableOption("a model's own; precipitation, or other if observations go below 0"),
  );
  addCovariatesFlag(command, "further columns for the fit that --report plots");
  addSavedPluginFlags(addSeasonFlag(addDataFlags(command)));
  addJobsFlag(addRunFlags(command, { isRandom: true }), DECODERS);
  examples(command, "tailcast inspect example.csv", "tailcast inspect model.json --json");
}

function defineExtract(program: Command): void {
  const command = program
    .command("extract")
    .description("write the table as it was read, so that an archive is decoded only once")
    .argument("<file...>", "forecasts, in files or folders")
    .option("--out <file>", OUT_HELP)
    .addOption(new Option("--format <name>", FORMAT_HELP).choices(TABLE_FORMATS))
    .addOption(variableOption("as the units and values show"))
    .action(async (files, flags) => (await import("./commands/extract")).run(files, flags));
  addCovariatesFlag(command, "numbered columns that are no members");
  addJobsFlag(addRunFlags(addDataFlags(command), { isRandom: false }), DECODERS);
  examples(command, "tailcast extract example.csv --out table.parquet");
}

function defineSimulate(program: Command): void {
  const command = program
    .command("simulate")
    .description("write simulated rain forecasts and observations to try the other commands on")
    .option("--stations <n>", "the number of stations (default: 3)", parse.wholeNumber)
    .option("--leads <list>", "lead times in hours (default: 24,72,120)", parse.numbers)
    .option("--years <n>", "the number of years (default: 5)", parse.wholeNumber)
    .option("--season <MM-DD:MM-DD>", "write only these days of each year, such as 04-15:10-15")
    .option("--members <n>", "the number of members (default: 51)", parse.wholeNumber)
    .option("--out <file>", OUT_HELP)
    .action(async (flags) => (await import("./commands/simulate")).run(flags));
  addRunFlags(command, { isRandom: true });
  examples(command, "tailcast simulate --out example.csv");
}

/** The command line. Each command's code is loaded only when it runs, so that --help is instant. */
export function createProgram(): Command {
  const program = new Command("tailcast")
    .description("Calibrated forecasts of extremes from ensemble weather forecasts.")
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(`${text.trim().replace(/\s*\n/g, " ")}\n`) });
  defineEvaluate(program);
  defineFit(program);
  defineMerge(program);
  definePredict(program);
  defineVerify(program);
  defineReturnLevels(program);
  defineInspect(program);
  defineExtract(program);
  defineFetch(program);
  for (const command of program.commands) addStrictFlags(command);
  defineInit(program);
  defineRun(program);
  defineSimulate(program);
  program
    .hook("preAction", forgetSaid)
    .hook("preAction", (_, command) => checkAllowedCodes(command.name(), command.opts()))
    .hook("preAction", (_, command) => noteIdleAllow(command.opts()))
    .hook("postAction", (_, command) => checkStrict(command.opts()));
  return examples(
    program,
    "tailcast init --example demo && tailcast run demo/tailcast.yaml",
    "tailcast simulate --out example.csv",
    "tailcast evaluate example.csv",
    "tailcast fit example.csv --out model.json",
    "tailcast predict model.json example.csv --levels 0.995 --out quantiles.csv",
  );
}
