// One simulated data set, and the many ways in which its files may be written.
import { gzipSync } from "node:zlib";
import { simulateForecasts } from "@tailcast/forecast";
import fc from "fast-check";

const HOUR = 3_600_000;
const IDS = ["06260", "06280", "06310"];
const MM_PER = { mm: 1, cm: 10, in: 25.4, m: 1000 };

/** Each run starts at 06 UTC, so that a zone moves its times. The stations differ, so that a lost id shows. */
function simulatedRuns() {
  const { time, lead, station, obs, members } = simulateForecasts({
    years: 1,
    leads: [24, 48, 72],
    members: 5,
    season: "05-01:07-20",
  });
  const tenths = (value) => Math.round(10 * value) / 10;
  const rows = Array.from(time, (midnight, row) => ({
    valid: midnight + 6 * HOUR,
    issue: midnight + (6 - lead[row]) * HOUR,
    lead: lead[row],
    station: station.codes[row],
    obs: tenths(obs[row] * (1 + station.codes[row] / 2)),
    members: members.map((member) => tenths(member[row])),
  }));
  const runs = [...new Set(rows.map(({ issue }) => issue))].sort((a, b) => a - b);
  return runs
    .map((issue) =>
      rows.filter((row) => row.issue === issue).sort((a, b) => a.station - b.station || a.lead - b.lead),
    )
    .filter((run) => run.length === 9);
}

const RUNS = simulatedRuns();
const wetness = (run) => run.flatMap(({ members }) => members).reduce((sum, value) => sum + value);
export const TRAINING = RUNS.slice(0, 60).flat();
/** The wettest later run, on which a false all-clear would matter most. */
export const MORNING = RUNS.slice(60).toSorted((a, b) => wetness(b) - wetness(a))[0];

export const CLEAN = {
  unit: "mm",
  unitBy: "header",
  isTotal: false,
  time: "valid_time",
  zone: "utc",
  id: "whole",
  format: "csv",
};

export const style = fc.record({
  unit: fc.constantFrom(...Object.keys(MM_PER)),
  unitBy: fc.constantFrom("header", "column", "flag"),
  isTotal: fc.boolean(),
  time: fc.constantFrom("valid_time", "init_time", "both", "bare valid", "bare issue", "steps", "mars"),
  zone: fc.constantFrom("utc", "offset", "column"),
  id: fc.constantFrom("whole", "stripped", "float"),
  format: fc.constantFrom("csv", "european", "tabs under prose", "gzip", "long", "json"),
});

export const obsLayout = fc.constantFrom("own column", "daily", "six-hourly", "column per station");

function timeText(time, zone) {
  const local = new Date(time + (zone === "utc" ? 0 : -7 * HOUR)).toISOString().slice(0, 16);
  return zone === "offset" ? `${local}-07:00` : local;
}

function timeCells({ valid, issue, lead }, { time, zone }) {
  const [validText, issueText] = [valid, issue].map((at) => timeText(at, zone));
  const [date, clock] = timeText(issue, zone === "column" ? zone : "utc")
    .replace(/[-:]/g, "")
    .split("T");
  const cells = {
    valid_time: { valid_time: validText, lead },
    init_time: { init_time: issueText, lead_days: lead / 24 },
    both: { issue_time: issueText, valid_time: validText },
    "bare valid": { date: validText, lead },
    "bare issue": { date: issueText, lead },
    steps: { time: issueText, step: `${lead / 24} days` },
    mars: { date, time: clock, step: lead },
  }[time];
  return zone === "column" ? { ...cells, tz_cd: "PDT" } : cells;
}

function idText(station, { id }) {
  return { whole: IDS[station], stripped: IDS[station].slice(1), float: `${IDS[station].slice(1)}.0` }[id];
}

function bytesOf(records, format) {
  if (format === "json") return JSON.stringify(records);
  const delimiter = { european: ";", "tabs under prose": "\t" }[format] ?? ",";
  const cell = (value) =>
    format === "european" && typeof value === "number" ? String(value).replace(".", ",") : value;
  const text = [Object.keys(records[0]), ...records.map(Object.values)]
    .map((cells) => cells.map(cell).join(delimiter))
    .join("\n");
  if (format === "tabs under prose") return `Rain by date, station and lead; 5 members, simulated\n\n${text}`;
  return format === "gzip" ? gzipSync(text) : text;
}

/** A file of forecasts. With `hasObs` it holds the observations too, in mm. */
export function forecastFile(rows, given, hasObs) {
  const { unit, unitBy, isTotal, format } = given;
  const label = unitBy === "header" ? ` (${unit})` : "";
  const records = rows.flatMap((row, i) => {
    const steps = isTotal ? rows.slice(i + 1 - row.lead / 24, i + 1) : [row];
    const values = row.members.map((_, j) =>
      Number((steps.reduce((sum, step) => sum + step.members[j], 0) / MM_PER[unit]).toFixed(13)),
    );
    const keys = {
      ...timeCells(row, given),
      station: idText(row.station, given),
      ...(hasObs && { "obs (mm)": row.obs }),
      ...(unitBy === "column" && { units: unit }),
    };
    if (format === "long")
      return values.map((value, j) => ({ ...keys, member: j + 1, [`tp${label}`]: value }));
    return { ...keys, ...Object.fromEntries(values.map((value, j) => [`m${j + 1}${label}`, value])) };
  });
  return bytesOf(records, format);
}

/** A file of the observations, each ending at its time. */
export function obsFile(rows, layout, given) {
  const distinct = [...new Map(rows.map((row) => [`${row.valid} ${row.station}`, row])).values()];
  const when = (time) => ({
    observed_at: timeText(time, given.zone),
    ...(given.zone === "column" && { tz: "PDT" }),
  });
  if (layout === "column per station") {
    const byTime = new Map(distinct.map(({ valid }) => [valid, when(valid)]));
    for (const { valid, station, obs } of distinct) byTime.get(valid)[`${idText(station, given)} (mm)`] = obs;
    return bytesOf([...byTime.values()], "csv");
  }
  const shares = layout === "daily" ? [1] : [0.1, 0.4, 0, 0.5];
  const records = distinct.flatMap(({ valid, station, obs }) =>
    shares.map((share, j) => ({
      ...when(valid - 6 * j * HOUR),
      site: idText(station, given),
      "rain (mm)": Number((share * obs).toFixed(2)),
    })),
  );
  return bytesOf(records, given.format === "long" ? "csv" : given.format);
}

/** The flags that say what a file in this style does not, each with the pattern of a message that names it as the cause. */
export function secretsOf({ unit, unitBy, isTotal, time }) {
  return [
    unitBy === "flag" && { flags: ["--units", unit], cause: /--units/ },
    isTotal && { flags: ["--running-totals"], cause: /--running-totals/ },
    time === "bare issue" && { flags: ["--issue-time", "date"], cause: /--issue-time date/ },
  ].filter(Boolean);
}
