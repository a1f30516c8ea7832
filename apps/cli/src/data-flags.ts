import type { RememberedOptions } from "@tailcast/core";
import { flagName, REMEMBERED, STATISTICS, UNIT_NAMES } from "@tailcast/core/internal";
import type { RecordOptions } from "@tailcast/io";
import type { ReadFilesOptions } from "@tailcast/io/node";
import { type Command, Option } from "commander";
import * as parse from "./parse";

/** A flag's placeholder, or "" for a switch; its help; and what reads its value, unless that is text. */
type Flag = readonly [value: string, help: string, parser?: (text: string) => unknown];
type Flags = { readonly [Key in keyof ReadFilesOptions]?: Flag };

const COLUMN_FLAGS = {
  obs: ["<name>", "the column of observations, in the --observations files if there are any"],
  members: ["<list|glob>", "the columns of ensemble members, such as 'CTR,P*'; in a long table, its values"],
  addEnsemble: [
    "<name=glob|file>",
    "a further weather model, from columns or from its own file or folder; may be repeated",
    parse.repeated,
  ],
  time: ["<name>", "the column of valid times"],
  issueTime: ["<name>", "the column of issue times, which with the lead give the valid time"],
  station: ["<name>", "the column of stations"],
  lead: ["<name>", "the column of lead times"],
  missing: ["<list>", "further codes for a missing value, such as 9999", parse.list],
  observations: ["<file>", "observations to join on valid time and station; may be repeated", parse.repeated],
  obsTime: ["<name>", "their column of times (default: as --time, or by its name)"],
  obsStation: ["<name>", "their column of stations; they may also have a column per station"],
  obsParameter: ["<name>", "the quantity to read from observations that hold several, such as PRCP"],
  units: ["<unit>", `the forecasts' unit: ${UNIT_NAMES.join(", ").replaceAll("1 ", "1")}`],
  obsUnits: ["<unit>", "the observations' unit"],
  runningTotals: ["", "the forecasts are totals since the start of each run; take differences"],
  bucket: ["<span>", "the forecasts are totals that restart this often, such as 6h", parse.window],
  statistic: ["<name>", "what a forecast is of its period, which decides how values combine"],
  obsStatistic: ["<name>", "the same for an observation"],
  forecastPeriod: ["<span>", "what a forecast covers, such as 24h or instant", parse.period],
  obsPeriod: ["<span>", "what an observation in --observations covers", parse.period],
  shiftObs: ["<span>", "add this to the observations' times, such as 1d or -24h", parse.span],
  dateOrder: ["<order>", "how to read a date such as 01/02/2012"],
  decimal: ["<mark>", "how to read a number such as 1,234"],
  encoding: ["<name>", "the encoding of text, such as windows-1250"],
  sheet: ["<name>", "the sheet of a workbook"],
  from: ["<date>", "use only rows that are valid from this date or time on, such as 2024-06-01"],
  to: ["<date>", "and up to this one, which is included"],
} satisfies Flags;

const GRID_FLAGS = {
  stations: [
    "<file>",
    "station, lat, lon and any height: where the stations lie, for grids, maps and places without a gauge",
  ],
  parameter: ["<name>", "the field to read, such as tp, t:850 with a level, or 10u,10v for the wind's speed"],
  interpolation: ["<name>", "how a station gets its value from a grid (default: nearest)"],
  period: [
    "<span>",
    "gather the values by their statistic over this span up to each step, such as 72h",
    parse.window,
  ],
  areas: ["<file>", "station, area and if wanted weight: average members and observations over each area"],
} satisfies Flags;

const FLAGS = { ...COLUMN_FLAGS, ...GRID_FLAGS };

/** The reader's options that have a flag. */
export const DATA_KEYS = Object.keys(FLAGS) as (keyof typeof FLAGS)[];

/** Those that hold for files of observations alone, but for the names of their keys. */
export const RECORD_KEYS = [
  "obs",
  "obsUnits",
  "obsStatistic",
  "obsParameter",
  "missing",
  "dateOrder",
  "decimal",
  "encoding",
  "sheet",
  "from",
  "to",
] as const satisfies readonly (keyof RecordOptions)[];

function addFlags(command: Command, flags: Flags): Command {
  for (const [key, [placeholder, help, parser]] of Object.entries(flags)) {
    const option = new Option(`${flagName(key)} ${placeholder}`.trim(), help);
    const words = key === "statistic" ? STATISTICS : REMEMBERED[key as keyof RememberedOptions]?.value;
    if (typeof words === "object") option.choices(words);
    command.addOption(parser ? option.argParser(parser) : option);
  }
  return command;
}

export function addDataFlags(command: Command): Command {
  command.optionsGroup("Data (columns are found by their usual names; `none` turns a role off):");
  addFlags(command, COLUMN_FLAGS).option(
    "--no-running-totals",
    "the forecasts are no totals, though the model's training data were",
  );
  return addFlags(command.optionsGroup("Grids, sums and areas (a model remembers these):"), GRID_FLAGS);
}

export function addFetchDataFlags(command: Command): Command {
  return addFlags(command, {
    from: ["<date>", "fetch only the runs that were issued from this date or time on"],
    to: ["<date>", "and up to this one, which is included"],
    parameter: [
      "<name>",
      "the field, by its name or as in tp, 2t or 10u,10v (default: the variable's usual one)",
    ],
    period: [
      "<span>",
      "gather the steps of each run over this span, such as 24h (default: keep each step)",
      parse.window,
    ],
    statistic: ["<name>", "what a value is of its step, whatever the archive says"],
    interpolation: GRID_FLAGS.interpolation,
    encoding: ["<name>", "the encoding of the file of stations, such as windows-1250"],
  });
}

export function addRecordFlags(command: Command): Command {
  return addFlags(command.optionsGroup("Data (columns are found by their usual names):"), {
    ...Object.fromEntries(RECORD_KEYS.map((key) => [key, COLUMN_FLAGS[key]])),
    obs: ["<name>", "the column of observations"],
    obsStatistic: [
      "<name>",
      "what an observation is of its period, which decides how --period combines them",
    ],
    obsTime: ["<name>", "the column of times or years"],
    obsStation: ["<name>", "the column of stations; the record may also have a column per station"],
    statistic: ["<name>", "the same as --obs-statistic"],
    time: ["<name>", "the same as --obs-time"],
    station: ["<name>", "the same as --obs-station"],
  });
}
