// A model of format 1 was fitted to values that were converted only where a column's name or attribute gave a unit
// that its release knew. It must get today's values in the same state, so other labels are passed over for it.

import type { Remark } from "@tailcast/core";
import { parseUnit, type Unit, warning } from "@tailcast/core/internal";
import type { ModelLike } from "../../options/read-options";
import type { RawFile } from "../../raw/raw-table";
import { splitUnit } from "../../spelling/column-names";
import { quoted } from "../../spelling/wording";

/** The depths that it knew in a name, in lower case and without brackets, spaces or the marks of powers. */
const DEPTHS = [
  /^(mm|millimet(er|re)s?|(kg|l)(m-2|\/m2)|kgm2)(\/(day|d|24h)|d(ay)?-1)?$/,
  /^(0[.,]1mm|cm|centimet(er|re)s?|(m|met(er|re)s?)(ofwaterequivalent)?|in|inch|inches)$/,
];

/** Whether a model is of format 1, which keeps no record of what it saw. */
export function isFormat1(model: ModelLike | undefined): boolean {
  return model?.groups.every(({ seen }) => seen === undefined) ?? false;
}

/** Whether the unit of a column was known to format 1. That of a row, in a column of units, never was. */
export function isKnownToFormat1({ units }: RawFile, name: string): boolean {
  if (units?.get(name)?.trim()) return true;
  const { bare, unit } = splitUnit(name);
  if (unit?.kind !== "depth") return unit?.kind === "temperature" || unit?.kind === "speed";
  const spelling = name
    .slice(bare.length)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_*^${}()[\]]/g, "")
    .replace("−", "-");
  return DEPTHS.some((depth) => depth.test(spelling));
}

/** A warning if one of the units that were passed over is not the model's. */
export function passedOverWarnings(model: ModelLike | undefined, units: readonly Unit[]): Remark[] {
  const other = units.find(({ name }) => name !== parseUnit(model?.units ?? "mm").name);
  if (!other) return [];
  return [
    warning(
      "unit-passed-over",
      `the forecasts are labelled ${quoted(other.name)} in a way that this older model does not know, so they are read as if they had no label; fit the model again`,
      { units: other.name },
    ),
  ];
}
