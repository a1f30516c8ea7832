import { type Labels, TailcastError } from "@tailcast/core";
import type { ReadOptions } from "../../options/read-options";
import type { RawColumn } from "../../raw/raw-column";
import type { RawTable } from "../../raw/raw-table";
import { listed, quoted } from "../../spelling/cells";
import { isBookkeeping, isCoordinate, isForecast, splitUnit } from "../../spelling/column-names";
import { convert, parseUnit, statedUnit, type Unit } from "../../spelling/units";
import { counted, type Draft, type Remarks } from "../draft";
import { assignRoles, type Evidence, numericColumns, type Roles } from "../roles/roles";
import { cellText, Settler } from "./column-parser";
import { blankMissingCodes } from "./missing-codes";
import { parseClock, settleTimes } from "./settle-times";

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

function evidenceOf(raw: RawTable, settler: Settler, column: (name: string) => RawColumn): Evidence {
  return {
    file: raw.files[0].name,
    names: raw.columns.map(({ name }) => name),
    hints: Object.assign({}, ...raw.files.map(({ roles }) => roles).reverse()),
    holds(name, what) {
      const first = cellText(column(name), 0);
      if (what === "numbers") return settler.firstText(column(name)) < 0;
      if (what === "clock times") return !Number.isNaN(parseClock(first));
      if (what === "dates") return /\d{8}|\d{4}\D|\D\d{4}|\d[-/.]\w+[-/.]\d/.test(first);
      const most = /^number$/i.test(name) ? MOST_MEMBERS : Number.POSITIVE_INFINITY;
      return !column(name).values.some((value) => value > most || value % 1 > 0);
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
          `${file.name}, column ${quoted(name)}: it is in ${quoted(unit.name)}, but others like it are in ${quoted(common.name)}; choose columns of one quantity, or state the unit with --units or --obs-units`,
        );
      }
      convert(values.subarray(file.firstRow, raw.files[i + 1]?.firstRow), unit, common);
    }
  }
  return common;
}

function missingCodeWarnings(
  file: string,
  measured: readonly RawColumn[],
  covariates: readonly RawColumn[],
): string[] {
  const found = new Map<string, { count: number; names: string[] }>();
  for (const column of [...measured, ...covariates]) {
    for (const [code, count] of blankMissingCodes(
      column.values,
      measured.includes(column) ? "measured" : "covariate",
    )) {
      const shown = String(Number(code.toPrecision(6)));
      const entry = found.get(shown) ?? { count: 0, names: [] };
      entry.count += count;
      entry.names.push(column.name);
      found.set(shown, entry);
    }
  }
  return [...found].map(
    ([code, { count, names }]) =>
      `${file}: ${code} looks like a code for a missing value, and counts as missing in ${counted(count, "cell")} of ${listed(names)}; confirm it with --missing=${code}`,
  );
}

/** Gives the columns their roles, and settles their missing values, times and units. */
export function settleColumns(
  raw: RawTable,
  options: ReadOptions,
  content: "forecasts" | "observations",
  remarks: Remarks,
): Settled {
  const columns = new Map(raw.columns.map((column) => [column.name, column]));
  const column = (name: string): RawColumn => columns.get(name) as RawColumn;
  const settler = new Settler(raw, options);
  const header = evidenceOf(raw, settler, column);
  const roles = assignRoles(header, options, content);
  remarks.notes.push(...raw.files.flatMap(({ notes }) => notes ?? []), ...absenceNotes(raw, roles));
  const { obs, station, member } = roles;
  const core = {
    rows: raw.rows,
    obs: obs === undefined ? undefined : settler.numbers(column(obs)),
    members: roles.members.map((name) => settler.numbers(column(name))),
    station: station === undefined ? undefined : settler.labels(column(station)),
    ...settleTimes(raw, settler, roles, remarks),
  };

  const numeric = numericColumns(
    header,
    options,
    new Set(header.names.filter((name) => !roles.others.includes(name))),
  );
  const asked = options.numeric ?? [];
  /** "fcst (mm)" is looked up as fcst, and so is a column that was asked for without its unit. */
  const entryName = (name: string): string => {
    const { bare } = splitUnit(name);
    return !columns.has(bare) && !asked.includes(name) && (isForecast(name) || asked.includes(bare))
      ? bare
      : name;
  };
  const numbers = new Map<string, Float64Array>();
  const texts = new Map<string, Labels>();
  for (const name of new Set([...roles.others, ...numeric])) {
    if (name === roles.lead && core.lead) numbers.set(name, core.lead);
    else if (numeric.has(name) || settler.firstText(column(name)) < 0)
      numbers.set(entryName(name), settler.numbers(column(name)));
    else texts.set(name, settler.labels(column(name)));
  }

  const others = roles.others.filter((name) => !texts.has(name));
  const forecasts = others.filter(
    (name) => isForecast(name) || (roles.members.length === 0 && entryName(name) === options.predictor),
  );
  const covariates = others.filter(
    (name) => !forecasts.includes(name) && !isCoordinate(name) && !isBookkeeping(name),
  );
  const obsColumns = obs === undefined ? [] : [column(obs)];
  const forecastColumns = [...roles.members, ...forecasts].map(column);
  remarks.warnings.push(
    ...missingCodeWarnings(header.file, [...obsColumns, ...forecastColumns], covariates.map(column)),
  );
  return {
    raw,
    roles,
    table: { ...core, numbers, texts },
    memberLabels: member === undefined ? undefined : settler.labels(column(member)),
    forecastNames: forecasts.map(entryName),
    obsUnit: statedUnit(options.obsUnits, "--obs-units") ?? commonUnit(raw, obsColumns),
    forecastUnit: statedUnit(options.units, "--units") ?? commonUnit(raw, forecastColumns),
  };
}
