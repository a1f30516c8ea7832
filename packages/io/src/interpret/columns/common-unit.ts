import { type Labels, TailcastError } from "@tailcast/core";
import { convertUnit, parseUnit, say, type Unit } from "@tailcast/core/internal";
import type { ModelLike } from "../../options/read-options";
import type { RawColumn } from "../../raw/raw-column";
import { fileAndLine, type RawFile, type RawTable } from "../../raw/raw-table";
import type { Remarks } from "../../raw/remarks";
import { splitUnit } from "../../spelling/column-names";
import { listed, quoted } from "../../spelling/wording";
import type { Fact } from "../facts";
import { isFormat1, isKnownToFormat1, passedOverWarnings } from "../memory/format-1";
import { isBeforeStatistics } from "../memory/format-3";
import { convertSpread } from "./moments";

/** Some rows of a column, which share a unit or the lack of one. */
interface Stretch {
  readonly file: RawFile;
  readonly column: RawColumn;
  readonly from: number;
  readonly to: number;
  readonly unit?: Unit;
}

/** A unit, and the one that the files state where an option overrules that. */
export interface StatedUnit extends Fact<Unit> {
  readonly overruled?: string;
  /** The unit of the rates that the values were, before they became amounts. */
  readonly rate?: Unit;
}

/** The unit that a file states for a whole column. Keyboards for Chinese and Japanese type their own brackets. */
export function ownUnit({ units }: RawFile, name: string): Unit | undefined {
  const spelling = units?.get(name)?.trim();
  return spelling ? parseUnit(spelling) : splitUnit(name.replace(/（(.*)）$/, "($1)")).unit;
}

/** A column's rows, cut wherever the file or the unit changes. A column's own unit comes before that of its rows. */
function stretchesOf(raw: RawTable, column: RawColumn, ofRows?: Labels): Stretch[] {
  const rowUnits = ofRows?.names.map((text) => (text === "" ? undefined : parseUnit(text)));
  return raw.files.flatMap((file, i) => {
    if (!file.columns.includes(column.name)) return [];
    const own = ownUnit(file, column.name);
    const end = raw.files[i + 1]?.firstRow ?? raw.rows;
    if (own || !ofRows) return [{ file, column, from: file.firstRow, to: end, unit: own }];
    const stretches: Stretch[] = [];
    for (let from = file.firstRow, to = from; from < end; from = to) {
      while (to < end && ofRows.codes[to] === ofRows.codes[from]) to++;
      stretches.push({ file, column, from, to, unit: rowUnits?.[ofRows.codes[from]] });
    }
    return stretches;
  });
}

/** What is said of a quantity's unit besides in the names and attributes of its columns. */
interface Statements {
  readonly ofRows?: Labels;
  readonly option: "units" | "obsUnits";
  readonly given?: Unit;
  readonly model?: ModelLike;
  /** The standard deviations that go with a column, by its name. They are in its unit. */
  readonly spreads?: ReadonlyMap<string, Float64Array>;
}

/**
 * Brings the columns of one quantity, in every file, to one unit. That which the option gives overrules the files,
 * unless only some of them state any: then it is meant for the others, as that of a model's training data is.
 * A label that was wrong in the training data counts as none.
 */
export function commonUnit(
  raw: RawTable,
  columns: readonly RawColumn[],
  { ofRows, option, given, model, spreads }: Statements,
  remarks: Remarks,
): StatedUnit | undefined {
  const stretches = columns.flatMap((column) => stretchesOf(raw, column, ofRows));
  const training = model?.input;
  const wrong = option === "units" && training?.wrongUnits ? parseUnit(training.wrongUnits).name : undefined;
  const isPassedOver = ({ file, column }: Stretch): boolean =>
    (isFormat1(model) && !isKnownToFormat1(file, column.name)) ||
    (isBeforeStatistics(model) && column.name.endsWith("）"));
  if (option === "units" && !given)
    remarks.add(
      ...passedOverWarnings(
        model,
        stretches.filter(isPassedOver).flatMap(({ unit }) => unit ?? []),
      ),
    );
  const labelled = stretches.filter((one) => one.unit && one.unit.name !== wrong && !isPassedOver(one));
  const label = labelled[0]?.unit;
  const labelledFiles = new Set(labelled.map(({ file }) => file));
  const silent = [...new Set(stretches.map(({ file }) => file))]
    .filter((file) => !labelledFiles.has(file))
    .map(({ name }) => name);
  if (given && (silent.length === 0 || labelled.some(({ unit }) => unit?.kind !== given.kind)))
    return { value: given, basis: "option", overruled: label?.name === given.name ? undefined : label?.name };
  // Rain that states no unit is in mm.
  const remembered = training && silent.length > 0 ? parseUnit(training[option] ?? "mm") : undefined;
  const common = given ?? (remembered?.kind && remembered.kind === label?.kind ? remembered : label);
  if (!common) return undefined;
  for (const { column, from, to, unit = common } of labelled) {
    if (unit.name === common.name) continue;
    if (!unit.kind || unit.kind !== common.kind) {
      throw new TailcastError(
        "BAD_DATA",
        say`${fileAndLine(raw, from)}, column ${quoted(column.name)}: it is in ${quoted(unit.name)}, but others like it are in ${quoted(common.name)}; choose columns of one quantity, or state the unit with ${{ option }}`,
      );
    }
    convertUnit(column.values.subarray(from, to), unit, common);
    const spread = spreads?.get(column.name);
    if (spread) convertSpread(spread.subarray(from, to), unit, common);
  }
  if (!given && silent.length > 0)
    remarks.note(
      "unit-assumed",
      say`${listed(silent)} states no unit, and is taken to be in ${common.name}, as ${common === label ? "the other files are" : "the training data were"}; if not, give ${{ option }}`,
      { files: silent, units: common.name },
    );
  return { value: common, basis: given ? "option" : "file" };
}
