import { type Command, Option } from "commander";
import * as parse from "./parse";

export function addShardFlag(command: Command): Command {
  const help = "work on share I of N of the groups, and write a shard file for tailcast merge";
  return command.addOption(
    new Option("--shard <I/N>", help).argParser(parse.shard).conflicts(["json", "predictions", "report"]),
  );
}

export function addReportFlag(command: Command, content: string): Command {
  return command.option("--report <file.html>", `also write a page that works offline, with ${content}`);
}

export function addDecodingJobsFlag(command: Command): Command {
  return command.option(
    "--jobs <n>",
    "the number of processes that decode GRIB (default: all cores, if the work is large)",
    parse.jobs,
  );
}

export function addCovariatesFlag(command: Command, help: string): Command {
  return command.option("--covariates <list|glob>", help, parse.list);
}

export function addJobsFlag(command: Command): Command {
  return command.option(
    "--jobs <n>",
    "the number of threads (default: all cores, if the work is large)",
    parse.jobs,
  );
}

export function addDataFlags(command: Command): Command {
  return command
    .optionsGroup("Data (columns are found by their usual names; `none` turns a role off):")
    .option("--obs <name>", "the column of observations, in the --observations files if there are any")
    .option(
      "--members <list|glob>",
      "the columns of ensemble members, such as 'CTR,P*'; in a long table, its values",
    )
    .option("--time <name>", "the column of valid times")
    .option("--issue-time <name>", "the column of issue times, which with the lead give the valid time")
    .option("--station <name>", "the column of stations")
    .option("--lead <name>", "the column of lead times")
    .option("--missing <list>", "further codes for a missing value, such as 9999", parse.list)
    .option(
      "--observations <file>",
      "observations to join on valid time and station; may be repeated",
      parse.repeated,
    )
    .option("--obs-time <name>", "their column of times (default: as --time, or by its name)")
    .option("--obs-station <name>", "their column of stations; they may also have a column per station")
    .option(
      "--units <unit>",
      "the forecasts' unit: mm, cm, m, in, 0.1mm, 0.01in, K, degC, degF, m/s, km/h, kt, mph, m3/s, m3/h, m3/d, l/s, ML/d, cfs or kcfs",
    )
    .option("--obs-units <unit>", "the observations' unit")
    .option("--running-totals", "the forecasts are totals since the start of each run; take differences")
    .option("--no-running-totals", "they are not, though the model's training data were")
    .option("--forecast-period <span>", "what a forecast covers, such as 24h or instant", parse.period)
    .option("--obs-period <span>", "what an observation in --observations covers", parse.period)
    .option("--shift-obs <span>", "add this to the observations' times, such as 1d or -24h", parse.span)
    .addOption(
      new Option("--date-order <order>", "how to read a date such as 01/02/2012").choices(["dmy", "mdy"]),
    )
    .addOption(
      new Option("--decimal <mark>", "how to read a number such as 1,234").choices(["point", "comma"]),
    )
    .option("--encoding <name>", "the encoding of text, such as windows-1250")
    .option("--sheet <name>", "the sheet of a workbook")
    .optionsGroup("Grids, sums and areas (a model remembers these):")
    .option(
      "--stations <file>",
      "station, lat, lon: the points to take from GRIB or gridded NetCDF, and to draw on a map",
    )
    .option("--parameter <name>", "the field to read, by its short name, such as tp, or t:850 with a level")
    .addOption(
      new Option(
        "--interpolation <name>",
        "how a station gets its value from a grid (default: nearest)",
      ).choices(["nearest", "bilinear"]),
    )
    .option(
      "--period <span>",
      "sum rain, or average anything else, over this span up to each step, such as 72h",
      parse.window,
    )
    .option(
      "--areas <file>",
      "station, area and if wanted weight: average members and observations over each area",
    );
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

function addPluginFlags(command: Command): Command {
  return command
    .option(
      "--threshold <name|module>",
      "local-linear (the default), linear or network; a module is a path or package whose default export is the estimator",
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
  const help = "as it was given to fit, if it names a module";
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

export function variableOption(byDefault = "precipitation"): Option {
  return new Option("--variable <name>", `what is forecast (default: ${byDefault})`).choices([
    "precipitation",
    "wind",
    "temperature",
    "flow",
    "other",
  ]);
}

export function addModelFlags(command: Command): Command {
  command
    .optionsGroup("Model:")
    .addOption(variableOption())
    .option("--by <list>", "one model per lead, lead,station or none (default: lead)", parse.groupColumns)
    .option(
      "--predictor <name>",
      "max, mean, trimmed-mean, rank:I or a column (default: max, or without members fcst or mean)",
    )
    .option(
      "--covariates <list|glob>",
      "further columns to learn from; '*' is all that have no other role",
      parse.list,
    )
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

export function addStrictFlag(command: Command): Command {
  return command.option(
    "--strict",
    "exit with 3, after writing the output, if there was a warning or a marked row",
  );
}
