import { convertUnit, momentColumns, say, type Unit } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import { splitUnit, squeezed } from "../../spelling/column-names";
import type { Roles } from "../roles/roles";
import type { ColumnParser } from "./column-parser";

/** The headings of an ensemble's mean and standard deviation. */
export interface MomentHeadings {
  readonly mean: string;
  readonly spread: string;
}

/** The mean and the sd among the columns with no role, if there is no other forecast. Their headings may state a unit. */
function momentHeadings({ members, others }: Roles): MomentHeadings | undefined {
  if (members.length > 0 || others.some((name) => squeezed(name) === "fcst")) return undefined;
  const bare = momentColumns(others) ? others : others.map((name) => splitUnit(name).bare);
  const found = momentColumns(bare);
  return found && { mean: others[bare.indexOf(found.mean)], spread: others[bare.indexOf(found.spread)] };
}

/** The mean and the sd, if they are the forecast. They are plain columns for another predictor, or a model without a spread. */
export function usedMoments(
  roles: Roles,
  { predictor, model, numeric = [] }: ReadOptions,
): MomentHeadings | undefined {
  const moments = momentHeadings(roles);
  if (!moments) return undefined;
  const bare = (name: string): string => splitUnit(name).bare;
  // A heading that is asked for with its unit stays under that name, where no fit looks for a mean or an sd.
  if ([moments.mean, moments.spread].some((name) => name !== bare(name) && numeric.includes(name)))
    return undefined;
  const isUsed = model ? model.settings.spread !== undefined : !predictor || predictor === bare(moments.mean);
  return isUsed ? moments : undefined;
}

/** Throws at the first negative sd. Codes for missing values must have been blanked. */
export function checkSpread(parser: ColumnParser, name: string): void {
  const { values } = parser.column(name);
  const row = values.findIndex((value) => value < 0);
  if (row < 0) return;
  throw parser.cellError(
    name,
    row,
    say`an sd cannot be ${values[row]}; mend it, or list it in ${{ option: "missing" }} if it marks a missing value`,
  );
}

/** Converts standard deviations in place. They take the factor of a conversion, and not its offset. */
export function convertSpread(values: Float64Array, from: Unit, to: Unit): void {
  convertUnit(values, { ...from, offset: 0 }, { ...to, offset: 0 });
}
