import { convertUnit, type Labels, parseUnit, TailcastError, type Unit } from "@tailcast/core";
import type { RawColumn } from "../../raw/raw-column";
import { fileAndLine, type RawTable } from "../../raw/raw-table";
import { splitUnit } from "../../spelling/column-names";
import { listed, quoted } from "../../spelling/wording";
import type { Remarks } from "../draft";
import type { Fact } from "../facts";

/** Some rows of a column, which share a unit or the lack of one. */
interface Stretch {
  readonly file: string;
  readonly column: RawColumn;
  readonly from: number;
  readonly to: number;
  readonly unit?: Unit;
}

/** A column's rows, cut wherever the file or the unit changes. A column's own unit comes before that of its rows. */
function stretchesOf(raw: RawTable, column: RawColumn, ofRows?: Labels): Stretch[] {
  const rowUnits = ofRows?.names.map((text) => (text === "" ? undefined : parseUnit(text)));
  return raw.files.flatMap((file, i) => {
    if (!file.columns.includes(column.name)) return [];
    const spelling = file.units?.get(column.name)?.trim();
    const own = spelling ? parseUnit(spelling) : splitUnit(column.name).unit;
    const end = raw.files[i + 1]?.firstRow ?? raw.rows;
    if (own || !ofRows) return [{ file: file.name, column, from: file.firstRow, to: end, unit: own }];
    const stretches: Stretch[] = [];
    for (let from = file.firstRow, to = from; from < end; from = to) {
      while (to < end && ofRows.codes[to] === ofRows.codes[from]) to++;
      stretches.push({ file: file.name, column, from, to, unit: rowUnits?.[ofRows.codes[from]] });
    }
    return stretches;
  });
}

/**
 * Brings the columns of one quantity, in every file, to one unit. That which the option gives overrules the files,
 * unless only some of them state any: then it is meant for the others.
 */
export function commonUnit(
  raw: RawTable,
  columns: readonly RawColumn[],
  { ofRows, option, given }: { ofRows?: Labels; option: "units" | "obsUnits"; given?: Unit },
  { notes }: Remarks,
): Fact<Unit> | undefined {
  const stretches = columns.flatMap((column) => stretchesOf(raw, column, ofRows));
  const labelled = stretches.filter(({ unit }) => unit);
  const labelledFiles = new Set(labelled.map(({ file }) => file));
  const silent = [...new Set(stretches.map(({ file }) => file))].filter((file) => !labelledFiles.has(file));
  const isOverruled = silent.length === 0 || labelled.some(({ unit }) => unit?.kind !== given?.kind);
  if (given && isOverruled) return { value: given, basis: "option" };
  const common = given ?? labelled[0]?.unit;
  if (!common) return undefined;
  for (const { column, from, to, unit = common } of labelled) {
    if (unit.name === common.name) continue;
    if (!unit.kind || unit.kind !== common.kind) {
      throw new TailcastError(
        "BAD_DATA",
        `${fileAndLine(raw, from)}, column ${quoted(column.name)}: it is in ${quoted(unit.name)}, but others like it are in ${quoted(common.name)}; choose columns of one quantity, or state the unit with \`${option}\``,
      );
    }
    convertUnit(column.values.subarray(from, to), unit, common);
  }
  if (!given && silent.length > 0)
    notes.push(
      `${listed(silent)} states no unit, and is taken to be in ${common.name} as the other files are; if not, give \`${option}\``,
    );
  return { value: common, basis: given ? "option" : "file" };
}
