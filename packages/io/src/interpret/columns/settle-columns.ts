import { convertUnit, type Labels, parseUnit, TailcastError, type Unit } from "@tailcast/core";
import type { ReadOptions } from "../../options/read-options";
import { statedUnit } from "../../options/stated-unit";
import { cellText, type RawColumn } from "../../raw/raw-column";
import type { RawTable } from "../../raw/raw-table";
import { parseClock } from "../../spelling/calendar";
import { type Header, isBookkeeping, isCoordinate, isForecast, splitUnit } from "../../spelling/column-names";
import { listed, quoted } from "../../spelling/wording";
import type { Draft, Remarks } from "../draft";
import { assignRoles, type Evidence, numericColumns, type Roles } from "../roles/roles";
import { ColumnParser } from "./column-parser";
import { blankMissingCodes } from "./missing-codes";
import { settleTimes } from "./settle-times";

/** A table with a row for each row of its files, and what is known of its columns. */
export interface Settled extends Draft {
  readonly roles: Roles;
  /** In a long table, each row's member. */
  readonly memberLabels?: Labels;
  /** The entries of `table.numbers` that forecast what is observed. */
  readonly forecastNames: readonly string[];
  readonly obsUnit?: Unit;
  readonly forecastUnit?: Unit;
}

/** More members than any ensemble has. A column called "number" that goes higher counts something else. */
const MOST_MEMBERS = 1000;

function evidenceOf(raw: RawTable, parser: ColumnParser): Evidence {
  return {
    file: raw.files[0].name,
    names: raw.columns.map(({ name }) => name),
    hints: Object.assign({}, ...raw.files.map(({ roles }) => roles).reverse()),
    holds(name, what) {
      const column = parser.column(name);
      const first = cellText(column, 0);
      if (what === "numbers") return parser.firstText(name) < 0;
      if (what === "clock times") return !Number.isNaN(parseClock(first));
      if (what === "dates") return /\d{8}|\d{4}\D|\D\d{4}|\d[-/.]\w+[-/.]\d/.test(first);
      const most = /^number$/i.test(name) ? MOST_MEMBERS : Number.POSITIVE_INFINITY;
      return !column.values.some((value) => value > most || value % 1 > 0);
    },
  };
}

/** Notes on columns that only some files have. A key column must be in all of them. */
function absenceNotes(raw: RawTable, { time, issueTime, station, lead, member }: Roles): string[] {
  return raw.files.flatMap((file) => {
    const absent = raw.columns.map(({ name }) => name).filter((name) => !file.columns.includes(name));
    const key = absent.find((name) => [time, issueTime, station, lead, member].includes(name));
    if (key !== undefined) {
      throw new TailcastError(
        "BAD_DATA",
        `${file.name} has no column ${quoted(key)}, though another file has; add it, or read the files one at a time`,
      );
    }
    return absent.length > 0 ? [`${file.name} lacks ${listed(absent)}; its rows count as missing there`] : [];
  });
}

/** Brings columns of one quantity, in every file, to the first unit that any of them states. */
function commonUnit(raw: RawTable, columns: readonly RawColumn[]): Unit | undefined {
  let common: Unit | undefined;
  for (const { name, values } of columns) {
    for (const [i, file] of raw.files.entries()) {
      const spelling = file.units?.get(name)?.trim();
      const unit = spelling ? parseUnit(spelling) : splitUnit(name).unit;
      common ??= unit;
      if (!unit || !common || unit.name === common.name) continue;
      if (!unit.kind || unit.kind !== common.kind) {
        throw new TailcastError(
          "BAD_DATA",
          `${file.name}, column ${quoted(name)}: it is in ${quoted(unit.name)}, but others like it are in ${quoted(common.name)}; choose columns of one quantity, or state the unit with \`units\` or \`obsUnits\``,
        );
      }
      convertUnit(values.subarray(file.firstRow, raw.files[i + 1]?.firstRow), unit, common);
    }
  }
  return common;
}

/**
 * The columns with no role, and those that `options.numeric` asks for. `entryName` gives a column's name in
 * `numbers`: "fcst (mm)" is looked up as fcst, and so is a column that was asked for without its unit.
 */
function otherColumns(
  parser: ColumnParser,
  header: Header,
  roles: Roles,
  options: ReadOptions,
  lead?: Float64Array,
) {
  const taken = new Set(header.names.filter((name) => !roles.others.includes(name)));
  const numeric = numericColumns(header, options, taken);
  const asked = options.numeric ?? [];
  const entryName = (name: string): string => {
    const { bare } = splitUnit(name);
    const isFree = !header.names.includes(bare) && !asked.includes(name);
    return isFree && (isForecast(name) || asked.includes(bare)) ? bare : name;
  };
  const numbers = new Map<string, Float64Array>();
  const texts = new Map<string, Labels>();
  for (const name of new Set([...roles.others, ...numeric])) {
    if (name === roles.lead && lead) numbers.set(name, lead);
    else if (numeric.has(name) || parser.firstText(name) < 0)
      numbers.set(entryName(name), parser.numbers(name));
    else texts.set(name, parser.labels(name));
  }
  return { numbers, texts, entryName };
}

/** Gives the columns their roles, and settles their missing values, times and units. */
export function settleColumns(
  raw: RawTable,
  options: ReadOptions,
  content: "forecasts" | "observations",
  remarks: Remarks,
): Settled {
  const parser = new ColumnParser(raw, options);
  const header = evidenceOf(raw, parser);
  const roles = assignRoles(header, options, content);
  remarks.notes.push(...raw.files.flatMap(({ notes }) => notes ?? []), ...absenceNotes(raw, roles));
  const { obs, station, member } = roles;
  const withRoles = {
    rows: raw.rows,
    obs: obs === undefined ? undefined : parser.numbers(obs),
    members: roles.members.map((name) => parser.numbers(name)),
    station: station === undefined ? undefined : parser.labels(station),
    ...settleTimes(parser, roles, remarks),
  };
  const { numbers, texts, entryName } = otherColumns(parser, header, roles, options, withRoles.lead);

  const others = roles.others.filter((name) => !texts.has(name));
  const forecasts = others.filter(
    (name) => isForecast(name) || (roles.members.length === 0 && entryName(name) === options.predictor),
  );
  const covariates = others
    .filter((name) => !forecasts.includes(name) && !isCoordinate(name) && !isBookkeeping(name))
    .map((name) => parser.column(name));
  const obsColumns = obs === undefined ? [] : [parser.column(obs)];
  const forecastColumns = [...roles.members, ...forecasts].map((name) => parser.column(name));
  remarks.warnings.push(...blankMissingCodes(header.file, [...obsColumns, ...forecastColumns], covariates));
  return {
    raw,
    roles,
    table: { ...withRoles, numbers, texts },
    memberLabels: member === undefined ? undefined : parser.labels(member),
    forecastNames: forecasts.map(entryName),
    obsUnit: statedUnit(options.obsUnits, "obsUnits") ?? commonUnit(raw, obsColumns),
    forecastUnit: statedUnit(options.units, "units") ?? commonUnit(raw, forecastColumns),
  };
}
