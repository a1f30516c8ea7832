// One hourly truth, written in every way that each format can state, must give one daily table.
import fc from "fast-check";
import { expect, test } from "vitest";
import { HAS_ECCODES } from "../../../../packages/grib/test/write-grib";
import { extraction } from "./extraction";
import { csv, field, gauge, grib, netcdf, parquet, times } from "./writers";

const { run, extract } = extraction();
const HOURS = 48;
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const OF = {
  sum: total,
  mean: (values) => total(values) / values.length,
  max: (values) => Math.max(...values),
  min: (values) => Math.min(...values),
  rate: (values) => OF.mean(values) / 3600,
  hourly: (values) => OF.mean(values),
};

/** The truth in steps of some hours. Each starts where its `bucket` does, which by default is the step itself. */
function stepsOf(members, kind, step, bucket = step) {
  return times(HOURS / step, (i) => {
    const [start, end] = [bucket * Math.floor((i * step) / bucket), (i + 1) * step];
    return { start, end, values: members.map((hours) => OF[kind](hours.slice(start, end))) };
  });
}

const stated = (statistic) => (step) => ({ period_hours: step.end - step.start, statistic });
const ranged = ({ start, end }) => ({ stepRange: `${start}-${end}` });
const PER_SECOND = "kg m-2 s-1";

function rainForms(members, step, bucket) {
  const [sums, totals, buckets] = [step, HOURS, bucket].map((span) => stepsOf(members, "sum", step, span));
  const [rates, bucketRates] = [step, bucket].map((span) => stepsOf(members, "rate", step, span));
  const bounded = (steps, units, method) =>
    netcdf({ rain: [steps, { units, cell_methods: `time: ${method}` }] }, { hasBounds: true });
  const copied = (steps) => netcdf({ tp: [steps, { units: "kg m**-2", GRIB_stepType: "accum" }] });
  const tables = Object.entries({ csv, parquet }).flatMap(([format, write]) => [
    [`${format} sums`, write(sums, { unit: "mm" })],
    [`${format} rates`, write(rates, { unit: PER_SECOND })],
    [`${format} mm/h`, write(stepsOf(members, "hourly", step), { unit: "mm/h", more: stated("mean") })],
    [`${format} stated totals`, write(totals, { unit: "mm", more: ranged })],
    [`${format} bare totals`, write(totals, { unit: "mm" }), "--running-totals"],
    [`${format} stated buckets`, write(buckets, { unit: "mm", more: stated("sum") })],
    [`${format} bare buckets`, write(buckets, { unit: "mm" }), `--bucket ${bucket}h`],
  ]);
  const gribs = () => [
    ...Object.entries({ sums, totals, buckets }).map(([name, steps]) => [
      `grib ${name}`,
      grib(field("0.1.52", "sum"), steps),
    ]),
    ["grib rates", grib(field("0.1.7", "mean"), rates)],
    ["grib rates in buckets", grib(field("0.1.7", "mean"), bucketRates)],
  ];
  return [
    ...tables,
    ...Object.entries({ sums, totals, buckets }).map(([name, steps]) => [
      `netcdf ${name}`,
      bounded(steps, "mm", "sum"),
    ]),
    ["netcdf rates", bounded(rates, PER_SECOND, "mean")],
    ["netcdf rates with a step type", netcdf({ rain: [rates, { units: PER_SECOND, step_type: "avg" }] })],
    [
      "cfgrib rates in buckets",
      netcdf({ prate: [bucketRates, { units: PER_SECOND, GRIB_stepType: "avg" }] }),
      `--bucket ${bucket}h`,
    ],
    ["cfgrib totals", copied(totals), "--running-totals"],
    ["cfgrib buckets", copied(buckets), `--bucket ${bucket}h`],
    ...(HAS_ECCODES ? gribs() : []),
  ];
}

