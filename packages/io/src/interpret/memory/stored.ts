// Quantiles and chances that a model has written are already in its unit, over its period and for its areas. Only their
// observations still come as those of training did.

import type { InputRecord, RememberedOptions } from "@tailcast/core";
import { gatheredAs } from "@tailcast/core/internal";
import type { ModelLike, ReadOptions } from "../../options/read-options";
import { needsOf } from "../../options/settle-options";
import type { RawTable } from "../../raw/raw-table";
import { isResult } from "../../spelling/column-names";
import type { Settled } from "../columns/settle-columns";

/** The options of training that hold for files of observations. Those that named the table's keys stand in for theirs. */
function ofObservations(options: RememberedOptions): RememberedOptions {
  const { members, time, issueTime, station, lead, parameter, period, bucket, ...others } = options;
  const { obsTime = time, obsStation = station } = others;
  const isColumn = ([, value]: [string, unknown]): boolean => value !== undefined && value !== "none";
  return Object.fromEntries(Object.entries({ ...others, obsTime, obsStation }).filter(isColumn));
}

/** How the results of a model would have been read, had it been trained on them. Their own observations are ready. */
function storedInput({ units }: ModelLike, input: InputRecord, hasObservations: boolean): InputRecord {
  const hours = input.options.period;
  return {
    ...input,
    options: hasObservations ? ofObservations(input.options) : {},
    units,
    obsUnits: hasObservations ? input.obsUnits : units,
    wrongUnits: undefined,
    runningTotals: false,
    statistic: input.statistic && hours !== undefined ? gatheredAs(input.statistic) : input.statistic,
    // Results state the statistic of what they forecast.
    wrongStatistic: input.obsStatistic,
    // Windows may overlap, at any step.
    period: hours === undefined ? input.period : { lengths: [{ hours }], basis: "stated", step: 0 },
  };
}

/** The options for a table beside the option `issuedBy`: raw members are read as for a forecast, and results as stored. */
export function withIssuer(options: ReadOptions, { columns }: RawTable): ReadOptions {
  const { issuedBy, ...others } = options;
  if (!issuedBy) return options;
  const { toUnits, variable, predictor } = needsOf(issuedBy);
  if (!columns.some(({ name }) => isResult(name)))
    return { toUnits, variable, predictor, ...others, model: issuedBy };
  const input =
    issuedBy.input && storedInput(issuedBy, issuedBy.input, Boolean(options.observations?.length));
  return { toUnits, variable, ...options, model: { ...issuedBy, input } };
}

/** Gives stored forecasts what their training files showed of their times, and a column of dates cannot. */
export function withTrainingTimes(stored: Settled, { issuedBy }: ReadOptions): Settled {
  const { hasClockTimes, endsAfter } = issuedBy?.input ?? {};
  const ends = endsAfter === undefined ? undefined : new Float64Array(stored.raw.rows).fill(endsAfter);
  return {
    ...stored,
    hasDatesAlone: stored.hasDatesAlone && !hasClockTimes,
    stated: { ...stored.stated, endsAfter: stored.stated.endsAfter ?? ends },
  };
}
