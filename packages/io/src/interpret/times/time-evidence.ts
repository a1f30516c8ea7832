import type { ForecastTable, InputRecord, Phrase } from "@tailcast/core";
import { distinctValues, HOUR, say } from "@tailcast/core/internal";
import type { Remarks } from "../../raw/remarks";
import { movedByLead } from "../../spelling/calendar";
import { quoted } from "../../spelling/wording";
import { JUDGED_ROWS, sampleRows } from "../amounts/sample";
import { RowIndex, seriesColumns } from "../cases/row-index";
import type { Settled } from "../columns/settle-columns";
import { withTable } from "../draft";
import { VALID_TIME } from "./settle-times";
import { withTimeAs } from "./time-meaning";

/** Fewer equal observations than this, zeros aside, may be chance. */
const LEAST_REPEATS = 10;

/** Rows of one valid time share their observation in at least this share, and rows of one run in at most the rest. */
const SHARED = 0.9;

/** The table as it is if its open column of times means the other thing. Nothing if no column is open. */
export function otherMeaning(cases: Settled): Settled | undefined {
  const { table, meaning, roles } = cases;
  const { time, lead, keyNames } = table;
  if (meaning?.openColumn === undefined || !time || !lead) return undefined;
  const value = meaning.value === "valid" ? "issue" : "valid";
  const sign = value === "issue" ? 1 : -1;
  return {
    ...withTable(cases, {
      time: movedByLead(time, lead, sign),
      keyNames: { ...keyNames, time: value === "issue" ? VALID_TIME : meaning.openColumn },
    }),
    roles: withTimeAs(roles, meaning.openColumn, value),
    meaning: { ...meaning, value, basis: "data" },
  };
}

/** The table as it is if the one column of times, which an option named, means the other thing. */
export function againstOption(cases: Settled): Settled | undefined {
  const { meaning, roles } = cases;
  if (meaning?.basis !== "option" || meaning.value === "both") return undefined;
  return otherMeaning({ ...cases, meaning: { ...meaning, openColumn: roles.time ?? roles.issueTime } });
}

/** The same table, now that the data have borne out what its times were taken to mean. */
export function confirmed(cases: Settled): Settled {
  return { ...cases, meaning: cases.meaning && { ...cases.meaning, basis: "data" } };
}

/** The option that gives an open column of times the meaning that it has in this table. */
export function meaningAdvice({ meaning }: Settled): Phrase {
  return { option: meaning?.value === "issue" ? "issueTime" : "time", value: meaning?.openColumn };
}

/** Whether rows with one valid time and station nearly always have one observation. */
function sharesObservations(table: ForecastTable): boolean {
  const { time, obs, rows } = table;
  // With a single lead, each valid time has one run.
  if (!time || !obs || distinctValues(table.lead ?? []).length < 2) return false;
  const { firsts } = new RowIndex([time, ...seriesColumns(table)], rows);
  let [equal, unequal] = [0, 0];
  for (const row of sampleRows(rows, JUDGED_ROWS)) {
    const [own, first] = [obs[row], obs[firsts[row]]];
    if (firsts[row] === row || Number.isNaN(own + first) || (own === 0 && first === 0)) continue;
    if (own === first) equal++;
    else unequal++;
  }
  return equal >= LEAST_REPEATS && equal >= SHARED * (equal + unequal);
}

function runCount({ time, lead }: ForecastTable): number {
  return new Set(time?.map((at, row) => at - Math.round((lead?.[row] ?? 0) * HOUR))).size;
}

/**
 * Tells how an open column of times was read. A table's own observations can confirm that, or cast doubt on it. They
 * do not change it, as a shard with one lead would not see the same evidence. A column that a model's `training`
 * did not have is doubted if the other meaning gathers its rows into fewer runs.
 */
export function explainMeaning(
  cases: Settled,
  { hasOwnObs, training }: { hasOwnObs: boolean; training?: InputRecord },
  remarks: Remarks,
): Settled {
  const { meaning, table } = cases;
  if (meaning?.openColumn === undefined) return cases;
  const name = quoted(meaning.openColumn);
  if (meaning.basis === "data") {
    remarks.note("time-shown", `the values show that ${name} is the ${meaning.value} time`, {
      meaning: meaning.value,
    });
    return cases;
  }
  const rival = otherMeaning(cases) as Settled;
  const taken = `${name} is taken as the ${meaning.value} time`;
  const doubt = `the ${rival.meaning?.value} time`;
  const isNew = training !== undefined && training.validTime !== meaning.openColumn;
  if (isNew && runCount(rival.table) < runCount(table)) {
    remarks.warn(
      "time-doubtful",
      say`${taken}, but the rows would make whole runs if it were ${doubt}; say which with ${meaningAdvice(rival)} or ${meaningAdvice(cases)}`,
      { meaning: rival.meaning?.value },
    );
    return cases;
  }
  // With an observation in each row, the pairs are right whatever the time means.
  if (!hasOwnObs)
    remarks.note("time-assumed", say`${taken}; if it is ${doubt}, give ${meaningAdvice(rival)}`, {
      column: meaning.openColumn,
    });
  else if (sharesObservations(table)) return confirmed(cases);
  else if (sharesObservations(rival.table))
    remarks.warn(
      "time-doubtful",
      say`${taken}, but the observations repeat as if it were ${doubt}; if so, give ${meaningAdvice(rival)}`,
      { meaning: rival.meaning?.value },
    );
  return cases;
}
