import { TailcastError } from "@tailcast/core";
import { countText, note, rowsWhere } from "@tailcast/core/internal";
import { distinctKeys } from "../../raw/labels";
import { cellText, type RawColumn } from "../../raw/raw-column";
import { fileAndLine, type RawFile, type RawTable, RawTableBuilder } from "../../raw/raw-table";
import {
  bestNamed,
  isBookkeeping,
  isCoordinate,
  isQuantile,
  isUsual,
  splitUnit,
} from "../../spelling/column-names";
import { listed, quoted } from "../../spelling/wording";
import { MEMBER_NAME, USUAL_NAMES, VALUE_NAME } from "../roles/usual-names";
import { levelsIn } from "./quantile-levels";
import { type KeyColumn, RowIndex } from "./row-index";

/** What scoringutils and the forecast hubs call each column, best first, as {@link squeezed} spells it. */
const NAMES = {
  level: [/^(?:quantilelevel|outputtypeid)$/, /^(?:quantile|percentile)$/],
  value: [/^(?:predicted|prediction)$/, VALUE_NAME],
  method: [/^method$/, /^modelid$/, /^model$/],
  kind: [/^(?:output)?type$/],
  obs: [...USUAL_NAMES.obs, /^(?:true|oracle)value$/],
};

/** The columns of a long table of quantiles. `kind` tells its quantiles from other output, such as means. */
interface Layout extends Partial<Record<keyof typeof NAMES, RawColumn>> {
  readonly level: RawColumn;
  readonly value: RawColumn;
  /** The files that are long. Others may be read with them. */
  readonly files: readonly RawFile[];
  /** All their columns but the level, the value and the kind. */
  readonly others: readonly RawColumn[];
}

/** The rows of each case by the name of their quantile, under the case's first row. */
type Cases = Map<number, Map<string, number>>;

/** A bare "level" is more often a height. It is that of quantiles if it repeats some shares, each as often as the rest. */
function isBareLevel(column: RawColumn): boolean {
  if (!/^level$/i.test(column.name)) return false;
  const { values } = column;
  if (!values.every((value) => value > 0 && value < 1)) return false;
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts.size < values.length && new Set(counts.values()).size === 1;
}

function layoutOf(raw: RawTable): Layout | undefined {
  const level = bestNamed(raw.columns, NAMES.level) ?? raw.columns.find(isBareLevel);
  const files = raw.files.filter(({ columns }) => level && columns.includes(level.name));
  const own = raw.columns.filter(({ name }) => files.some(({ columns }) => columns.includes(name)));
  const value = bestNamed(own, NAMES.value);
  if (!level || !value || bestNamed(own, [MEMBER_NAME]) || own.some(({ name }) => isQuantile(name)))
    return undefined;
  const [method, type, obs] = [NAMES.method, NAMES.kind, NAMES.obs].map((usual) => bestNamed(own, usual));
  const kind = type?.words.some((word) => /^quantile$/i.test(word)) ? type : undefined;
  const others = own.filter((column) => ![level, value, kind].includes(column));
  return { level, value, method, kind, obs, files, others };
}

function keyOf(columns: readonly RawColumn[]): KeyColumn[] {
  return columns.flatMap(({ values, codes }) => (codes ? [values, codes] : [values]));
}

/**
 * For each row, the first row of its case. Text, the lead and coordinates tell cases apart. Other numbers may belong
 * to one quantile, as its score does, so they count only if some case would otherwise have a level twice.
 */
function firstRows(raw: RawTable, { level, obs, others }: Layout, isUsed: Int32Array): Int32Array {
  const isRowNumber = ({ name, values }: RawColumn): boolean =>
    isBookkeeping(name) &&
    !/^id$/i.test(name) &&
    name.toLowerCase() !== "fold" &&
    values.some(Number.isFinite);
  const hasTime = bestNamed(others, [...USUAL_NAMES.time, ...USUAL_NAMES.issueTime]) !== undefined;
  const all = others.filter((column) => !isRowNumber(column) && !(hasTime && column === obs));
  const labels = all.filter(
    (column) => column.codes || isCoordinate(column.name) || isUsual(column.name, USUAL_NAMES.lead),
  );
  const firstsBy = (columns: readonly RawColumn[]): Int32Array =>
    new RowIndex([isUsed, ...keyOf(columns)], raw.rows).firsts;
  const hasTwins = firstsBy([...labels, level]).some((first, row) => isUsed[row] && first !== row);
  return firstsBy(hasTwins ? all : labels);
}

function conflict(raw: RawTable, first: number, row: number, what: string): TailcastError {
  return new TailcastError(
    "BAD_DATA",
    `${fileAndLine(raw, first)} and ${fileAndLine(raw, row)} give different values for ${what} of one case; remove one, or add a column that tells them apart, such as model or date`,
  );
}

/** Sorts rows into cases, and counts those that repeat another. */
function gather(
  raw: RawTable,
  { value }: Layout,
  rows: Int32Array,
  firsts: Int32Array,
  nameOf: (row: number) => string,
): { cases: Cases; repeats: number } {
  const cases: Cases = new Map();
  let repeats = 0;
  for (const row of rows) {
    const quantiles = cases.get(firsts[row]) ?? new Map<string, number>();
    cases.set(firsts[row], quantiles);
    const earlier = quantiles.get(nameOf(row));
    if (earlier === undefined) quantiles.set(nameOf(row), row);
    else if (cellText(value, earlier) === cellText(value, row)) repeats++;
    else throw conflict(raw, earlier, row, nameOf(row));
  }
  return { cases, repeats };
}

