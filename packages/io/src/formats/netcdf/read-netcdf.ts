import type { Origin, Remark } from "@tailcast/core";
import { distinctRemarks, note, prefixed } from "@tailcast/core/internal";
import { parameterOption } from "../../interpret/roles/usual-names";
import type { ReadOptions } from "../../options/read-options";
import type { RawTableBuilder } from "../../raw/raw-table";
import type { Remarks } from "../../raw/remarks";
import { ORIGINS_KEY, parseOrigins } from "../../spelling/origins";
import { withParameter } from "./choose-parameter";
import { openClassic } from "./classic";
import { type Dataset, textOf } from "./dataset";
import { withHdf5 } from "./hdf5";
import { cdo } from "./providers/cdo";
import { era5 } from "./providers/era5";
import { euppbench } from "./providers/euppbench";
import type { Habit } from "./providers/habit";
import { verif } from "./providers/verif";
import { checkPlaced, findGrid, sampleGrid } from "./sample-grid";
import { tabulate } from "./tabulate";
import { withWindSpeed } from "./wind-speed";

const HABITS: readonly Habit[] = [verif, euppbench, era5, cdo];

/** The centres and cycles as we write them, or as cfgrib does. It gives the cycle only if it was asked to. */
function originsOf(dataset: Dataset): Origin[] {
  const centre = textOf(dataset, "GRIB_centre");
  if (!centre) return parseOrigins(textOf(dataset, ORIGINS_KEY));
  const [cycle] = dataset.variables.flatMap(
    ({ attributes }) => attributes.get("GRIB_generatingProcessIdentifier") ?? [],
  );
  return [{ centre, cycle: typeof cycle === "object" ? cycle.values[0] : undefined }];
}

/** Reads NetCDF 3 or 4, in CF's or verif's form. Each format's library is loaded only when it is met. */
export async function readNetcdf(
  name: string,
  bytes: Uint8Array,
  builder: RawTableBuilder,
  options: ReadOptions,
): Promise<void> {
  const { content } = builder;
  const notes: Remark[] = [];
  const tell: Remarks["note"] = (...given) => void notes.push(prefixed(`${name}: `, note(...given)));
  const use = (stored: Dataset): void => {
    const whole = HABITS.reduce((restated, habit) => habit(restated, tell, options), stored);
    const hasPoints = options.stations !== undefined || options.region !== undefined;
    const grid = findGrid(whole);
    if (hasPoints && !grid) checkPlaced(whole);
    const option = parameterOption(content);
    const chosen = withParameter(whole, options, option, grid !== undefined);
    const sampled = hasPoints && grid ? sampleGrid(chosen, grid, options, content) : undefined;
    const values = withWindSpeed(
      sampled?.dataset ?? chosen,
      { ...options, parameter: options[option] },
      tell,
    );
    const { columns, ...details } = tabulate(values, bytes.length, options, tell);
    builder.startFile(name, [...columns.keys()], 1, {
      ...details,
      format: "netcdf",
      remarks: [...distinctRemarks(notes), ...(sampled?.warnings() ?? [])],
      isGrid: sampled !== undefined,
      region: sampled?.region,
      parameter: chosen === whole ? undefined : options[option],
      origins: originsOf(chosen),
    });
    builder.addColumns([...columns.values()]);
  };
  const isClassic = String.fromCharCode(...bytes.subarray(0, 3)) === "CDF";
  if (isClassic) use(await openClassic(name, bytes));
  else await withHdf5(name, bytes, use);
}
