import { convertUnit, parseUnit } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import type { Remarks } from "../../raw/remarks";
import { isWindPair, speedOf } from "../../spelling/wind-components";
import { namedForecasts, namedVariables } from "./choose-variables";
import { dataVariables, isObserved } from "./coordinates";
import { type Dataset, sizeOf, textOf, type Variable } from "./dataset";
import { checkValues } from "./netcdf-limits";
import { unpacked, unpackedAttributes } from "./unpack";

/** The file with `speed` in the place of two components of the wind, if those are its only fields and no option has another use for them. */
export function withWindSpeed(dataset: Dataset, options: ReadOptions, note: Remarks["note"]): Dataset {
  const data = dataVariables(dataset);
  const forecasts = namedForecasts(data, options);
  const taken = [...forecasts, ...namedVariables(data, options.obs)];
  const fields = data.filter((variable) => !taken.includes(variable) && !isObserved(variable.name));
  const [first, second] = fields;
  const isAsked =
    options.parameter?.includes(",") || (forecasts.length === 0 && !options.numeric?.includes("*"));
  if (!isAsked || !isWindPair(fields.map(({ name }) => name))) return dataset;
  if (`${first.dimensions} ${first.shape}` !== `${second.dimensions} ${second.shape}`) return dataset;
  const [to, from] = fields.map((own) => parseUnit(textOf(own, "units")));
  note("wind-speed", `took the speed of the wind from ${first.name} and ${second.name}`);
  const speed: Variable = {
    ...first,
    name: "speed",
    type: "float64",
    attributes: unpackedAttributes(first),
    read() {
      checkValues(dataset.file, sizeOf(first.shape));
      const other = unpacked(second);
      if (from.kind === to.kind) convertUnit(other, from, to);
      return speedOf(unpacked(first), other);
    },
  };
  return { ...dataset, variables: [...dataset.variables.filter((own) => !fields.includes(own)), speed] };
}
