import { TailcastError } from "@tailcast/core";
import { say } from "@tailcast/core/internal";
import type { Remarks } from "../../raw/remarks";
import { listed, quoted } from "../../spelling/wording";
import { decodeTimes } from "./cf-time";
import { kindOf } from "./coordinates";
import { type Dataset, sizeOf, type Variable } from "./dataset";
import { type Bounds, readBounds } from "./periods";
import { RowGrid } from "./row-grid";
import type { Timing } from "./timing";

/** Whether each row has an observation of its own, which then need not be looked up by time. */
export function linesUp(obs: Variable, { valid, issue, lead }: Timing, rows: RowGrid): boolean {
  const moving = valid?.dimensions ?? [issue, lead].flatMap((part) => part?.dimensions ?? []);
  return rows.fits(obs) && moving.every((name) => rows.length(name) === 1 || obs.dimensions.includes(name));
}

function periodKeys({ starts, ends }: Bounds): string[] {
  return Array.from(starts, (start, i) => `${start} ${ends[i]}`);
}

/**
 * The observation of each row, from those on a time axis of their own or on the issue times alone: repeating them
 * over the leads would pair forecasts with the wrong day. They are paired over equal bounds where both sides have
 * bounds, and else by valid time.
 */
export function lookUpObs(
  dataset: Dataset,
  obs: Variable,
  rows: RowGrid,
  { times, bounds }: { readonly times?: Float64Array; readonly bounds?: Bounds },
  note: Remarks["note"],
): Float64Array {
  const { file } = dataset;
  const axis = dataset.variables.find(
    (variable) =>
      variable.dimensions.length === 1 &&
      obs.dimensions.includes(variable.dimensions[0]) &&
      ["time", "issue"].includes(kindOf(variable) ?? "") &&
      rows.beyond(obs).every((name) => name === variable.dimensions[0]),
  );
  if (!axis || !times) {
    const problem = `the observations ${quoted(obs.name)} (${listed(obs.dimensions)}) do not line up with the forecasts (${listed(rows.dimensions)})`;
    throw new TailcastError("BAD_DATA", say`${file}: ${problem}; name others with ${{ option: "obs" }}`);
  }
  const along = new RowGrid(axis.dimensions, rows.lengths, note);
  const stamps = decodeTimes(file, axis, along.numbers(axis));
  const ownBounds = readBounds(dataset, axis, along, decodeTimes);
  const wanted = new Set(times);
  // A valid time without bounds is the end of its period, unless the observations are stamped with it too.
  const byEnd = ownBounds && !stamps.some((stamp) => wanted.has(stamp));
  const [ours, theirs]: (string | number)[][] =
    bounds && ownBounds
      ? [periodKeys(bounds), periodKeys(ownBounds)]
      : [[...times], [...(byEnd ? ownBounds.ends : stamps)]];

  const at = obs.dimensions.indexOf(axis.dimensions[0]);
  const steps = new Map<string | number, number>();
  for (const [step, key] of theirs.slice(0, obs.shape[at]).entries()) {
    const problem = Number.isNaN(stamps[step])
      ? "a time is missing; give every record one"
      : steps.has(key) && "a time occurs twice; keep one";
    if (problem) throw new TailcastError("BAD_DATA", `${file}, variable ${quoted(axis.name)}: ${problem}`);
    steps.set(key, step);
  }
  if (bounds && ownBounds && !ours.some((key) => steps.has(key))) {
    const problem = `no observation in ${quoted(obs.name)} covers the same period as a forecast`;
    const remedy = say`save them as a file of their own and give it to ${{ option: "observations" }}, which sums shorter periods, or give ${{ option: "obs", value: "none" }}`;
    throw new TailcastError("BAD_DATA", say`${file}: ${problem}; ${remedy}`);
  }
  const name = quoted(axis.name);
  if (bounds && ownBounds)
    note("joined-by-period", `each forecast has the observation whose ${name} has the same bounds`);
  else
    note(
      "joined-by-time",
      `each forecast has the observation whose ${name} ${byEnd ? "ends at" : "is"} its valid time`,
    );
  const stride = sizeOf(obs.shape.slice(at + 1));
  const places = rows
    .places({ dimensions: obs.dimensions.with(at, ""), shape: obs.shape })
    .map((place, row) => place + stride * (steps.get(ours[row]) ?? Number.NaN));
  return rows.columns(obs, undefined, places)[0];
}
