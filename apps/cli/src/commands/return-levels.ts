import { about, countText } from "@tailcast/core/internal";
import { type ReturnLevelOptions, returnLevels } from "@tailcast/forecast";
import { RETURN_LEVEL_KEYS } from "@tailcast/forecast/internal";
import { csvChunks, type RecordOptions, returnLevelColumns } from "@tailcast/io";
import { listFiles, readRecordFiles } from "@tailcast/io/node";
import { RECORD_KEYS } from "../data-flags";
import { inFlags, only, type RunFlags } from "../options";
import { checkOutputs } from "../output/check-outputs";
import { emit, jsonText, printRemarks, printWritten } from "../output/print";
import { emitReport, type ReportFlags, reportPath } from "../output/report";
import { remarksSaid } from "../output/said";

interface Flags extends RecordOptions, ReturnLevelOptions, RunFlags, ReportFlags {
  readonly statistic?: RecordOptions["obsStatistic"];
  readonly time?: string;
  readonly station?: string;
  readonly out?: string;
  readonly json?: boolean;
}

/** More plots than this would not be read. The table has every station. */
const MOST_PLOTTED = 12;

export async function run(files: readonly string[], flags: Flags): Promise<void> {
  await checkOutputs([flags.out, reportPath(flags)], await listFiles(files));
  const { time, station, statistic, obsTime = time, obsStation = station, obsStatistic = statistic } = flags;
  const reading = inFlags(
    await readRecordFiles(files, {
      ...only(flags, [...RECORD_KEYS, "variable"]),
      obsTime,
      obsStation,
      obsStatistic,
    }),
  );
  printRemarks(reading.remarks, flags);
  const options = { ...only(flags, RETURN_LEVEL_KEYS), plots: flags.report === undefined ? 0 : MOST_PLOTTED };
  const result = inFlags(await about(files, () => returnLevels(reading.table, options)));
  printRemarks(result.remarks, flags);
  const stations = result.stations.map((own) => ({ ...own, plots: undefined }));
  await emit(
    flags.json
      ? jsonText({ ...result, stations, remarks: remarksSaid() })
      : csvChunks(returnLevelColumns(result)),
    flags.out,
  );
  if (flags.out !== undefined)
    printWritten(`wrote the levels of ${countText(stations.length, "station")} to ${flags.out}`, flags);
  await emitReport(flags, files, reading, (pages, context) => pages.returnLevelReport(result, context));
}