/** For each case's first row, the row that fills a column. Nothing if its rows differ, which the observation must not. */
function sharedRows(
  raw: RawTable,
  column: RawColumn,
  { obs }: Layout,
  rows: Int32Array,
  firsts: Int32Array,
): Int32Array | undefined {
  const sources = firsts.slice();
  for (const row of rows) {
    const source = sources[firsts[row]];
    const [known, cell] = [cellText(column, source), cellText(column, row)];
    if (known === "") sources[firsts[row]] = row;
    else if (cell === "" || cell === known) continue;
    else if (column === obs) throw conflict(raw, source, row, "the observation");
    else return undefined;
  }
  return sources;
}

/** What a long file knows of its columns once it is wide. */
function widenedFile(file: RawFile, { value, obs }: Layout, names: readonly string[]): RawFile {
  const unit = file.units?.get(value.name) ?? splitUnit(value.name).unit?.name;
  return {
    ...file,
    units: new Map([...(file.units ?? []), ...(unit ? names.map((name) => [name, unit] as const) : [])]),
    roles: { ...(obs && { obs: obs.name }), ...file.roles },
  };
}

/**
 * Turns a table with a row per quantile into one with a `q<level>` column for each level, and calls its column of
 * models `method`. Cases keep the order in which they first appear. Any other table comes back as it is.
 */
export function widenQuantiles(raw: RawTable): RawTable {
  const layout = layoutOf(raw);
  if (!layout) return raw;
  const { level, value, method, kind, files, others } = layout;
  const endOf = (file: RawFile): number => raw.files[raw.files.indexOf(file) + 1]?.firstRow ?? raw.rows;
  const isLong = new Int32Array(raw.rows);
  for (const file of files) isLong.fill(1, file.firstRow, endOf(file));
  const isUsed = isLong.map(
    (long, row) => +(long === 1 && (!kind || /^quantile$/i.test(cellText(kind, row)))),
  );
  const given = rowsWhere(raw.rows, (row) => isUsed[row] === 1);
  const firsts = firstRows(raw, layout, isUsed);

  // A column called quantile that differs from case to case, and never within one, is a covariate.
  const spellings = distinctKeys(given.length, (i) => cellText(level, given[i])).names;
  const isCovariate = spellings.length > 1 && given.every((row) => firsts[row] === row);
  if (isCovariate && !isUsual(level.name, NAMES.level.slice(0, 1))) return raw;

  const levels = levelsIn(raw, level, given);
  const levelOf = (row: number): number => levels.get(cellText(level, row)) as number;
  const rows = given.filter((row) => levelOf(row) % 1 > 0);
  const names = [...new Set(levels.values())]
    .filter((share) => share % 1 > 0)
    .sort((a, b) => a - b)
    .map((share) => `q${share}`);
  if (names.length === 0) return raw;
  const { cases, repeats } = gather(raw, layout, rows, firsts, (row) => `q${levelOf(row)}`);
  const sources = new Map(others.map((column) => [column, sharedRows(raw, column, layout, rows, firsts)]));

  const ignored = others.filter((column) => !sources.get(column)).map(({ name }) => name);
  const leftOut = isLong.filter(Boolean).length - rows.length;
  const told = [
    `${countText(rows.length, "row")} of ${quoted(value.name)} by ${quoted(level.name)} make ${countText(cases.size, "forecast")} of ${listed(names)}`,
    method && `${quoted(method.name)} names the method`,
    repeats > 0 && `dropped ${countText(repeats, "row")} that repeated an earlier row exactly`,
    leftOut > 0 && `left out ${countText(leftOut, "row")} with no quantile at a level between 0 and 1`,
    ignored.length > 0 && `ignored ${listed(ignored)}, where the quantiles of a case differ`,
  ];

  const verbatim = raw.columns.filter(({ codes, values }) => codes && values.every(Number.isNaN));
  const builder = new RawTableBuilder((name) => verbatim.some((column) => column.name === name));
  for (const file of raw.files) {
    const own = raw.columns.filter(({ name }) => file.columns.includes(name));
    if (!files.includes(file)) {
      builder.startFile(
        file.name,
        own.map(({ name }) => name),
        1,
        file,
      );
      for (let row = file.firstRow, end = endOf(file); row < end; row++)
        builder.addRow(
          own.map((column) => cellText(column, row)),
          raw.lines.at(row),
        );
      continue;
    }
    const kept = own.filter((column) => sources.get(column));
    const widened = note("long-quantiles", told.filter(Boolean).join("; "), {
      rows: rows.length,
      columns: names,
      cases: cases.size,
      repeats,
      leftOut,
      ignored,
    });
    const remarks = [...(file.remarks ?? []), ...(file === files[0] ? [widened] : [])];
    const header = [...kept.map((column) => (column === method ? "method" : column.name)), ...names];
    builder.startFile(file.name, header, 1, { ...widenedFile(file, layout, names), remarks });
    for (let row = file.firstRow, end = endOf(file); row < end; row++) {
      const quantiles = cases.get(row);
      if (!quantiles) continue;
      const shared = kept.map((column) => cellText(column, (sources.get(column) as Int32Array)[row]));
      const amounts = names.map((name) =>
        quantiles.has(name) ? cellText(value, quantiles.get(name) as number) : "",
      );
      builder.addRow([...shared, ...amounts], raw.lines.at(row));
    }
  }
  return builder.finish();
}
