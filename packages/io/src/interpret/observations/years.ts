import { distinctKeys } from "../../raw/labels";
import { cellText, type RawColumn } from "../../raw/raw-column";
import type { RawTable } from "../../raw/raw-table";
import { findColumns, isUsual } from "../../spelling/column-names";
import { DATE_PARTS, USUAL_NAMES } from "../roles/usual-names";

const YEAR = /^\d{4}$/;

/** The only column that tells the time, if it holds bare years. */
function yearColumn({ columns, rows }: RawTable, time: string | undefined): RawColumn | undefined {
  const isTime = (name: string): boolean =>
    time === undefined
      ? isUsual(name, [...DATE_PARTS, ...USUAL_NAMES.time])
      : findColumns([name], time).length > 0;
  const [only, other] = columns.filter(({ name }) => isTime(name));
  if (!only || other) return undefined;
  for (let row = 0; row < rows; row++) if (!YEAR.test(cellText(only, row))) return undefined;
  return only;
}

/** A table of one value a year with the first of January as each date, and the name of that column. Any other stays as it is. */
export function withYearsAsDates(raw: RawTable, time: string | undefined): { raw: RawTable; time?: string } {
  const years = yearColumn(raw, time);
  if (!years) return { raw, time };
  const { names: words, codes } = distinctKeys(raw.rows, (row) => `${cellText(years, row)}-01-01`);
  const dates = { name: years.name, values: new Float64Array(raw.rows).fill(Number.NaN), words, codes };
  return {
    raw: { ...raw, columns: raw.columns.map((own) => (own === years ? dates : own)) },
    time: years.name,
  };
}
