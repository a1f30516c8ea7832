// Simulated series and runs, and the other ways in which files write them.
import { changed, EVALUATE, FIT, PREDICT, type Row, rain } from "./inputs";

const HOUR = 3_600_000;
export const MEMBERS = ["m1", "m2", "m3"];
export const NO_MEMBERS = { m1: null, m2: null, m3: null };
/** The names that leave, of a table, the forecasts or the observations alone. */
export const FORECASTS = { obs: null };
export const OBSERVED = { lead: null, ...NO_MEMBERS };

/** A time some hours later. It is written with its hour, unless it is a date and moves by whole days. */
export function later(time: string | number, hours: number): string {
  const isDate = String(time).length === 10;
  const moved = new Date(Date.parse(isDate ? `${time}` : `${time}Z`) + hours * HOUR).toISOString();
  return moved.slice(0, isDate && hours % 24 === 0 ? 10 : 16);
}

export function moved(rows: readonly Row[], hours: number): Row[] {
  return changed(rows, ({ date }) => ({ date: later(date, hours) }));
}

/** The rows with other values in some columns, free of the noise of binary fractions. */
export function converted(
  rows: readonly Row[],
  columns: readonly string[],
  convert: (value: number) => number,
): Row[] {
  return changed(rows, (row) =>
    Object.fromEntries(columns.map((name) => [name, Number(convert(row[name]).toPrecision(14))])),
  );
}

/** Rain with no leads, a row every `step` hours. The first ends one step after the start of 2020. */
export function series(count: number, step: number): Row[] {
  return rain({ days: count }).map(({ lead, ...row }, i) => ({
    ...row,
    date: later("2020-01-01T00:00", step * (i + 1)),
  }));
}

/** The sums of each `parts` rows, under the time of the last. */
export function summed(rows: readonly Row[], parts: number): Row[] {
  const sum = (name: string, end: number): number =>
    Number(
      rows
        .slice(end - parts + 1, end + 1)
        .reduce((total, row) => total + row[name], 0)
        .toFixed(1),
    );
  return changed(
    rows,
    (_, i) =>
      (i + 1) % parts === 0 && Object.fromEntries(["obs", ...MEMBERS].map((name) => [name, sum(name, i)])),
  ).filter((_, i) => (i + 1) % parts === 0);
}

/** Whole daily runs of three days, by valid date. */
export function runs(count: number): Row[] {
  const leads = [24, 48, 72];
  const rows = rain({ days: count + leads.length - 1, leads });
  return Array.from({ length: count }).flatMap((_, run) =>
    leads.map((_, step) => rows[(run + step) * leads.length + step]),
  );
}

/** The rows of whole runs, with members that are totals since the start of each. */
export function asTotals(rows: readonly Row[]): Row[] {
  const totals: Row = {};
  return changed(rows, (row) => {
    for (const name of MEMBERS)
      totals[name] = Number((row[name] + (row.lead === rows[0].lead ? 0 : totals[name])).toFixed(1));
    return totals;
  });
}

export function byIssueTime(rows: readonly Row[]): Row[] {
  return changed(rows, ({ date, lead }) => ({ date: later(date, -lead) }));
}

/** Evaluates a.csv, which once the advice is followed must score as clean.csv does. */
export function scoring(flags = "", twinFlags = "") {
  return { command: `${EVALUATE} a.csv ${flags}`, twin: [`${EVALUATE} clean.csv ${twinFlags}`] };
}

/** Fits to past.csv and predicts a.csv, which once the advice is followed must give what `twin` does. */
export function forecasting(fitFlags: string, twinFlags = "") {
  return {
    before: [`${FIT} past.csv ${fitFlags}`],
    command: `${PREDICT} a.csv`,
    twin: [`${FIT} clean.csv ${twinFlags}`, `${PREDICT} today.csv`],
  };
}
