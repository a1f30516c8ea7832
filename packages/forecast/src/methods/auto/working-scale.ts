import { type Cases, type Json, sortedQuantile, type Variable } from "@tailcast/core";
import { countAtMost, savedFields, traitsOf } from "@tailcast/core/internal";
import { meanAndSpread } from "@tailcast/regression/internal";
import { isOnRoots, type Moments, momentsOf, signedRoot } from "../parts/regressors";
import { inUnits } from "./arithmetic";

/** A river can run dry, so this share of a low flow is added before the logarithm is taken. */
const NUDGE = { share: 0.2, level: 0.1 };
/** Beyond this many times the record flow, errors add and no longer multiply. Otherwise a far tail would pass any flood. */
const KNEE_RECORDS = 2;
/** The unit is the sd of the observations with this share at each end drawn in, so that gross errors cannot set it. */
const TRIM = 0.02;

/**
 * The scale on which `auto` works, where errors are nearly logistic: square roots for rain and wind, logarithms for
 * flow. The observations have a mean of about 0 and a spread of about 1 on it, so no prior depends on their unit.
 */
export interface WorkingScale {
  to(value: number): number;
  from(value: number): number;
  /** Where the least value that the variable can take lies on this scale. */
  readonly floor: number;
  /** The ensemble's centre and spread on this scale, or without an ensemble the predictor. */
  momentsOf(cases: Cases): Moments;
  readonly description: string;
  save(): Json;
}

interface Transform {
  to(value: number): number;
  from(value: number): number;
  /** From the moments of the square roots, or for a variable without a floor from those of the values. */
  moments(given: Moments): Moments;
  readonly description: string;
}

/** Where the logarithm of a flow starts and ends: `nudge` is added to it, and from `knee` on the scale is straight. */
interface LogRange {
  readonly nudge: number;
  readonly knee: number;
}

function logarithms({ nudge, knee }: LogRange): Transform {
  const top = Math.log1p(knee / nudge);
  const to = (value: number): number =>
    value > knee ? top + (value - knee) / (knee + nudge) : Math.log1p(Math.max(0, value) / nudge);
  return {
    to,
    from: (log) => (log > top ? knee + (log - top) * (knee + nudge) : nudge * Math.expm1(Math.max(0, log))),
    moments: ({ centre, spread }) => ({
      centre: centre.map((root) => to(root * Math.abs(root))),
      spread: spread?.map((sd, row) => (2 * centre[row] * sd) / (Math.min(knee, centre[row] ** 2) + nudge)),
    }),
    description: "logarithms",
  };
}

function transformOf(variable: Variable, range: LogRange): Transform {
  if (traitsOf(variable).workingScale === "logarithms") return logarithms(range);
  const same = <Value>(value: Value): Value => value;
  return isOnRoots(variable)
    ? { to: signedRoot, from: (root) => Math.max(0, root) ** 2, moments: same, description: "square roots" }
    : { to: same, from: same, moments: same, description: "the values" };
}

function assemble(variable: Variable, range: LogRange, shift: number, unit: number): WorkingScale {
  const transform = transformOf(variable, range);
  const floor = isOnRoots(variable) ? -shift / unit : Number.NEGATIVE_INFINITY;
  return {
    to: (value) => (transform.to(value) - shift) / unit,
    from: (value) => (value <= floor ? 0 : transform.from(shift + unit * value)),
    floor,
    momentsOf(cases) {
      const { centre, spread } = transform.moments(momentsOf(cases, variable));
      return {
        centre: inUnits(centre, shift, unit),
        spread: spread && inUnits(spread, 0, unit),
      };
    },
    description: transform.description,
    save: () => ({ ...range, shift, unit }),
  };
}

export function fitWorkingScale(observed: Float64Array, variable: Variable): WorkingScale {
  const sorted = observed.toSorted();
  const positive = sorted.subarray(countAtMost(sorted, 0));
  const [lowFlow, record] = [NUDGE.level, 1].map((level) => sortedQuantile(positive, level) ?? 1);
  const range = { nudge: NUDGE.share * lowFlow, knee: KNEE_RECORDS * record };
  const values = sorted.map(transformOf(variable, range).to);
  const [low, high] = [TRIM, 1 - TRIM].map((level) => sortedQuantile(values, level));
  const { mean, spread } = meanAndSpread(values.map((value) => Math.min(high, Math.max(low, value))));
  return assemble(variable, range, mean, spread || meanAndSpread(values).spread || Math.abs(mean));
}

export function restoreWorkingScale(saved: Json, variable: Variable): WorkingScale {
  const fields = savedFields(saved, "working scale");
  return assemble(
    variable,
    { nudge: fields.number("nudge", Number.MIN_VALUE), knee: fields.number("knee", 0) },
    fields.number("shift"),
    fields.number("unit", Number.MIN_VALUE),
  );
}
