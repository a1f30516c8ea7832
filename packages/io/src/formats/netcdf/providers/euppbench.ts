import { TailcastError } from "@tailcast/core";
import { decodeTimes } from "../cf-time";
import { hasTimeUnits, kindOf } from "../coordinates";
import { sizeOf, type Variable, withAttributes } from "../dataset";
import { checkValues } from "../netcdf-limits";
import { unpacked } from "../unpack";
import type { Habit } from "./habit";

/** Each run is made again for this many years. They are counted from 1, the earliest. */
const YEARS = 20;

/** The same day and hour in another year. As at ECMWF, 29 February becomes the 28th where there is none. */
function inYear(time: number, year: number): number {
  const date = new Date(time);
  const month = date.getUTCMonth();
  date.setUTCFullYear(year);
  return date.getUTCMonth() === month ? date.getTime() : date.setUTCDate(0);
}

/** When each reforecast started, for each `time` and `year`. */
function starts(file: string, time: Variable, year: Variable): Variable {
  const shape = [...time.shape, ...year.shape];
  const read = (): number[] => {
    checkValues(file, sizeOf(shape));
    const counts = [...unpacked(year)];
    if (!counts.every((count) => Number.isInteger(count) && count >= 1 && count <= YEARS)) {
      const problem = `variable "year": the years of reforecasts are not counted from 1 to ${YEARS}, as EUPPBench does`;
      const remedy = 'add a variable "valid_time" with the valid time for each "time", "year" and "step"';
      throw new TailcastError("BAD_DATA", `${file}, ${problem}; ${remedy}`);
    }
    return [...decodeTimes(file, time, unpacked(time))].flatMap((run) =>
      counts.map((count) => inYear(run, new Date(run).getUTCFullYear() - (YEARS + 1 - count))),
    );
  };
  const dimensions = [...time.dimensions, ...year.dimensions];
  return withAttributes(
    { name: time.name, type: "float64", dimensions, shape, attributes: new Map(), read },
    { standard_name: "forecast_reference_time", units: "milliseconds since 1970-01-01" },
  );
}

/** In EUPPBench's reforecasts and their observations, `year` = 20 is one year before `time`, and 1 is 20 years before. */
export const euppbench: Habit = (dataset, note) => {
  const { file, variables } = dataset;
  const [time, year, step] = ["time", "year", "step"].map((wanted) =>
    variables.find(({ name }) => name === wanted),
  );
  if (!time || !year || !step || year.type === "text" || !hasTimeUnits(time)) return dataset;
  if (year.dimensions.some((name) => name !== "year") || time.dimensions.includes("year")) return dataset;
  // A single year may be a mere label, such as 2017.
  if (sizeOf(year.shape) === 1 && unpacked(year)[0] > YEARS) return dataset;
  const validTimes = variables.filter((variable) => variable !== time && kindOf(variable) === "time");
  const ofEachYear = validTimes.filter(({ dimensions }) =>
    year.dimensions.every((name) => dimensions.includes(name)),
  );
  // Valid times that are given for each year need no rule, and `time` is then the start of none of the rows.
  if (ofEachYear.length > 0)
    return { ...dataset, variables: variables.filter((variable) => variable !== time) };
  note(
    "provider-format",
    `as in EUPPBench, "year" = ${YEARS} is taken as one year before "time", and 1 as ${YEARS} years before`,
    { provider: "EUPPBench" },
  );
  const kept = variables.filter((variable) => !validTimes.includes(variable));
  return {
    ...dataset,
    variables: kept.map((variable) => (variable === time ? starts(file, time, year) : variable)),
  };
};
