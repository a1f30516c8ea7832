import type { Cases, EnsembleSummary, Labels, MethodContext } from "@tailcast/core";
import { pick } from "@tailcast/core/internal";
import { type MemberRows, MOST_COPIED_ROWS } from "../table/member-rows";
import { sharedColumn } from "../table/shared";
import { namesAt, selectCases } from "./cases";
import { memberSorter, type SummaryColumns } from "./ensemble-summary";
import { mapNearby } from "./nearby/nearby";
import type { TrainingData } from "./training-set";

/** Training data that can be sent to any number of threads, and are worked out only once. */
export interface PortableData {
  readonly cases: Omit<Cases, "ensemble" | "station">;
  readonly ensemble?: SummaryColumns;
  readonly station?: Labels;
  readonly members: MemberRows;
  readonly zeroTolerance?: number;
  readonly observed: Float64Array;
  readonly context: MethodContext;
}

function allShared<Columns extends object>(columns: Columns): Columns {
  const entries = Object.entries(columns).map(([key, column]) => [key, column && sharedColumn(column)]);
  return Object.fromEntries(entries);
}

function sharedSummary({ size, sorted: _, ...columns }: EnsembleSummary): SummaryColumns {
  return { size, ...allShared(columns) };
}

/** The second argument has the members and the stations that the cases were made from. */
export function portable(
  { cases, observed, context }: TrainingData,
  { rows, members, memberRows, station }: MemberRows<Float64Array> & { readonly station?: Labels },
  zeroTolerance: number | undefined,
): PortableData {
  const { length, predictor, covariates, ensemble, spread, time, timeOfYear, places, nearby } = cases;
  const summary = ensemble && sharedSummary(ensemble);
  return {
    cases: {
      length,
      ...allShared({ spread, time, timeOfYear }),
      predictor: summary && predictor === ensemble?.max ? summary.max : sharedColumn(predictor),
      covariates: covariates.map(sharedColumn),
      places,
      nearby: nearby && mapNearby(nearby, sharedColumn),
    },
    ensemble: summary,
    station: station && { names: station.names, codes: sharedColumn(station.codes) },
    members: {
      rows,
      // Long columns must not be there twice, so it is for the table's owner to share them.
      members: members.map((member) => (member.length > MOST_COPIED_ROWS ? member : sharedColumn(member))),
      memberRows: memberRows && sharedColumn(memberRows),
    },
    zeroTolerance,
    observed: sharedColumn(observed),
    context,
  };
}

/** The training data again: all of them, or those at some rows. */
export function trainingDataAt(data: PortableData, rows?: Int32Array): TrainingData {
  const { station, ensemble, observed, context } = data;
  const all = {
    ...data.cases,
    ensemble: ensemble && { ...ensemble, sorted: memberSorter(data.members, data.zeroTolerance) },
  };
  return {
    cases: { ...(rows ? selectCases(all, rows) : all), station: station && namesAt(station, rows) },
    observed: rows ? pick(observed, rows) : observed,
    context,
  };
}
