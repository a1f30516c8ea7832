import { type Remark, type Side, TailcastError, type WarningLevel } from "@tailcast/core";
import {
  checkWarningLevels,
  convertUnit,
  hourlyAsAmount,
  noted,
  parseUnit,
  SIDES,
} from "@tailcast/core/internal";
import type { FormatOptions } from "../options/read-options";
import { fileAndLine } from "../raw/raw-table";
import { Remarks } from "../raw/remarks";
import type { Source } from "../raw/source";
import { splitUnit } from "../spelling/column-names";
import { listed, quoted } from "../spelling/wording";
import { PlaceTable } from "./place-table";
import { spelledAlike } from "./read-places";

/** What a level is called in a file that has no labels. */
const UNLABELLED = "warning";

/** How to read a file of warning levels. */
export interface ThresholdsOptions extends Pick<FormatOptions, "encoding"> {
  /** The unit of the model, to which amounts that state another are converted. */
  readonly toUnits?: string;
}

/** Warning levels, and what was done to them. */
export interface ThresholdsReading {
  readonly thresholds: WarningLevel[];
  readonly notes: string[];
  readonly remarks: Remark[];
}

/** The amounts in the model's unit. A column of units, or one in the heading, says what they are in. */
function amountsOf(table: PlaceTable, toUnits: string | undefined, remarks: Remarks): Float64Array {
  const amounts = Float64Array.from(table.numbers("amount"));
  const { unit: heading } = splitUnit(table.nameOf("amount"));
  const written = table.has("unit")
    ? table.texts("unit").map(parseUnit)
    : heading && Array.from(amounts, () => heading);
  const units = parseUnit(toUnits ?? "").kind === "rate" ? written : written?.map(hourlyAsAmount);
  if (!units) return amounts;
  const [{ name: file }] = table.raw.files;
  const stated = [...new Set(units.map(({ name }) => name))];
  if (toUnits === undefined) {
    // A model of rain that states no unit is taken to be in mm.
    if (stated.join() === "mm") return amounts;
    throw new TailcastError(
      "BAD_DATA",
      `${file} has amounts in ${listed(stated)}, but the model states no unit; give them in the unit of its observations, and leave the unit out`,
    );
  }
  const target = parseUnit(toUnits);
  for (const [row, unit] of units.entries()) {
    if (unit.name !== target.name && !(unit.kind && unit.kind === target.kind))
      table.refuse(
        "amount",
        row,
        `${quoted(unit.name)} cannot be converted to the model's ${quoted(target.name)}; give the amount in that`,
      );
    convertUnit(amounts.subarray(row, row + 1), unit, target);
  }
  const others = stated.filter((name) => name !== target.name);
  if (others.length > 0)
    remarks.note(
      "unit-converted",
      `${file}: converted the amounts from ${listed(others)} to ${target.name}`,
      { content: "thresholds", from: others.join(), to: target.name },
    );
  return amounts;
}

function sidesOf(table: PlaceTable): Side[] {
  return table
    .texts("side", "above")
    .map(
      (text, row) =>
        SIDES.find((side) => side === text.toLowerCase()) ??
        table.refuse("side", row, `${quoted(text)} is no side; give above or below`),
    );
}

/**
 * Reads the warning levels that `predict` takes as `thresholds`, from a table with the columns station, amount and label.
 * Without labels, each station has one level, called `warning`. The station `*` stands for all others. A column `side`
 * may say `below` for a level that warns of less than its amount, and a column `period_hours` what period the amount is for.
 */
export async function readThresholds(
  source: Source,
  options: ThresholdsOptions = {},
): Promise<ThresholdsReading> {
  const remarks = new Remarks();
  const table = await PlaceTable.read(source, ["station", "amount", "label"], options, remarks);
  const [stations, amounts] = [table.texts("station"), amountsOf(table, options.toUnits, remarks)];
  const labels = table.has("label") ? spelledAlike(table.texts("label")) : undefined;
  const sides = table.has("side") ? sidesOf(table) : undefined;
  const periods = table.has("period") ? table.numbers("period", 0) : [];
  const thresholds = stations.map((station, row) => ({
    station,
    amount: amounts[row],
    label: labels?.[row] ?? UNLABELLED,
    ...(sides && { side: sides[row] }),
    ...(periods[row] ? { period: periods[row] } : {}),
  }));
  checkWarningLevels(thresholds, "BAD_DATA", (row) => fileAndLine(table.raw, row));
  return { thresholds, ...noted(remarks.all) };
}
