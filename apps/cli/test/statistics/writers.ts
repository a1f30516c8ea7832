// One run of simulated members at one station, in each format. A step is `{ start, end, values }`: its first and last
// lead in hours, and a value for each member.
import { csvChunks, parquetBytes } from "@tailcast/io";
import { gribBytes, regularGrid } from "../../../../packages/grib/test/write-grib";
import { netcdfBytes } from "../write-netcdf";

export const RUN = Date.UTC(2021, 5, 1);
export const STATIONS = "station,lat,lon\nA,52,5\n";
export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
export const timeAt = (hours) => new Date(RUN + hours * 3_600_000).toISOString();

/** Code table 4.10. */
const PROCESSING = { mean: 0, sum: 1, max: 2, min: 3 };

/** The keys of a field in edition 2, by its numbers such as 0.2.22. With `metres`, it is at that height. */
export function field(numbers, statistic, metres?) {
  const [discipline, parameterCategory, parameterNumber] = numbers.split(".").map(Number);
  return {
    productDefinitionTemplateNumber: statistic ? 11 : 1,
    ...(statistic && { typeOfStatisticalProcessing: PROCESSING[statistic] }),
    ...{ discipline, parameterCategory, parameterNumber },
    ...(metres && { typeOfFirstFixedSurface: 103, level: metres }),
  };
}

/** GRIB with the same value at every point. A step may have the `day` of its run, counted from 0, and `keys` of its own. */
export function grib(keys, steps, sample = "regular_ll_sfc_grib2") {
  const fields = steps.flatMap(({ start, end, values, day = 0, keys: own }) =>
    values.map((value, member) => ({
      dataDate: Number(
        timeAt(24 * day)
          .slice(0, 10)
          .replaceAll("-", ""),
      ),
      dataTime: 0,
      ...own,
      ...(values.length > 1 && { number: member }),
      stepRange: start === end ? `${end}` : `${start}-${end}`,
      values: Array(9).fill(value),
    })),
  );
  return gribBytes(sample, [{ ...regularGrid(), ...keys, ...fields[0] }, ...fields.slice(1)]);
}

/** CF NetCDF with a variable for each entry of `fields`, which is `[steps, attributes]`. */
export function netcdf(fields, { hasBounds = false, attributes = {} } = {}) {
  const [[steps]] = Object.values(fields);
  const count = steps[0].values.length;
  const lead = {
    standard_name: "forecast_period",
    units: "hours",
    bounds: hasBounds ? "lead_bnds" : undefined,
  };
  const run = { standard_name: "forecast_reference_time", units: `hours since ${timeAt(0)}` };
  const data = Object.entries(fields).map(([name, [own, described]]) => [
    name,
    [
      "run lead number lat lon",
      own.map(({ values }) => values.map((value) => Array(4).fill(value))),
      described,
    ],
  ]);
  return netcdfBytes(
    { run: 1, lead: steps.length, number: count, lat: 2, lon: 2, ends: 2 },
    {
      run: ["run", [0], run],
      lead: ["lead", steps.map(({ end }) => end), lead],
      ...(hasBounds && { lead_bnds: ["lead ends", steps.map(({ start, end }) => [start, end])] }),
      number: ["number", times(count, (member) => member)],
      lat: ["lat", [53, 52]],
      lon: ["lon", [5, 6]],
      ...Object.fromEntries(data),
    },
    attributes,
  );
}

/** The columns of a wide table. `more` gives further cells of each step, and `unit` stands in the members' names. */
function columnsOf(steps, { unit = "", more = () => ({}) }) {
  const rows = steps.map((step) => ({
    init_time: timeAt(24 * (step.day ?? 0)),
    lead: step.end,
    station: "A",
    ...Object.fromEntries(step.values.map((value, j) => [`m${j + 1}${unit && ` (${unit})`}`, value])),
    ...more(step),
  }));
  return Object.keys(rows[0]).map((name) => ({ name, values: rows.map((row) => row[name]) }));
}

export const csv = (steps, options = {}) => [...csvChunks(columnsOf(steps, options))].join("");
export const parquet = (steps, options = {}) => parquetBytes(columnsOf(steps, options));

/** Observations at station A, one at the end of each `step` hours from the run on. */
export function gauge(values, { name = "obs", step = 1 } = {}) {
  return [`time,station,${name}`, ...values.map((value, i) => `${timeAt(step * (i + 1))},A,${value}`)].join(
    "\n",
  );
}

/** Steps of equal length, from a list of the members' values in each. */
export function stepsOf(hours, values) {
  return values.map((own, i) => ({ start: hours * i, end: hours * (i + 1), values: [own].flat() }));
}
