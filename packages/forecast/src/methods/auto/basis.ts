import type { Cases, Json, MethodContext } from "@tailcast/core";
import { distinctFinite, distinctValues, hourOf, savedFields, traitsOf } from "@tailcast/core/internal";
import { type InputScale, inputScaleOf, restoreInputScale } from "@tailcast/regression/internal";
import { spreadFloorOf } from "../parts/regressors";
import { standardisedColumn } from "./arithmetic";
import { type Gaps, gapsOf, restoreGaps, saveGaps } from "./waves";
import type { WorkingScale } from "./working-scale";

/** What turns cases into the terms of the regression. It is learned from the training rows, and saved. */
export interface Basis {
  readonly centre: InputScale;
  /** 0 if there is no spread to go by. */
  readonly spreadFloor: number;
  readonly hasTop: boolean;
  readonly hasMiddle: boolean;
  readonly hasSeason: boolean;
  readonly hasHours: boolean;
  /** What training lacked of the year and of the day. */
  readonly seasonGaps?: Gaps;
  readonly hourGaps?: Gaps;
  /** The valid times of training, if the terms have a trend over them. */
  readonly times?: InputScale;
  /** Whether a covariate's effect stops at the edge of its training range, and `size` is damped. Before format 4 neither holds. */
  readonly isBounded: boolean;
}

export function timesOfDay({ time }: Cases): Float64Array | undefined {
  return time?.map((instant) => hourOf(instant) / 24);
}

/** Nothing is assumed of the variable `other`, not even seasons or a trend. */
export function learnBasis(cases: Cases, scale: WorkingScale, { variable }: MethodContext): Basis {
  const { centre, spread } = scale.momentsOf(cases);
  const range = inputScaleOf(centre);
  const forecast = standardisedColumn(range, centre);
  const season = traitsOf(variable).isUnknown ? undefined : cases.timeOfYear;
  const times = (cases.time ?? new Float64Array()).filter(Number.isFinite);
  const hasHours = distinctFinite(distinctValues(cases.time ?? []).map(hourOf)).length > 1;
  return {
    centre: range,
    spreadFloor: spreadFloorOf(spread),
    hasTop: cases.ensemble !== undefined,
    hasMiddle: cases.ensemble?.middleMean !== undefined,
    hasSeason: season !== undefined,
    hasHours,
    seasonGaps: season && gapsOf(season, forecast),
    hourGaps: hasHours ? gapsOf(timesOfDay(cases) as Float64Array, forecast) : undefined,
    times: season && times.length > 0 ? inputScaleOf(times) : undefined,
    isBounded: true,
  };
}

export function saveBasis(basis: Basis): Json {
  return {
    centre: { ...basis.centre },
    spreadFloor: basis.spreadFloor,
    hasTop: +basis.hasTop,
    hasMiddle: +basis.hasMiddle,
    hasSeason: +basis.hasSeason,
    hasHours: +basis.hasHours,
    seasonGaps: saveGaps(basis.seasonGaps),
    hourGaps: saveGaps(basis.hourGaps),
    times: basis.times ? { ...basis.times } : null,
    isBounded: +basis.isBounded,
  };
}

export function restoreBasis(saved: Json): Basis {
  const fields = savedFields(saved, "regression");
  const flag = (key: string): boolean => fields.number(key, 0, 1) === 1;
  const gaps = (key: string): Gaps | undefined =>
    fields.has(key) ? restoreGaps(fields.value(key)) : undefined;
  return {
    centre: restoreInputScale(fields.value("centre")),
    spreadFloor: fields.number("spreadFloor", 0),
    hasTop: flag("hasTop"),
    hasMiddle: fields.has("hasMiddle") && flag("hasMiddle"),
    hasSeason: flag("hasSeason"),
    hasHours: flag("hasHours"),
    seasonGaps: gaps("seasonGaps"),
    hourGaps: gaps("hourGaps"),
    times: fields.has("times") ? restoreInputScale(fields.value("times")) : undefined,
    isBounded: fields.has("isBounded") && flag("isBounded"),
  };
}
