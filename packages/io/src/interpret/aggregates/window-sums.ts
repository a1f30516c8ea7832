import { type Labels, type Remark, TailcastError } from "@tailcast/core";
import {
  blankColumn,
  countText,
  distinctFinite,
  markOf,
  note,
  say,
  withoutNoise,
} from "@tailcast/core/internal";
import { distinctKeys } from "../../raw/labels";
import type { Remarks } from "../../raw/remarks";
import { isBookkeeping, isCoordinate } from "../../spelling/column-names";
import { spanText } from "../../spelling/wording";
import { checkSeries } from "../cases/repeats";
import type { Settled } from "../columns/settle-columns";
import { fileOf, pickRows, withTable } from "../draft";
import { refuseQuantiles } from "./quantiles";
import { findWindows, type WindowPlan, type Windows } from "./windows";

function gathered(
  values: Float64Array,
  { ends, counts, before, steps }: Windows,
  isSum: boolean,
): Float64Array {
  const results = blankColumn(ends.length);
  for (let i = 0; i < ends.length; i++) {
    const last = values[ends[i]];
    let [sum, hours] = [0, 0];
    for (let k = 0, row = ends[i]; k < counts[i]; k++, row = before[row]) {
      // A mean is counted from the last value, so that equal values give exactly that.
      sum += isSum ? values[row] : steps[row] * (values[row] - last);
      hours += steps[row];
    }
    if (counts[i] === 1) results[i] = last;
    else if (counts[i] > 1) results[i] = isSum ? withoutNoise(sum) : last + sum / hours;
  }
  return results;
}

/** Each window has the mark of any of its rows, or `missing step` if they leave a gap. */
function marksOf(marks: Labels | undefined, { ends, counts, before }: Windows): Labels {
  return distinctKeys(ends.length, (i) => {
    for (let k = 0, row = ends[i]; marks && k < counts[i]; k++, row = before[row])
      if (marks.names[marks.codes[row]]) return marks.names[marks.codes[row]];
    return counts[i] > 0 ? "" : markOf("missing-step").text;
  });
}

function describe(cases: Settled, windows: Windows, span: string, isAmount: boolean): Remark {
  const { ends, counts, offHours } = windows;
  const early = cases.table.rows - ends.length - offHours;
  const gaps = counts.filter((count) => count === 0).length;
  const along = cases.table.lead ? "within its run" : "along the times, as there are no leads";
  const parts = [
    `${isAmount ? "summed" : "averaged"} the values over the ${span} up to each step, ${along}`,
    early > 0 && `left out ${countText(early, "row")} whose window would start too early`,
    offHours > 0 && `left out ${countText(offHours, "row")} at other hours of the day than were observed`,
    gaps > 0 && `a step is missing in ${countText(gaps, "window")}, left empty`,
  ];
  return note("windows", parts.filter(Boolean).join("; "), { isSummed: isAmount, early, offHours, gaps });
}

/**
 * Replaces each row by the window that ends with it. Amounts are summed, and levels and covariates are averaged. `rows`
 * are those that ended a window.
 */
export function overWindows(
  cases: Settled,
  plan: WindowPlan & { readonly isAmount: boolean },
  remarks: Remarks,
): { cases: Settled; rows?: Int32Array } {
  const { hours, lengths, isAmount } = plan;
  if (hours.every((length, row) => length === lengths[row])) return { cases };
  const { time, obs, members, numbers, marks } = cases.table;
  refuseQuantiles(cases, "summed over time");
  const windows = findWindows(cases, plan);
  checkSeries(cases, time as Float64Array, members);
  const span = distinctFinite(lengths).map(spanText).join(" or ");
  if (windows.ends.length === 0 || (!plan.isFromRunStart && windows.counts.every((count) => count === 0))) {
    const steps = distinctFinite(windows.steps).map(spanText).join(" or ") || "an unknown span";
    throw new TailcastError(
      "BAD_DATA",
      say`${fileOf(cases)}: no run has steps that fill a window of ${span}, as each covers ${steps}; give all steps of such a window, or if each forecast covers one already, give ${{ option: "forecastPeriod", value: lengths[0] }}`,
    );
  }
  remarks.add(describe(cases, windows, span, isAmount));
  const picked = pickRows(withTable(cases, { members: [] }), windows.ends);
  const numberOf = (name: string, atEnds: Float64Array): Float64Array =>
    isCoordinate(name) || isBookkeeping(name)
      ? atEnds
      : gathered(numbers.get(name) as Float64Array, windows, isAmount && cases.forecastNames.includes(name));
  const summed = withTable(picked, {
    obs: obs && gathered(obs, windows, isAmount),
    members: members.map((values) => gathered(values, windows, isAmount)),
    numbers: new Map(Array.from(picked.table.numbers, ([name, values]) => [name, numberOf(name, values)])),
    marks: marksOf(marks, windows),
  });
  return {
    cases: { ...summed, stated: { ...cases.stated, statistic: isAmount ? "sum" : "mean" } },
    rows: windows.ends,
  };
}
