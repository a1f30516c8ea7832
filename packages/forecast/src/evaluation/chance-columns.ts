import { type ForecastTable, type Remark, TailcastError } from "@tailcast/core";
import { converted, exceedanceAmount, note, parseUnit, say, warning } from "@tailcast/core/internal";
import { checkAmounts } from "../options/settings";
import type { MethodForecasts } from "../scores/scores";

const GIVE_CHANCES = "give chances from 0 to 1";

/** A column of chances of more than an amount, which is in the unit of the table. */
export interface ChanceColumn {
  readonly amount: number;
  readonly values: Float64Array;
}

/** A column's name has its amount in the unit that the forecasts came in, from which the reader may have converted them. */
function inTableUnit(amount: number, { input, units }: ForecastTable): number {
  const [from, to] = [parseUnit(input?.units ?? ""), parseUnit(units ?? "")];
  return from.kind && from.kind === to.kind ? converted(amount, from, to) : amount;
}

/** The columns such as `exceed20`. One that holds no chances is left out with a warning, as the rest can still be scored. */
export function chanceColumns(table: ForecastTable): {
  columns: ChanceColumn[];
  remarks: Remark[];
} {
  const { numbers, texts, input, units } = table;
  const columns: ChanceColumn[] = [];
  const remarks: Remark[] = [];
  function leaveOut(column: string, fault: string, advice: string, values?: Remark["values"]): void {
    const text = `column "${column}" ${fault}, so it is not scored; ${advice}`;
    remarks.push(warning("chances-not-scored", text, { column, ...values }));
  }
  for (const name of texts.keys())
    if (exceedanceAmount(name) !== undefined) leaveOut(name, "holds text", GIVE_CHANCES);
  for (const [name, values] of numbers) {
    const named = exceedanceAmount(name);
    if (named === undefined) continue;
    const amount = inTableUnit(named, table);
    const row = values.findIndex((value) => value < 0 || value > 1);
    if (row >= 0)
      leaveOut(name, `has ${values[row]} in row ${row + 1}`, GIVE_CHANCES, {
        row: row + 1,
        value: Number.isFinite(values[row]) ? values[row] : null,
      });
    else if (columns.some((column) => column.amount === amount))
      leaveOut(name, "repeats the amount of an earlier one", "drop one");
    else columns.push({ amount, values });
  }
  if (columns.length > 0 && !input?.units && input?.obsUnits && input.obsUnits !== units)
    remarks.push(
      warning(
        "amounts-unit-assumed",
        `the amounts of the exceed columns are taken to be in ${units}, though the observations came in ${input.obsUnits}`,
        { units },
      ),
    );
  const labelled = [...numbers.keys()].filter((name) => /^exceed_/i.test(name));
  const unscored = note(
    "labels-not-scored",
    `"${labelled.join('", "')}" cannot be scored, as such a name tells no amount`,
    { columns: labelled },
  );
  return { columns, remarks: labelled.length > 0 ? [...remarks, unscored] : remarks };
}

/** Says which chances cannot be scored, as a method lacks them in all rows or in some. */
export function lackingChanceNotes(
  forecasts: readonly MethodForecasts[],
  amounts: readonly number[],
  rows: Int32Array,
): Remark[] {
  return forecasts.flatMap(({ method, exceedances = [] }) =>
    amounts.flatMap((amount) => {
      const own = exceedances.find((column) => column.amount === amount);
      const { length } = own ? rows.filter((row) => Number.isNaN(own.values[row])) : rows;
      if (length === 0) return [];
      const outcome = own
        ? ` in ${length} of ${rows.length} rows, which are left out for that amount`
        : ", so it has no scores for that amount";
      const values = { method, amount, rows: length, total: rows.length };
      return note("chances-lacking", `${method} gives no chance of more than ${amount}${outcome}`, values);
    }),
  );
}

/** The amounts that were asked for and those that have columns. Without members, each must have a column. */
export function amountsToScore(
  asked: readonly number[],
  forecasts: readonly MethodForecasts[],
  hasMembers: boolean,
): number[] {
  const found = forecasts.flatMap(({ exceedances = [] }) => exceedances.map(({ amount }) => amount));
  const lacking = asked.find((amount) => !found.includes(amount));
  if (hasMembers || lacking === undefined) return checkAmounts([...asked, ...found]);
  throw new TailcastError(
    "BAD_DATA",
    say`there are no members and no column "exceed${lacking}" of chances from 0 to 1; add that column, or leave ${lacking} out of ${{ option: "exceed" }}`,
  );
}
