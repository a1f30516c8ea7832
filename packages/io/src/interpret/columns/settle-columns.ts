import { type Labels, type Remark, TailcastError } from "@tailcast/core";
import { countText, hourlyAsAmount, prefixed, type Unit } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import { statedUnit } from "../../options/stated-unit";
import type { Content, RawTable } from "../../raw/raw-table";
import type { Remarks } from "../../raw/remarks";
import { type Header, isBookkeeping, isCoordinate, isForecast, splitUnit } from "../../spelling/column-names";
import { dateOrderOf } from "../../spelling/time";
import { listed, quoted } from "../../spelling/wording";
import type { Draft } from "../draft";
import { type StatedPeriods, statedPeriods } from "../periods/stated-periods";
import { type InputColumns, inputColumns, numericColumns } from "../roles/asked-columns";
import { assignRoles } from "../roles/assign-roles";
import type { Roles } from "../roles/roles";
import { hasDatesAlone, parseTimes, settleTimes, validColumn } from "../times/settle-times";
import { meaningByNames, type TimeMeaning } from "../times/time-meaning";
import { ColumnParser } from "./column-parser";
import { commonUnit, ownUnit, type StatedUnit } from "./common-unit";
import { evidenceOf } from "./evidence";
import { blankMissingCodes } from "./missing-codes";
import { checkSpread, type MomentHeadings, usedMoments } from "./moments";

/** A table, and what is known of its columns. At first it has a row for each row of its files. */
export interface Settled extends Draft {
  readonly roles: Roles;
  /** In a long table, each row's member. */
  readonly memberLabels?: Labels;
  /** The entries of `table.numbers` that forecast what is observed. */
  readonly forecastNames: readonly string[];
  /** The columns of the ensemble's mean and standard deviation, if those are the forecast. */
  readonly moments?: MomentHeadings;
  /** The entry that then holds the standard deviation. */
  readonly spreadName?: string;
  /** Those of `roles.others` that the options ask for. */
  readonly inputs: InputColumns;
  readonly obsUnit?: StatedUnit;
  readonly forecastUnit?: StatedUnit;
  /** The units that the files state for the other columns which the options ask for. */
  readonly columnUnits: ReadonlyMap<string, Unit>;
  readonly meaning?: TimeMeaning;
  /** Whether the times are written as dates, with no time of day. */
  readonly hasDatesAlone: boolean;
  /** The order of day and month, where the dates could have either. */
  readonly dateOrder?: "dmy" | "mdy";
  readonly stated: StatedPeriods;
}

/** Notes on columns that only some files have. A key column must be in all of them. */
function noteAbsences(
  raw: RawTable,
  { time, issueTime, station, lead, member }: Roles,
  remarks: Remarks,
): void {
  const lacking = new Map<string, { file: string; columns: string[]; files: number }>();
  for (const file of raw.files) {
    const absent = raw.columns.map(({ name }) => name).filter((name) => !file.columns.includes(name));
    const key = absent.find((name) => [time, issueTime, station, lead, member].includes(name));
    if (key !== undefined) {
      throw new TailcastError(
        "BAD_DATA",
        `${file.name} has no column ${quoted(key)}, though another file has; add it, or read the files one at a time`,
      );
    }
    if (absent.length === 0) continue;
    const shared = lacking.get(absent.join("\n"));
    if (shared) shared.files++;
    else lacking.set(absent.join("\n"), { file: file.name, columns: absent, files: 1 });
  }
  for (const { file, columns, files } of lacking.values())
    remarks.note(
      "columns-absent",
      files > 1
        ? `${file} and ${countText(files - 1, "other file")} lack ${listed(columns)}; their rows count as missing there`
        : `${file} lacks ${listed(columns)}; its rows count as missing there`,
      { file, columns, files },
    );
}

/** The files' own remarks. A warning that several share is given once, under the name of the first. */
function fileRemarks({ files }: RawTable): Remark[] {
  const found = new Map<string | Remark, Remark>();
  for (const { name, remarks = [] } of files) {
    for (const own of remarks) {
      if (own.severity === "note") found.set(own, own);
      else if (!found.has(own.text))
        found.set(own.text, { ...prefixed(`${name}: `, own), values: { file: name, ...own.values } });
    }
  }
  return [...found.values()];
}

/**
 * The columns with no role, and those that `options.numeric` asks for. `entryName` gives a column's name in
 * `numbers`: "fcst (mm)" is looked up as fcst, and so are the `moments` and a column that was asked for without its unit.
 */
function otherColumns(
  parser: ColumnParser,
  header: Header,
  roles: Roles,
  options: ReadOptions,
  { lead, moments }: { lead?: Float64Array; moments?: MomentHeadings },
) {
  const taken = new Set(header.names.filter((name) => !roles.others.includes(name)));
  const numeric = numericColumns(header, options, taken);
  const asked = options.numeric ?? [];
  const isMoment = (name: string): boolean => name === moments?.mean || name === moments?.spread;
  const entryName = (name: string): string => {
    const { bare } = splitUnit(name);
    const isFree = !header.names.includes(bare) && !asked.includes(name);
    return isFree && (isForecast(name) || isMoment(name) || asked.includes(bare)) ? bare : name;
  };
  const numbers = new Map<string, Float64Array>();
  const texts = new Map<string, Labels>();
  for (const name of new Set([...roles.others, ...numeric])) {
    if (name === roles.lead && lead) numbers.set(name, lead);
    else if (numeric.has(name) || isMoment(name) || parser.firstText(name) < 0)
      numbers.set(entryName(name), parser.numbers(name));
    else texts.set(name, parser.labels(name));
  }
  return { numbers, texts, numeric, entryName };
}

