import { type Mark, type Remark, selectRows, TailcastError } from "@tailcast/core";
import {
  countText,
  distinctFinite,
  pick,
  rangeOf,
  remarksOf,
  reported,
  rowsWhere,
  warning,
} from "@tailcast/core/internal";
import { nowOf, runsOf } from "@tailcast/forecast/internal";
import type { Reading } from "@tailcast/io";
import { type Flags, run } from "../commands/predict";
import type { Input, Result } from "../morning/protocol";
import { isoTime } from "../morning/summary";
import { isDoubt, keepRemark } from "../output/said";
import { lateRunWarnings, silentGaugeWarnings } from "./delays";
import { risksOf } from "./risks";

function markWarnings(marks: readonly Mark[]): Remark[] {
  return [...new Map(marks.map((mark) => [mark.code, mark])).values()].map(({ code, text, explanation }) => {
    const rows = marks.filter((mark) => mark.code === code).length;
    return warning(code, `the mark "${text}" is on ${countText(rows, "row")}: ${explanation}`, { rows });
  });
}

export async function predict({
  model,
  files,
  flags,
  remarks,
  served,
}: Input<"predict">): Promise<Result<"predict">> {
  const now = nowOf(flags);

  /** Leaves out the runs that a replayed morning cannot have known, and adds what the page must say. */
  function asKnown(reading: Reading): Reading {
    const all = runsOf(reading.table);
    // Without leads, a run is known only by its valid time, which lies ahead.
    const known = rowsWhere(all.length, (row) => !reading.table.lead || !(all[row] > now));
    if (known.length === 0)
      throw new TailcastError("BAD_DATA", `no run was issued by ${isoTime(now)}; check the clock`);
    const table = known.length < all.length ? selectRows(reading.table, known) : reading.table;
    const delays = [
      ...lateRunWarnings(distinctFinite(pick(all, known)), served, now),
      ...silentGaugeWarnings(table, now),
    ];
    delays.forEach(keepRemark);
    return { ...reading, table, ...reported([...delays, ...remarks, ...remarksOf(reading)]) };
  }

  const { table, prediction } = await run(model, files, flags as Flags, asKnown);
  markWarnings(prediction.marks.flat().filter((mark) => isDoubt(mark))).forEach(keepRemark);
  return { issued: rangeOf(runsOf(table))[1], risks: risksOf(table, prediction) };
}
