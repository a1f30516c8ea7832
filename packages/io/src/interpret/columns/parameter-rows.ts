import { TailcastError } from "@tailcast/core";
import { say } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import { isRemembered } from "../../options/remembered";
import { asGhcn } from "../../providers/ghcn";
import { distinctKeys } from "../../raw/labels";
import { cellText, type RawColumn } from "../../raw/raw-column";
import { rawPart } from "../../raw/raw-part";
import type { Content, RawTable } from "../../raw/raw-table";
import { findColumns, isUsual } from "../../spelling/column-names";
import { listed, quoted } from "../../spelling/wording";
import { PARAMETER_NAME, parameterOption } from "../roles/usual-names";

/** A station of a weather service reports up to about this many quantities. */
const MOST_NAMED = 30;

/**
 * The rows of the quantity that an option names, from a table with a row for each of several. Observations of several
 * quantities need that option. Forecasts may be told apart by any column, so theirs is only looked for if it is given.
 */
export function parameterRows(raw: RawTable, options: ReadOptions, content: Content): RawTable {
  const option = parameterOption(content);
  const asked = options[option]?.toLowerCase();
  const isObserved = content === "observations";
  if (raw.files.some(({ parameter }) => parameter !== undefined) || (!isObserved && asked === undefined))
    return raw;
  const isStation = ({ name }: RawColumn): boolean => findColumns([name], options.station ?? "").length > 0;
  const usual = raw.columns.find((column) => isUsual(column.name, [PARAMETER_NAME]) && !isStation(column));
  const isAsked = (word: string): boolean => word.toLowerCase() === asked;
  const column = raw.columns.find(({ words }) => words.some(isAsked)) ?? usual;
  const { names, codes } = distinctKeys(column ? raw.rows : 0, (row) => cellText(column as RawColumn, row));
  const picked = asked === undefined ? (names.length === 1 ? names[0] : undefined) : names.find(isAsked);
  if (picked !== undefined) {
    const wanted = names.map((name) => name.toLowerCase() === picked.toLowerCase());
    const files = raw.files.map((file) => ({
      ...(isObserved ? asGhcn(file, raw, picked, options.obsUnits !== undefined) : file),
      parameter: options[option],
    }));
    return names.length === 1
      ? { ...raw, files }
      : rawPart({ ...raw, files }, (_, row) => wanted[codes[row]]);
  }
  // A file of one quantity need not be laid out as a model's training data were.
  const isNeedless = asked === undefined || !isObserved || isRemembered(options, option);
  if (names.length <= 1 && isNeedless) return raw;
  const file = raw.files[0].name;
  const choices = column
    ? say`give ${{ option }} one of ${listed(names, MOST_NAMED)}`
    : say`leave out ${{ option }}`;
  throw new TailcastError(
    "BAD_DATA",
    asked === undefined
      ? say`${file} holds several quantities in its column ${quoted(column?.name ?? "")}; ${choices}`
      : say`${file} has no rows of ${quoted(options[option] ?? "")}; ${choices}`,
  );
}
