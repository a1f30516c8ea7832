import { DEFAULT_VARIABLE, VARIABLES } from "@tailcast/core/internal";
import { type Command, Option } from "commander";
import * as parse from "./parse";

export function examples(command: Command, ...lines: readonly string[]): Command {
  return command.addHelpText("after", `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`);
}

export function addShardFlag(command: Command): Command {
  const help = "work on share I of N of the groups, and write a shard file for tailcast merge";
  return command.addOption(
    new Option("--shard <I/N>", help).argParser(parse.shard).conflicts(["json", "predictions", "report"]),
  );
}

export function addReportFlag(command: Command, content: string): Command {
  return command.option("--report <file.html>", `also write a page that works offline, with ${content}`);
}

export function addCovariatesFlag(command: Command, help: string): Command {
  return command.option("--covariates <list|glob>", help, parse.list);
}

export function addJobsFlag(command: Command, what = "threads"): Command {
  const help = `the number of ${what} (default: all cores, if the work is large)`;
  return command.option("--jobs <n>", help, parse.jobs);
}

export function addSeasonFlag(command: Command): Command {
  return command.option(
    "--season <MM-DD:MM-DD>",
    "use only rows valid on these days, such as 04-15:10-15 or 11-01:02-29",
  );
}

export function addWhereFlag(command: Command): Command {
  return command.option(
    "--where <condition>",
    "score only rows that meet it, such as 'max>5' or 'mean>=1,lead<=48'",
  );
}

/** The flags that ask for chances. `what` is done with them. */
export function addEventFlags(command: Command, what: string): Command {
  return command
    .option("--exceed <list>", `${what} the chance of more than each amount, as in exceed20`, parse.numbers)
    .option("--below <list>", `${what} the chance of less than each amount, as in below0`, parse.numbers)
    .option(
      "--thresholds <file>",
      `station, amount, label and if wanted side: ${what} the chance of each station's warning levels, as in exceed_LABEL or below_LABEL`,
    );
}

export function addFoldFlags(command: Command, help: string): Command {
  return command
    .option(
      "--folds <year|n|column|forward|stations>",
      `${help}; forward learns only from the past, and stations only from other places`,
      parse.numberOrName,
    )
    .option(
      "--refit-every <span>",
      "with --folds forward, the length of a block, such as 90d (default: a sixth of the dates)",
      parse.longSpan,
    )
    .option(
      "--window <span>",
      "with --folds forward, how far back a block learns, such as 2y (default: all of the past)",
      parse.longSpan,
    );
}

function addPluginFlags(command: Command): Command {
  return command
    .option(
      "--threshold <name|module>",
      "local-linear (the default), linear or network; a module is a JavaScript or TypeScript file or a package, with any options as in './knn.ts?neighbours=50'",
    )
    .option(
      "--tail <name|module>",
      "hill, gpd, pwm or moment; cst defaults to hill, and scaled and auto to gpd",
    )
    .option(
      "--bandwidth <h|selector|module>",
      "a half-width in the predictor's units, or wide, bootstrap, fixed-covariate, cross-validation or yu-jones; auto and scaled default to wide, unless --variable is other; the rest choose it by bootstrap",
      parse.numberOrName,
    )
    .option("--dry-days <name|module>", "the model of the chance of a dry day (default: logistic)");
}

/** The flags that pass a saved model its plugins again. */
export function addSavedPluginFlags(command: Command): Command {
  const help = "as it was given to fit, if it names a module; the model knows its options";
  return command
    .optionsGroup("Plugins that the model was fitted with:")
    .option("--method <name|module>", help)
    .option("--threshold <name|module>", help)
    .option("--tail <name|module>", help)
    .option("--dry-days <name|module>", help)
    .option(
      "--bandwidth <h|selector|module>",
      "accepted, but a fitted model needs no selector",
      parse.numberOrName,
    );
}

export function variableOption(byDefault: string = DEFAULT_VARIABLE): Option {
  return new Option("--variable <name>", `what is forecast (default: ${byDefault})`).choices(VARIABLES);
}

export function addModelFlags(command: Command): Command {
  command
    .optionsGroup("Model:")
    .addOption(variableOption())
    .option(
      "--floor <value>",
      "for --variable other, the least value that it can take, such as 0",
      parse.number,
    )
    .option("--ceiling <value>", "and the greatest, such as 100 for a humidity", parse.number)
    .option("--by <list>", "one model per lead, lead,station or none (default: lead)", parse.groupColumns)
    .option(
      "--predictor <name>",
      "max, mean, trimmed-mean, rank:I or a column (default: max, or without members fcst or mean)",
    );
  addCovariatesFlag(command, "further columns to learn from; '*' is all that have no other role")
    .option(
      "--threshold-level <level|auto>",
      "the level of the threshold, or auto to choose it by validation score; cst defaults to 0.95, kernel to 0.9, and scaled and auto to 0.8, unless --variable is other",
      parse.levelOrAuto,
    )
    .option(
      "--k <n|selector>",
      "how many residuals the tail is fitted to: a number, rule (the default: the tail's own, which for hill is 4 n^(1/4)), or ks or mad, which go with the tail hill",
      parse.numberOrName,
    )
    .option("--keep-outliers", "learn in full from observations that look like gross errors");
  return addPluginFlags(command);
}

export function addRunFlags(command: Command, { isRandom }: { isRandom: boolean }): Command {
  command.optionsGroup("Run:");
  if (isRandom) command.option("--seed <n>", "the seed of everything random (default: 1)", parse.wholeNumber);
  return command.option("--quiet", "print no notes or progress, only warnings and errors");
}

export function addStrictFlags(command: Command): Command {
  return command
    .option("--strict", "exit with 3, after writing the output, if there was a warning or a marked row")
    .option(
      "--allow <codes>",
      "warnings and marks that --strict lets pass, such as pooled-station,absent-station",
      parse.codes,
    );
}
