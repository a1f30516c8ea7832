import { TailcastError } from "@tailcast/core";
import { DAY, instantOf, say } from "@tailcast/core/internal";
import type { ReadOptions } from "./read-options";

type Ends = Pick<ReadOptions, "from" | "to">;

const DATE_ALONE = /^\d{4}-\d\d-\d\d$/;

function endOf(options: Ends, option: "from" | "to"): number | undefined {
  const given = options[option] ?? undefined;
  if (given === undefined) return undefined;
  const time = instantOf(given);
  if (Number.isFinite(time)) return option === "to" && DATE_ALONE.test(String(given)) ? time + DAY - 1 : time;
  throw new TailcastError(
    "BAD_OPTION",
    say`${{ option }} needs a date or a time such as 2024-06-03 or 2024-06-03T06:00, not "${String(given)}"`,
  );
}

/** The first and the last valid time that are wanted, if either is given. */
export function dateRangeOf(options: Ends): [first: number, last: number] | undefined {
  const [first, last] = [endOf(options, "from"), endOf(options, "to")];
  if (first === undefined && last === undefined) return undefined;
  if (first !== undefined && last !== undefined && first > last)
    throw new TailcastError("BAD_OPTION", say`${{ option: "from" }} is after ${{ option: "to" }}; swap them`);
  return [first ?? Number.NEGATIVE_INFINITY, last ?? Number.POSITIVE_INFINITY];
}
