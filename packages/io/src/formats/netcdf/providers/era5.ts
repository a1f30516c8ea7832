import { coordinateOf } from "../coordinates";
import { sizeOf, type Variable } from "../dataset";
import { checkValues } from "../netcdf-limits";
import { unpacked, unpacker } from "../unpack";
import type { Habit } from "./habit";

const VERSION = "expver";

/** A variable without its dimension of versions. Each value is that of the first version in `order` that has one. */
function merged(file: string, variable: Variable, order: () => number[]): Variable {
  const axis = variable.dimensions.indexOf(VERSION);
  if (axis < 0) return variable;
  const shape = variable.shape.toSpliced(axis, 1);
  const read = (): Float64Array => {
    checkValues(file, sizeOf(variable.shape));
    const stored = variable.read() as ArrayLike<number>;
    const unpack = unpacker(variable);
    const [count, stride] = [variable.shape[axis], sizeOf(shape.slice(axis))];
    const offsets = order().map((version) => version * stride);
    return new Float64Array(sizeOf(shape)).map((_, place) => {
      const first = Math.floor(place / stride) * stride * count + (place % stride);
      const offset = offsets.find((offset) => !Number.isNaN(unpack(stored[first + offset])));
      return stored[first + (offset ?? 0)];
    });
  };
  return { ...variable, dimensions: variable.dimensions.toSpliced(axis, 1), shape, read };
}

/** ERA5 keeps final values (`expver` 1) and the preliminary ones of recent months (5) side by side. */
export const era5: Habit = (dataset, note) => {
  const { file, variables } = dataset;
  const sample = variables.find(({ dimensions }) => dimensions.includes(VERSION));
  if (!sample) return dataset;
  const versions = coordinateOf(dataset, VERSION);
  const count = sample.shape[sample.dimensions.indexOf(VERSION)];
  const order = (): number[] => {
    const numbers =
      versions &&
      (versions.type === "text" ? Array.from(versions.read() as string[], Number) : unpacked(versions));
    return Array.from({ length: count }, (_, i) => i).sort((a, b) => (numbers ? numbers[a] - numbers[b] : 0));
  };
  if (count > 1)
    note(
      "provider-format",
      `the versions along "${VERSION}" are merged; where several have a value, the lowest counts`,
      { provider: "ERA5" },
    );
  const isKept = (variable: Variable): boolean =>
    variable !== versions && !(variable.type === "text" && variable.dimensions.includes(VERSION));
  return { ...dataset, variables: variables.filter(isKept).map((variable) => merged(file, variable, order)) };
};
