import { type InputRecord, type PeriodRecord, TailcastError } from "@tailcast/core";
import { say } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import type { Remarks } from "../../raw/remarks";
import { spanText } from "../../spelling/wording";
import type { Settled } from "../columns/settle-columns";
import { fileOf } from "../draft";
import type { Basis } from "../facts";
import { type Coverage, hoursByRow, LONGEST_STEP, statedFor } from "./coverage";
import { hoursAt, lengthsOf, recordOf } from "./period-record";
import { distinctLeads, leadSteps, timeStep } from "./steps";
import { statedTotals, stepsOfTotals } from "./total-steps";

/** Runs are at least this many hours apart, so shorter steps at a single lead are steps of the values. */
export const LEAST_RUN_STEP = 6;

/** What is known of the forecasts besides their table. */
export interface Situation {
  /** Whether the values are of a span of time, which their steps may then show. */
  readonly hasPeriod: boolean;
  readonly isTotal: boolean;
  /** The leads of all rows, of which a shard has some. */
  readonly leads?: readonly number[];
}

/** The periods that the steps between leads, or else between times, suggest. */
function bySteps(
  { table, hasDatesAlone }: Settled,
  { isTotal, leads: all }: Situation,
): PeriodRecord | undefined {
  const leads = distinctLeads(all ?? table.lead ?? []);
  const longest = isTotal ? Number.POSITIVE_INFINITY : LONGEST_STEP;
  if (leads.length > 1) {
    const steps = leadSteps(leads);
    const step = Math.min(...steps.slice(1));
    const lengths = lengthsOf(
      leads,
      steps.map((hours) => Math.min(hours, longest)),
    );
    return { lengths, basis: step > longest ? "assumed" : "data", step };
  }
  const [lead] = leads;
  if (isTotal && lead > 0) return { lengths: [{ hours: lead }], basis: "data" };
  const step = timeStep(table);
  const isShown = lead === undefined ? step <= longest : step < LEAST_RUN_STEP;
  if (isShown) return { lengths: [{ hours: step }], basis: "data", step };
  if (Number.isNaN(step) && !lead && !hasDatesAlone) return undefined;
  return {
    lengths: [{ hours: Math.min(step || LONGEST_STEP, lead || LONGEST_STEP, LONGEST_STEP) }],
    basis: "assumed",
  };
}

/** What the forecasts covered that a model was fitted to. */
function fittedPeriods(input: InputRecord | undefined): PeriodRecord | undefined {
  const hours = input?.options.period;
  return hours === undefined ? input?.period : { lengths: [{ hours }], basis: "stated" };
}

/** Refuses or doubts periods that are stated, and differ from those that a model was fitted to. */
function checkStated(cases: Settled, hours: Float64Array, known: PeriodRecord, remarks: Remarks): void {
  const { lead } = cases.table;
  const row = hours.findIndex((length, i) => length !== hoursAt(known.lengths, lead?.[i]));
  if (row < 0) return;
  const [own, fitted] = [hours[row], hoursAt(known.lengths, lead?.[row])];
  const clash = `the forecasts cover ${spanText(own)}, but the model's`;
  if (known.basis === "stated")
    throw new TailcastError(
      "BAD_DATA",
      `${fileOf(cases)}: ${clash} covered ${spanText(fitted)}; give it forecasts over that period, or fit a model to these`,
    );
  remarks.warn(
    "period-unlike-training",
    say`${clash} seemed to cover ${spanText(fitted)}; give it forecasts over that period, or if its own were like these, fit it again with ${{ option: "forecastPeriod", value: own }}`,
    { hours: own, fitted },
  );
}

/** A step that is shorter than the training data had, with the period that they had there. */
function finerThan(
  known: PeriodRecord,
  shown: PeriodRecord,
  leads: readonly number[],
): { step: number; fitted: number } | undefined {
  // Where steps showed the periods, each lead has its own. A stated period may be longer than the steps.
  const places = known.basis === "data" && leads.length > 1 ? leads.slice(1) : [leads[0]];
  return places
    .map((at) => ({
      step: at === leads[0] ? (shown.step ?? Number.NaN) : hoursAt(shown.lengths, at),
      fitted: hoursAt(known.lengths, at),
    }))
    .find(({ step, fitted }) => step < fitted && (known.basis === "data" || step < (known.step ?? fitted)));
}

/**
 * What a model's rows covered as they came. If they were its sums already, that says nothing of rows that do not say
 * so.
 */
function rememberedSteps(
  known: PeriodRecord | undefined,
  period: number | undefined,
): PeriodRecord | undefined {
  return known?.basis === "stated" && known.lengths.every(({ hours }) => hours === period)
    ? undefined
    : known;
}

/**
 * What each row covers: as the option or the file states, else as in the model's training data, else as the
 * steps in time show. For running totals it is that of their differences.
 */
function rowCoverage(cases: Settled, situation: Situation, options: ReadOptions, remarks: Remarks): Coverage {
  const { forecastPeriod, period, model } = options;
  const { rows, lead } = cases.table;
  const shown = bySteps(cases, situation);
  const step = shown?.step ?? Number.NaN;
  const known = rememberedSteps(model?.input?.period, period);
  const coverage = (record: PeriodRecord | undefined, basis: Basis): Coverage => ({
    hours: hoursByRow(cases, record),
    basis,
    step,
    record: record && { ...record, step: shown?.step },
  });

  const inFile = situation.isTotal ? undefined : statedFor(cases, "hours");
  const stated =
    forecastPeriod === undefined
      ? inFile && { ...coverage(recordOf(inFile, lead), "file"), hours: inFile }
      : coverage({ lengths: [{ hours: forecastPeriod }], basis: "stated" }, "option");
  // Rows that will be summed may come in any steps.
  if (stated && known && period === undefined) checkStated(cases, stated.hours, known, remarks);
  if (stated) return stated;
  if (situation.isTotal && period !== undefined)
    return stepsOfTotals(cases, shown, new Float64Array(rows).fill(period));
  if (situation.isTotal && cases.stated.totals) return statedTotals(cases, shown, model, remarks);
  if (!situation.hasPeriod) return coverage(known?.basis === "stated" ? known : undefined, "model");
  const own = coverage(shown, shown?.basis === "data" ? "data" : "assumed");
  if (!known || (situation.isTotal && known.basis === "assumed")) return own;

  const finer = situation.isTotal || !shown ? undefined : finerThan(known, shown, distinctLeads(lead ?? []));
  if (!finer) return coverage(known, "model");
  const { fitted } = finer;
  if (period === undefined)
    remarks.warn(
      "period-unlike-training",
      say`the forecasts come every ${spanText(finer.step)}, but the model was fitted to amounts over ${spanText(fitted)}, so its quantiles would be too low; give it such amounts, or if these are, give ${{ option: "forecastPeriod", value: fitted }}`,
      { hours: finer.step, fitted },
    );
  return own;
}

/** What each row of the forecasts covers, and the windows that the option `period` wants them gathered over. */
export function forecastCoverage(
  cases: Settled,
  situation: Situation,
  options: ReadOptions,
  remarks: Remarks,
): Coverage {
  const { period, model } = options;
  const coverage = rowCoverage(cases, situation, options, remarks);
  if (period === undefined) return coverage;
  const lengths = new Float64Array(cases.table.rows).fill(period);
  const fitted = fittedPeriods(model?.input);
  if (fitted) checkStated(cases, lengths, fitted, remarks);
  return { ...coverage, windows: { lengths, basis: "option" } };
}
