import { type EventName, type ForecastTable, type Remark, type Side, TailcastError } from "@tailcast/core";
import {
  chanceName,
  converted,
  eventNamed,
  eventText,
  isSameEvent,
  note,
  parseUnit,
  say,
  warning,
} from "@tailcast/core/internal";
import { type EventOptions, eventsOf, nameOf, type TableEvent } from "../options/events";
import { checkAmounts } from "../options/settings";
import { chancesOf, type MethodForecasts } from "../scores/scores";

const GIVE_CHANCES = "give chances from 0 to 1";

/** A column of the chances of an event, whose amount is in the unit of the table. */
export interface ChanceColumn extends Omit<TableEvent, "amounts"> {
  readonly values: Float64Array;
}

/** A column's name has its amount in the unit that the forecasts came in, from which the reader may have converted them. */
function inTableUnit(amount: number, { input, units }: ForecastTable): number {
  const [from, to] = [parseUnit(input?.units ?? ""), parseUnit(units ?? "")];
  return from.kind && from.kind === to.kind ? converted(amount, from, to) : amount;
}

/** The event of a column: the amount in its name, or the one of the `asked` that has its label. */
function eventOf(name: string, table: ForecastTable, asked: readonly TableEvent[]): TableEvent | undefined {
  const named = eventNamed(name);
  if (named?.amount !== undefined) return { side: named.side, amount: inTableUnit(named.amount, table) };
  return named && asked.find((event) => isSameEvent(event, named));
}

/**
 * The columns such as `exceed20` and `below0`, and those of the warning levels that are asked for. One that holds no
 * chances is left out with a warning, as the rest can still be scored.
 */
export function givenChances(
  table: ForecastTable,
  options: EventOptions,
): { columns: ChanceColumn[]; remarks: Remark[] } {
  const { numbers, texts, input, units } = table;
  const asked = eventsOf(options, table);
  const columns: ChanceColumn[] = [];
  const remarks: Remark[] = [];
  function leaveOut(column: string, fault: string, advice: string, values?: Remark["values"]): void {
    const text = `column "${column}" ${fault}, so it is not scored; ${advice}`;
    remarks.push(warning("chances-not-scored", text, { column, ...values }));
  }
  for (const name of texts.keys())
    if (eventOf(name, table, asked)) leaveOut(name, "holds text", GIVE_CHANCES);
  for (const [name, values] of numbers) {
    const event = eventOf(name, table, asked);
    if (!event) continue;
    const row = values.findIndex((value) => value < 0 || value > 1);
    if (row >= 0)
      leaveOut(name, `has ${values[row]} in row ${row + 1}`, GIVE_CHANCES, {
        row: row + 1,
        value: Number.isFinite(values[row]) ? values[row] : null,
      });
    else if (columns.some((column) => isSameEvent(column, event)))
      leaveOut(name, "repeats the amount of an earlier one", "drop one");
    else columns.push({ ...nameOf(event), values });
  }
  if (columns.length > 0 && !input?.units && input?.obsUnits && input.obsUnits !== units)
    remarks.push(
      warning(
        "amounts-unit-assumed",
        `the amounts of the exceed columns are taken to be in ${units}, though the observations came in ${input.obsUnits}`,
        { units },
      ),
    );
  const labelled = [...numbers.keys()].filter((name) => eventNamed(name) && !eventOf(name, table, asked));
  const unscored = note(
    "labels-not-scored",
    say`"${labelled.join('", "')}" cannot be scored, as such a name tells no amount; give its level in ${{ option: "thresholds" }}`,
    { columns: labelled },
  );
  return { columns, remarks: labelled.length > 0 ? [...remarks, unscored] : remarks };
}

/** Says which chances cannot be scored, as a method lacks them in all rows or in some. */
export function lackingChanceNotes(
  forecasts: readonly MethodForecasts[],
  events: readonly TableEvent[],
  scored: Int32Array,
): Remark[] {
  return forecasts.flatMap((forecast) =>
    events.flatMap((event) => {
      const [{ method }, own] = [forecast, chancesOf(forecast, event)];
      const rows = scored.filter((row) => !Number.isNaN(event.amounts?.[row]));
      const { length } = own ? rows.filter((row) => Number.isNaN(own[row])) : rows;
      if (length === 0) return [];
      const outcome = own
        ? ` in ${length} of ${rows.length} rows, which are left out for that amount`
        : ", so it has no scores for that amount";
      const { side, label, amount } = event;
      const values = {
        method,
        side,
        ...(label === undefined ? { amount } : { label }),
        rows: length,
        total: rows.length,
      };
      return note("chances-lacking", `${method} gives no chance of ${eventText(event)}${outcome}`, values);
    }),
  );
}

function optionOf({ side, label }: EventName): keyof EventOptions {
  if (label !== undefined) return "thresholds";
  return side === "below" ? "below" : "exceed";
}

/** The events that were asked for and those that have columns. Without members, each must have a column. */
export function eventsToScore(
  options: EventOptions,
  cases: ForecastTable,
  forecasts: readonly MethodForecasts[],
): TableEvent[] {
  const found = forecasts.flatMap(({ exceedances = [] }) => exceedances);
  const amountsOn = (side: Side): number[] =>
    found.filter((own) => own.label === undefined && own.side === side).map(({ amount }) => amount);
  const exceed = [...checkAmounts(options.exceed, "exceed"), ...amountsOn("above")];
  const below = [...checkAmounts(options.below, "below"), ...amountsOn("below")];
  const events = eventsOf({ exceed, below, thresholds: options.thresholds }, cases);
  const lacking = events.find((event) => !found.some((own) => isSameEvent(own, event)));
  if (cases.members.length > 0 || !lacking) return events;
  throw new TailcastError(
    "BAD_DATA",
    say`there are no members and no column "${chanceName(lacking)}" of chances from 0 to 1; add that column, or leave ${lacking.label ?? lacking.amount} out of ${{ option: optionOf(lacking) }}`,
  );
}
