import type { InputRecord, Statistic, Variable } from "@tailcast/core";
import {
  gatheredAs,
  isExtreme,
  STATISTIC_WORDS,
  say,
  traitsOf,
  variableOfKind,
} from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import type { Remarks } from "../../raw/remarks";
import type { Settled } from "../columns/settle-columns";
import { fileOf, forecastColumns } from "../draft";
import type { Fact } from "../facts";
import { isBeforeStatistics } from "../memory/format-3";

/** A statistic, and whether an option or a file has stated it, be that in a model's training. */
export interface SettledStatistic extends Fact<Statistic> {
  readonly isStated: boolean;
}

/** Whether values are of a span of time. What is only taken to be a mean may as well be an instant. */
export function hasPeriod({ value, isStated }: SettledStatistic): boolean {
  return value === "sum" || (isStated && value !== "instant");
}

/** Whether a file's statistic is at odds with that of a model. What was only assumed, and had no effect, is no evidence. */
function contradicts(
  stated: Statistic,
  fitted: Statistic,
  input: Partial<InputRecord>,
  hasWindows: boolean,
): boolean {
  if (stated === fitted || stated === input.wrongStatistic) return false;
  if (stated === "instant") return !hasWindows && fitted !== "sum" && input.isStatisticStated === true;
  if ([stated, fitted].includes("sum")) return true;
  return hasWindows ? stated !== gatheredAs(fitted) : input.isStatisticStated === true;
}

/** That of the variable. A speed, a temperature or a flow is no amount, and an unknown variable is summed if its observations are. */
export function usualStatistic(
  cases: Settled,
  observed: Settled,
  variable: Variable,
  options: ReadOptions,
): Statistic {
  const { isUnknown, statistic } = traitsOf(variable);
  if (isUnknown && (options.obsStatistic ?? observed.stated.obsStatistic) === "sum") return "sum";
  const kind = cases.forecastUnit?.value.kind ?? observed.obsUnit?.value.kind;
  return traitsOf(variableOfKind(kind)).statistic === "sum" ? statistic : "mean";
}

/** What a model of the formats 1 to 3 takes the forecasts for. */
function statisticAsBefore({ stated }: Settled, usual: Statistic, options: ReadOptions): Statistic {
  const { period, model, bucket, runningTotals = model?.input?.runningTotals } = options;
  if (runningTotals || bucket) return "sum";
  if (!stated.statistic || stated.isNewlyRead) return usual;
  return period !== undefined && isExtreme(stated.statistic) ? "mean" : stated.statistic;
}

/** The statistic of the forecasts: as an option says, else as a model has it, else as their files state, else the `usual` one. */
export function forecastStatistic(
  cases: Settled,
  usual: Statistic,
  options: ReadOptions,
  remarks: Remarks,
): SettledStatistic {
  const { model, variable, period, statistic, runningTotals, bucket } = options;
  if (statistic && !cases.forecastUnit?.rate) return { value: statistic, basis: "option", isStated: true };
  const { statistic: stated } = cases.stated;
  const { isUnknown } = traitsOf(variable);
  const input: Partial<InputRecord> = model?.input ?? {};
  if (input.statistic || isBeforeStatistics(model)) {
    const value = input.statistic ?? statisticAsBefore(cases, usual, options);
    const fitted = input.statistic || isUnknown ? value : usual;
    if (stated && contradicts(stated, fitted, input, period !== undefined))
      remarks.warn(
        "statistic-unlike-training",
        say`${fileOf(cases)} holds ${STATISTIC_WORDS[stated]}, but the model takes its forecasts for ${STATISTIC_WORDS[fitted]}; fit it again to such files, or if these are like its own, give ${{ option: "statistic", value: fitted }}`,
        { statistic: stated, fitted },
      );
    return { value, basis: "model", isStated: input.isStatisticStated ?? false };
  }
  const hasForecasts = forecastColumns(cases.table, cases.forecastNames).length > 0;
  if (stated !== "sum" && (runningTotals || bucket) && hasForecasts)
    return { value: "sum", basis: "option", isStated: true };
  // What is named as rain is no instant, whatever its writer's default says.
  if (!stated || (stated === "instant" && variable && usual === "sum"))
    return { value: usual, basis: "assumed", isStated: false };
  if (variable && !isUnknown && !isExtreme(stated) && (stated === "sum") !== (usual === "sum"))
    remarks.warn(
      "statistic-doubtful",
      say`${fileOf(cases)} states that it holds ${STATISTIC_WORDS[stated]}, which is unusual for ${variable}; give ${{ option: "statistic" }} to confirm or overrule that`,
      { statistic: stated },
    );
  return { value: stated, basis: "file", isStated: true };
}

/** The statistic of observations: as the option says or their files state, or else that of their forecasts. */
export function observedStatistic(
  { stated, obsUnit }: Settled,
  ours: Statistic,
  { obsStatistic, model }: ReadOptions,
): SettledStatistic {
  if (obsStatistic && !obsUnit?.rate) return { value: obsStatistic, basis: "option", isStated: true };
  const isKnown = stated.obsStatistic && !(stated.obsStatistic === "instant" && ours === "sum");
  if (!isKnown) return { value: ours, basis: "assumed", isStated: false };
  return { value: stated.obsStatistic, basis: "file", isStated: !isBeforeStatistics(model) };
}

/**
 * How observations are combined over a forecast's period or window. Means and instants can give whatever the forecasts
 * are, and sums can give their extreme. An extreme can give only its like.
 */
export function gatheringOf(ours: Statistic, { value, basis, isStated }: SettledStatistic): Statistic {
  if (basis === "option" && value !== "instant") return value;
  return isStated && (isExtreme(value) || (value === "sum" && !isExtreme(ours))) ? value : ours;
}

/** Warns if the forecasts are extremes and their observations are not, or the reverse. `mayChange` tells if an option could mend it. */
export function checkExtremes(
  forecast: Statistic,
  observed: Statistic,
  mayChange: boolean,
  remarks: Remarks,
): void {
  if (forecast === observed || forecast === "instant" || ![forecast, observed].some(isExtreme)) return;
  const mend = mayChange
    ? say`take those of the forecasts too with ${{ option: "statistic", value: observed }}`
    : "give observations like the forecasts";
  remarks.warn(
    "statistics-differ",
    say`the forecasts are ${STATISTIC_WORDS[forecast]}, but their observations are ${STATISTIC_WORDS[observed]}; ${mend}, or if that is meant, confirm it with ${{ option: "obsStatistic", value: observed }}`,
    { statistic: forecast, obsStatistic: observed },
  );
}
