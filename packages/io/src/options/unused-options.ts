import type { ForecastTable, Remark } from "@tailcast/core";
import { note, rememberedKeys, say, warning } from "@tailcast/core/internal";
import type { RawFile } from "../raw/raw-table";
import type { ReadOptions } from "./read-options";

/** Whether the name of an encoding, in any of its spellings, stands for the one that a file shows. */
function namesEncoding(name: string, shown: string): boolean {
  const withoutByteOrder = (encoding: string): string => encoding.replace(/[lb]e$/, "");
  try {
    return withoutByteOrder(new TextDecoder(name).encoding) === withoutByteOrder(shown);
  } catch {
    return false;
  }
}

/**
 * A warning for each stated option that has nothing to act on in these files. One that agrees with the data, but
 * was not needed to decide, gets none. An option that names a column which is not there was an error already.
 */
export function unusedOptions(
  options: ReadOptions,
  files: readonly RawFile[],
  table: ForecastTable,
  hasForecasts: boolean,
): Map<keyof ReadOptions, Remark> {
  const warnings = new Map<keyof ReadOptions, Remark>();
  const warn = (option: keyof ReadOptions, reason: string): void => {
    // False and 0 are defaults, and stating a default changes nothing.
    if (options[option])
      warnings.set(
        option,
        warning("unused-option", say`${{ option }} has no effect, as ${reason}; leave it out`, { option }),
      );
  };
  const texts = files.filter(({ format = "text" }) => format === "text");
  const overrules = ({ markedEncoding }: RawFile): boolean =>
    markedEncoding !== undefined && !namesEncoding(options.encoding ?? "", markedEncoding);
  const hasWorkbook = files.some(({ format }) => format === "workbook");
  if (!hasWorkbook) warn("sheet", "no file is a workbook");
  if (!hasWorkbook && texts.length === 0) warn("decimal", "no file holds its numbers as text");
  if (texts.length === 0) warn("encoding", "no file is plain text");
  else if (texts.every(overrules))
    warn(
      "encoding",
      `the first bytes of ${texts[0].name} show that it is ${texts[0].markedEncoding?.toUpperCase()}`,
    );
  if (!table.time) warn("dateOrder", "no column is read as a time");
  if (!table.obs)
    for (const option of ["obsUnits", "obsStatistic", "shiftObs"] as const)
      warn(option, "there are no observations");
  if (!options.observations?.length)
    for (const option of rememberedKeys(({ needsObservations }) => needsObservations))
      warn(option, "the observations have no file of their own");
  if (!hasForecasts)
    for (const option of ["units", "runningTotals", "bucket", "forecastPeriod"] as const)
      warn(option, "no column is read as a forecast");
  return warnings;
}

/** The note for options of grids that were given for tables. They are kept, as a model may be given grids later. */
export function idleGridNotes(options: ReadOptions, files: readonly RawFile[]): Remark[] {
  const hasGrid = files.some(({ isGrid }) => isGrid);
  const isIdle = {
    stations: !hasGrid,
    interpolation: !hasGrid,
    parameter: files.every(({ parameter }) => parameter === undefined),
  };
  return (["stations", "interpolation", "parameter"] as const)
    .filter((option) => options[option] !== undefined && isIdle[option])
    .map((option) =>
      note(
        "idle-option",
        option === "stations"
          ? say`${{ option: "stations" }} picks no points from these files, but says where their stations lie, and a model remembers it`
          : say`${{ option }} has no effect on these files, but a model remembers it for grids`,
        { option },
      ),
    );
}