/** How the times of a table are written. */
function spellingOfTimes(
  parser: ColumnParser,
  roles: Roles,
  { dateOrder }: ReadOptions,
): Pick<Settled, "hasDatesAlone" | "dateOrder"> {
  const name = validColumn(roles) ?? roles.issueTime;
  if (name === undefined) return { hasDatesAlone: false };
  return {
    hasDatesAlone: hasDatesAlone(parser, roles, name, roles.hour),
    dateOrder: dateOrder ?? dateOrderOf(parser.column(name).words),
  };
}

/**
 * Gives the columns their roles, and settles their missing values, times and units. `stations` are those of the
 * forecasts, for which observations may have a column each.
 */
export function settleColumns(
  raw: RawTable,
  options: ReadOptions,
  content: Content,
  remarks: Remarks,
  stations?: readonly string[],
): Settled {
  const parser = new ColumnParser(raw, options, content);
  const header = evidenceOf(raw, parser, content);
  const { roles, meaning } = meaningByNames(assignRoles(header, options, stations), header, options);
  remarks.add(...fileRemarks(raw));
  noteAbsences(raw, roles, remarks);

  const { obs, station, member } = roles;
  const measured = [obs ?? [], roles.members].flat();
  const traces = measured.reduce((count, name) => count + parser.traces(name), 0);
  if (traces > 0)
    remarks.note(
      "traces-as-zero",
      `${header.file}: a trace of rain counts as 0 in ${countText(traces, "cell")}`,
      { cells: traces },
    );
  const times = parseTimes(parser, roles, remarks);
  const withRoles = {
    rows: raw.rows,
    obs: obs === undefined ? undefined : parser.numbers(obs, true),
    members: roles.members.map((name) => parser.numbers(name, true)),
    station: station === undefined ? undefined : parser.labels(station),
    ...settleTimes(parser, roles, times, options, remarks),
  };
  const moments = content === "forecasts" ? usedMoments(roles, options) : undefined;
  const { numbers, texts, numeric, entryName } = otherColumns(parser, header, roles, options, {
    lead: withRoles.lead,
    moments,
  });

  const added = roles.addedEnsembles?.flatMap(({ columns }) => columns) ?? [];
  for (const name of added) numbers.set(name, parser.numbers(name, true));
  const { forecast } = header.hints;
  if (forecast !== undefined && roles.members.includes(forecast) && content === "forecasts")
    numbers.set(forecast, parser.column(forecast).values.slice());

  const others = roles.others.filter((name) => !texts.has(name));
  const forecasts = others.filter(
    (name) =>
      isForecast(name) ||
      name === moments?.mean ||
      (roles.members.length === 0 && entryName(name) === options.predictor),
  );
  const covariates = others.filter(
    (name) => !forecasts.includes(name) && !isCoordinate(name) && !isBookkeeping(name),
  );
  const [obsColumns, forecastColumns, covariateColumns] = [
    content === "observations" ? measured : [obs ?? []].flat(),
    content === "observations" ? [] : [...roles.members, ...forecasts, ...added],
    covariates,
  ].map((names) => names.map((name) => parser.sifted(name)));
  remarks.add(...blankMissingCodes(header.file, [obsColumns, forecastColumns], covariateColumns));
  if (moments) checkSpread(parser, moments.spread);
  const spreads = new Map(moments && [[moments.mean, parser.column(moments.spread).values]]);
  const ofRows = roles.unit === undefined ? undefined : parser.labels(roles.unit);
  const [obsUnit, forecastUnit] = (["obsUnits", "units"] as const).map((option, j) =>
    commonUnit(
      raw,
      [obsColumns, forecastColumns][j],
      { ofRows, option, given: statedUnit(options[option], option), model: options.model, spreads },
      remarks,
    ),
  );
  const draft = {
    raw,
    content,
    roles,
    table: {
      ...withRoles,
      numbers,
      texts,
      ...(added.length > 0 && { addedEnsembles: roles.addedEnsembles }),
    },
  };
  return {
    ...draft,
    memberLabels: member === undefined ? undefined : parser.labels(member),
    forecastNames: [...forecasts.map(entryName), ...added],
    moments,
    spreadName: moments && entryName(moments.spread),
    inputs: inputColumns(others, numeric, options),
    obsUnit,
    forecastUnit,
    columnUnits: new Map(
      covariates.flatMap((name) => {
        const unit = numeric.has(name) && name !== moments?.spread ? ownUnit(raw.files[0], name) : undefined;
        return unit?.kind ? [[entryName(name), hourlyAsAmount(unit)] as const] : [];
      }),
    ),
    meaning,
    ...spellingOfTimes(parser, roles, options),
    stated: statedPeriods(parser, draft, times, (forecastColumns[0] ?? obsColumns[0])?.name ?? "", options),
  };
}
