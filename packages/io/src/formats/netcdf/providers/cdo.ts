import { TailcastError } from "@tailcast/core";
import { namedVariables } from "../choose-variables";
import { coordinateOf, dataVariables, dimensionKind, isObserved, kindOf } from "../coordinates";
import { type Dataset, sizeOf, type Variable } from "../dataset";
import { checkValues } from "../netcdf-limits";
import { unpacked } from "../unpack";
import type { Habit } from "./habit";

/** Times that occur twice are more likely those of two files that overlap than of an ensemble. */
const FEWEST_MEMBERS = 3;

/** For each distinct time, the records that have it. */
function recordsByTime(time: Variable): number[][] {
  const records = new Map<number, number[]>();
  for (const [record, value] of unpacked(time).entries()) {
    if (!records.has(value)) records.set(value, []);
    records.get(value)?.push(record);
  }
  return [...records.values()];
}

/** Some records of a variable whose first dimension is time, under new first dimensions. */
function picked(variable: Variable, records: readonly number[], lengths: Record<string, number>): Variable {
  const inner = variable.shape.slice(1);
  const read = (): Float64Array => {
    const [stored, size] = [variable.read() as ArrayLike<number>, sizeOf(inner)];
    return new Float64Array(records.length * size).map(
      (_, place) => stored[records[Math.floor(place / size)] * size + (place % size)],
    );
  };
  const dimensions = [...Object.keys(lengths), ...variable.dimensions.slice(1)];
  return { ...variable, dimensions, shape: [...Object.values(lengths), ...inner], read };
}

/** Whether nothing in the file says why a time should occur more than once. */
function hasOnlyTime(dataset: Dataset, inTime: readonly Variable[]): boolean {
  const isPlain = (variable: Variable): boolean =>
    variable.type !== "text" &&
    variable.dimensions[0] === "time" &&
    (kindOf(variable) ?? "time") === "time" &&
    !isObserved(variable.name) &&
    !variable.dimensions.some((name) => dimensionKind(dataset, name) === "member");
  return inTime.every(isPlain);
}

/** CDO has no dimension for members. From GRIB, it writes each as a record of its own, so that times repeat. */
export const cdo: Habit = (dataset, note, options) => {
  const { file, attributes, variables } = dataset;
  const time = coordinateOf(dataset, "time");
  if (!time || !(attributes.has("CDO") || attributes.has("CDI")) || options.keepRepeats) return dataset;
  const inTime = variables.filter(({ dimensions }) => dimensions.includes("time"));
  const named = [options.obs, options.station, options.lead].flatMap((name) => namedVariables(inTime, name));
  if (named.length > 0 || !hasOnlyTime(dataset, inTime)) return dataset;
  checkValues(file, time.shape[0]);
  const records = recordsByTime(time);
  const counts = [...new Set(records.map(({ length }) => length))].sort((a, b) => a - b);
  const members = counts.at(-1) ?? 0;
  if (members < FEWEST_MEMBERS) return dataset;
  if (counts.length > 1) {
    const problem = `its times occur from ${counts[0]} to ${members} times each, as CDO writes both members and overlapping runs, and nothing tells which record is which`;
    throw new TailcastError(
      "BAD_DATA",
      `${file}: ${problem}; convert the GRIB file with cfgrib, which keeps them apart`,
    );
  }
  note(
    "provider-format",
    `each time occurs ${members} times, as CDO writes an ensemble, so these are taken as ${members} members`,
    { provider: "CDO", members },
  );
  const data = dataVariables(dataset);
  const firsts = records.map(([first]) => first);
  const unstacked = (variable: Variable): Variable =>
    data.includes(variable)
      ? picked(variable, records.flat(), { time: records.length, realization: members })
      : picked(variable, firsts, { time: records.length });
  return {
    ...dataset,
    variables: variables.map((variable) => (inTime.includes(variable) ? unstacked(variable) : variable)),
  };
};
