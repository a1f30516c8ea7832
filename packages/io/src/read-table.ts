import { TailcastError } from "@tailcast/core";
import type { ForecastTable, Labels } from "@tailcast/forecast";
import { listed, quoted } from "./cells";
import type { RawColumn } from "./raw-column";
import { type RawTable, RawTableBuilder } from "./raw-table";
import { readCsv } from "./read-csv";
import {
  assignRoles,
  describeRoles,
  mayBeLabel,
  numericColumns,
  type ReadOptions,
  type Roles,
} from "./roles";
import { Settler } from "./settle";
import type { Source } from "./source";

/** A table, and how it was understood. */
export interface Reading {
  readonly table: ForecastTable;
  readonly roles: Roles;
  /** The first note says which columns were taken for what. */
  readonly notes: readonly string[];
}

/** Notes on columns that only some files have. A key column must be in all of them. */
function absenceNotes(raw: RawTable, { time, station, lead }: Roles): string[] {
  return raw.files.flatMap((file) => {
    const absent = raw.columns.map(({ name }) => name).filter((name) => !file.columns.includes(name));
    const key = absent.find((name) => [time, station, lead].includes(name));
    if (key !== undefined) {
      throw new TailcastError(
        "BAD_DATA",
        `${file.name} has no column ${quoted(key)}, though another file has; add it, or read the files one at a time`,
      );
    }
    return absent.length > 0 ? [`${file.name} lacks ${listed(absent)}; its rows count as missing there`] : [];
  });
}

/** Settles roles, missing values and times, in the same way for every file format. */
function interpret(raw: RawTable, options: ReadOptions): Reading {
  const columns = new Map(raw.columns.map((column) => [column.name, column]));
  const column = (name: string): RawColumn => columns.get(name) as RawColumn;
  const header = { file: raw.files[0].name, names: [...columns.keys()] };
  const roles = assignRoles(header, options);
  const notes = [describeRoles(roles), ...absenceNotes(raw, roles)];
  const settler = new Settler(raw, options.missing);
  const { obs, time, station, lead } = roles;
  const core = {
    rows: raw.rows,
    obs: obs === undefined ? undefined : settler.numbers(column(obs)),
    members: roles.members.map((name) => settler.numbers(column(name))),
    time: time === undefined ? undefined : settler.times(column(time)),
    station: station === undefined ? undefined : settler.labels(column(station)),
    lead: lead === undefined ? undefined : settler.leads(column(lead)),
    keyNames: { time, station, lead },
  };

  const withRole = new Set(header.names.filter((name) => !roles.others.includes(name)));
  const numeric = numericColumns(header, options, withRole);
  const numbers = new Map<string, Float64Array>();
  const texts = new Map<string, Labels>();
  for (const name of new Set([...roles.others, ...numeric])) {
    if (name === lead && core.lead) numbers.set(name, core.lead);
    else if (numeric.has(name) || settler.firstText(column(name)) < 0)
      numbers.set(name, settler.numbers(column(name)));
    else texts.set(name, settler.labels(column(name)));
  }
  return { table: { ...core, numbers, texts }, roles, notes };
}

/**
 * Reads wide CSV: one row per forecast case and one column per member. Several sources are joined
 * end to end, their columns matched by name. The text is streamed, so only the table takes memory.
 */
export async function readTable(sources: readonly Source[], options: ReadOptions = {}): Promise<Reading> {
  if (sources.length === 0)
    throw new TailcastError("BAD_OPTION", "there is nothing to read; give at least one file");
  const builder = new RawTableBuilder((name) => mayBeLabel(name, options));
  for (const source of sources) await readCsv(source, builder);
  return interpret(builder.finish(), options);
}
