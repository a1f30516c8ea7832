import { type Labels, type Remark, type Statistic, TailcastError } from "@tailcast/core";
import {
  blankColumn,
  countText,
  distinctFinite,
  GATHERING_WORDS,
  Gatherer,
  gatheredAs,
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
  statistic: Statistic,
): Float64Array {
  const results = blankColumn(ends.length);
  const gatherer = new Gatherer(statistic);
  for (let i = 0; i < ends.length; i++) {
    for (let k = 0, row = ends[i]; k < counts[i]; k++, row = before[row])
      gatherer.add(values[row], steps[row]);
    results[i] = statistic === "sum" && counts[i] > 1 ? withoutNoise(gatherer.take()) : gatherer.take();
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

function describe(cases: Settled, windows: Windows, span: string, statistic: Statistic): Remark {
  const { ends, counts, offHours, isAlongTimes } = windows;
  const early = cases.table.rows - ends.length - offHours;
  const gaps = counts.filter((count) => count === 0).length;
  const along = isAlongTimes
    ? `along the times${cases.table.lead ? " of each lead" : ", as there are no leads"}`
    : "within its run";
  const parts = [
    `${GATHERING_WORDS[gatheredAs(statistic)]} the values over the ${span} up to each step, ${along}`,
    early > 0 && `left out ${countText(early, "row")} whose window would start too early`,
    offHours > 0 && `left out ${countText(offHours, "row")} at other hours of the day than were observed`,
    gaps > 0 && `a step is missing in ${countText(gaps, "window")}, left empty`,
  ];
  return note("windows", parts.filter(Boolean).join("; "), {
    isSummed: statistic === "sum",
    statistic: gatheredAs(statistic),
    early,
    offHours,
    gaps,
  });
}

/**
 * Replaces each row by the window that ends with it. Forecasts and observations are each gathered by their
 * statistic, and covariates are averaged. `rows` are those that ended a window.
 */
export function overWindows(
  cases: Settled,
  plan: WindowPlan & { readonly statistic: Statistic; readonly obsStatistic: Statistic },
  remarks: Remarks,
): { cases: Settled; rows?: Int32Array } {
  const { hours, lengths, statistic, obsStatistic } = plan;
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
  remarks.add(describe(cases, windows, span, statistic));
  const picked = pickRows(withTable(cases, { members: [] }), windows.ends);
  const numberOf = (name: string, atEnds: Float64Array): Float64Array =>
    isCoordinate(name) || isBookkeeping(name)
      ? atEnds
      : gathered(
          numbers.get(name) as Float64Array,
          windows,
          cases.forecastNames.includes(name) ? statistic : "mean",
        );
  const summed = withTable(picked, {
    obs: obs && gathered(obs, windows, obsStatistic),
    members: members.map((values) => gathered(values, windows, statistic)),
    numbers: new Map(Array.from(picked.table.numbers, ([name, values]) => [name, numberOf(name, values)])),
    marks: marksOf(marks, windows),
  });
  return { cases: summed, rows: windows.ends };
}
