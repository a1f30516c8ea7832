import { type ForecastTable, type Labels, rowsWhere, TailcastError } from "@tailcast/core";
import { DAY, HOUR } from "../../spelling/calendar";
import { listed } from "../../spelling/wording";
import { dropRepeats } from "../cases/repeats";
import { RowIndex } from "../cases/row-index";
import { type Draft, keepRows, keyOf, type Remarks } from "../draft";

/** Under this share of forecasts matched, the keys are more likely amiss than the record short. */
const LOW_SHARE = 0.5;

function timesOf({ table, raw }: Draft): Float64Array {
  if (table.time) return table.time;
  throw new TailcastError(
    "BAD_DATA",
    `${raw.files[0].name} has no valid time to join \`observations\` on; name its column with \`time\``,
  );
}

/** Spreadsheets change letter case and strip the zeros of 06260. */
function loosely(name: string): string {
  return name.toLowerCase().replace(/^0+(?=\d)|(?<=\d)\.0$/g, "");
}

/** For each forecast, the code that the observations give its station, or -1. Absent if each side has one station. */
function stationCodes(forecasts: Draft, observed: Draft, { notes }: Remarks): Int32Array | undefined {
  const [ours, theirs] = [forecasts.table.station, observed.table.station];
  const isSingle = (station?: Labels): boolean => (station?.names.length ?? 1) === 1;
  if (isSingle(ours) && isSingle(theirs)) {
    if (ours && theirs && loosely(ours.names[0]) !== loosely(theirs.names[0]))
      notes.push(
        `each side has one station, so ${listed(ours.names)} is taken to be ${listed(theirs.names)}`,
      );
    return undefined;
  }
  if (!ours || !theirs) {
    const [lacking, other] = (ours ? [observed, forecasts] : [forecasts, observed]).map(
      ({ raw }) => raw.files[0].name,
    );
    throw new TailcastError(
      "BAD_DATA",
      `${other} has several stations, but ${lacking} names none; add a station column to it, or name that column with \`station\``,
    );
  }
  const exact = new Map(theirs.names.map((name, code) => [name, code]));
  const loose = new Map<string, number>();
  for (const [name, code] of exact) loose.set(loosely(name), loose.has(loosely(name)) ? -1 : code);
  const codes = ours.names.map((name) => exact.get(name) ?? loose.get(loosely(name)) ?? -1);
  const unknown = ours.names.filter((_, code) => codes[code] < 0);
  if (unknown.length > 0) notes.push(`the observations have no station ${listed(unknown)}`);
  return ours.codes.map((code) => codes[code]);
}

/** The time of day that all times share, or NaN. */
function sharedClock(times: Float64Array): number {
  return times.every((time) => (time - times[0]) % DAY === 0) ? ((times[0] % DAY) + DAY) % DAY : Number.NaN;
}

/** The observation for each forecast, by valid time and station, or NaN. */
export function joinObservations(
  forecasts: Draft,
  all: Draft,
  shiftHours: number,
  remarks: Remarks,
): Float64Array {
  const file = all.raw.files[0].name;
  const time = timesOf(forecasts);
  const shifted = timesOf(all).map((at) => at + shiftHours * HOUR);
  const given = all.table.obs as Float64Array;
  const present = rowsWhere(given.length, (row) => !Number.isNaN(given[row]));
  if (present.length === 0)
    throw new TailcastError(
      "BAD_DATA",
      `${file}: every observation is missing; name another column with \`obs\``,
    );
  const observed = dropRepeats(
    keepRows({ ...all, table: { ...all.table, time: shifted, lead: undefined } }, present),
    remarks,
  );
  const { obs, time: obsTime, station, rows } = observed.table as Required<ForecastTable>;

  // Plain dates on one side meet one hour of the day on the other.
  const [ourClock, theirClock] = [sharedClock(time), sharedClock(obsTime)];
  const offset = ourClock * theirClock === 0 ? theirClock - ourClock : 0;
  if (offset !== 0) {
    remarks.notes.push(
      `joined by date, as the ${offset < 0 ? "forecasts" : "observations"} are all at ${Math.abs(offset) / HOUR} h UTC and the others have dates alone; if they cover different days, use \`shiftObs\``,
    );
  }
  const codes = stationCodes(forecasts, observed, remarks);
  const index = new RowIndex(codes ? [obsTime, station.codes] : [obsTime], rows);
  const keys = codes ? [time, codes] : [time];
  let matched = 0;
  const joined = time.map((_, row) => {
    const found = index.find(keys, row, offset);
    if (found < 0) return Number.NaN;
    matched++;
    return obs[found];
  });
  const examples = (row: number): string =>
    `${forecasts.raw.files[0].name} has ${keyOf({ ...forecasts.table, lead: undefined }, row)}, and ${file} has ${keyOf(observed.table, 0)}; check \`time\`, \`station\`, \`dateOrder\` and \`shiftObs\``;
  if (matched === 0) throw new TailcastError("BAD_DATA", `no forecast has an observation: ${examples(0)}`);
  const share = `${matched} of ${time.length} forecasts (${Math.floor((1000 * matched) / time.length) / 10}%) have an observation in ${file}`;
  if (matched >= LOW_SHARE * time.length) remarks.notes.push(share);
  else remarks.warnings.push(`only ${share}: ${examples(joined.findIndex(Number.isNaN))}`);
  return joined;
}