function levelForms(members, statistic, step) {
  const [steps, hours] = [step, 1].map((length) => stepsOf(members, statistic, length));
  const instants = hours.map((own) => ({ ...own, start: own.end }));
  const [method, GRIB_stepType] = { mean: ["mean", "avg"], max: ["maximum", "max"], min: ["minimum", "min"] }[
    statistic
  ];
  const ofInstants = statistic === "mean" ? "" : `--statistic ${statistic}`;
  return [
    ...Object.entries({ csv, parquet }).flatMap(([format, write]) => [
      [`${format} stated`, write(steps, { unit: "K", more: stated(statistic) })],
      [`${format} bare`, write(steps, { unit: "K" }), `--statistic ${statistic}`],
    ]),
    ["netcdf", netcdf({ t: [steps, { units: "K", cell_methods: `time: ${method}` }] }, { hasBounds: true })],
    ["cfgrib", netcdf({ t: [steps, { units: "K", GRIB_stepType }] })],
    ["netcdf instants", netcdf({ t: [instants, { units: "K", cell_methods: "time: point" }] }), ofInstants],
    ...(HAS_ECCODES ? [["grib", grib(field("0.0.0", statistic, 2), steps)]] : []),
    ...(HAS_ECCODES && step === 3
      ? [["grib instants", grib(field("0.0.0", undefined, 2), instants), ofInstants]]
      : []),
  ];
}

async function expectDailyTable(forms, [observed, ...members], statistic, units, turn) {
  const files = { "o.csv": gauge(observed, { name: `obs (${units})` }) };
  const near = (hours, end) => expect.closeTo(OF[statistic](hours.slice(end - 24, end)), 3);
  const expected = [24, 48].map((lead) => ({
    ...{ lead, units, statistic, period_hours: 24 },
    ...Object.fromEntries(
      ["obs", "m1", "m2"].map((name, j) => [name, near([observed, ...members][j], lead)]),
    ),
  }));
  const daily = "--period 24h --observations o.csv --format json";
  const tableOf = ({ stdout, stderr, status, warnings }) =>
    status === 0 ? { warnings, rows: JSON.parse(stdout).filter(({ lead }) => lead % 24 === 0) } : stderr;
  for (const [j, [name, content, flags = ""]] of forms.entries()) {
    const right = { warnings: [], rows: expected };
    expect(tableOf(await extract(content, `${flags} ${daily}`, files)), name).toMatchObject(right);
    const copy = `steps.${["csv", "parquet", "nc"][(j + turn) % 3]}`;
    expect((await extract(content, `${flags} --out ${copy}`)).warnings, name).toEqual([]);
    expect(tableOf(await run(`extract ${copy} ${daily}`)), `${name} by way of ${copy}`).toMatchObject(right);
  }
}

/** The hours of the gauge and of two members. */
const truth = (value) =>
  fc.array(fc.array(value, { minLength: HOURS, maxLength: HOURS }), { minLength: 3, maxLength: 3 });
const eighths = (min, max) => fc.integer({ min: 8 * min, max: 8 * max }).map((count) => count / 8);
const SETTINGS = { seed: 30, numRuns: 1, endOnFailure: true };
/** Each form goes through another of the three formats in each turn. */
const TURNS = [
  { turn: 0, step: 3, bucket: 6 },
  { turn: 1, step: 1, bucket: 3 },
  { turn: 2, step: 6, bucket: 24 },
];

test.each(TURNS)(
  "rain in steps of $step h and buckets of $bucket h gives its daily sums",
  async ({ turn, step, bucket }) => {
    const showers = truth(fc.oneof(fc.constant(0), eighths(0, 9)));
    const holds = (hours) =>
      expectDailyTable(rainForms(hours.slice(1), step, bucket), hours, "sum", "mm", turn);
    await fc.assert(fc.asyncProperty(showers, holds), { ...SETTINGS, seed: SETTINGS.seed + turn });
  },
);

test.each(["mean", "max", "min"].flatMap((statistic) => TURNS.map((own) => ({ ...own, statistic }))))(
  "a temperature's $statistic in steps of $step h gives that of the day",
  async ({ turn, step, statistic }) => {
    const holds = (hours) =>
      expectDailyTable(levelForms(hours.slice(1), statistic, step), hours, statistic, "K", turn);
    await fc.assert(fc.asyncProperty(truth(eighths(270, 300)), holds), {
      ...SETTINGS,
      seed: SETTINGS.seed + turn,
    });
  },
);
