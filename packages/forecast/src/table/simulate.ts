import { createRandom, DEFAULT_SEED, deriveSeed, type ForecastTable, TailcastError } from "@tailcast/core";
import { checkCount, DAY, DAYS_PER_YEAR, ignoredOptions, withRemarks } from "@tailcast/core/internal";
import { randomNormal } from "d3-random";
import { parseSeason } from "./season";

/** The size and seed of a simulated data set. */
export interface SimulationOptions {
  /** 3 by default. */
  readonly stations?: number;
  /** Lead times in hours; 24, 72 and 120 by default. */
  readonly leads?: readonly number[];
  /** Calendar years, from 2015 on; 5 by default. */
  readonly years?: number;
  /** 51 by default. */
  readonly members?: number;
  readonly seed?: number;
  /** The first and last day to keep, as `MM-DD:MM-DD` or apart. It may span New Year. The whole year by default. */
  readonly season?: string | { readonly from: string; readonly to: string };
}

/** Any year would do; a fixed one keeps the data the same whenever they are made. */
const FIRST_YEAR = 2015;
/** The correlation of one day's weather with the next: wet and dry spells last a few days. */
const PERSISTENCE = 0.45;
/** The correlation of the weather at two stations, as within one small country. */
const STATION_CORRELATION = 0.6;
/** The correlation of forecast and weather at lead 0: short of 1, as a gauge is not a grid box. */
const FIRST_SKILL = 0.93;
/** The hours in which that correlation falls by a factor e, which leaves little skill after two weeks. */
const SKILL_HOURS = 300;
/** The ensemble's spread as a share of the right one. The top of 51 members is then passed 3 times too often. */
const SPREAD_SHARE = 0.7;
/** The scale of wet-day rain in mm, which gives about 750 mm a year, as in a temperate lowland. */
const RAIN_SCALE = 4.5;
/** The extreme value index of the rain, as is usual for daily totals. */
const TAIL_INDEX = 0.12;
/** Rain is this much heavier in mid-July and lighter in mid-January, as where summers bring showers. */
const SEASON_SWING = 0.25;
const WETTEST_DAY_OF_YEAR = 196;
/** The standard deviation of a station's log rain scale: climates differ, but can be pooled. */
const STATION_VARIATION = 0.1;
/** Numbers in a table, 4 GB of them: more would exhaust a common computer's memory. */
const MOST_VALUES = 500_000_000;
/** Keeps every date within four-digit years, which ISO times need. */
const MOST_YEARS = 10_000 - FIRST_YEAR;

/**
 * Rain in units of its scale, from standard normal weather: none below 0, and above it a
 * generalised Pareto amount. The quadratic is roughly -log P(Z > weather | Z > 0), a standard
 * exponential, but rises more slowly from 0 so that drizzle is common.
 */
function rainOf(weather: number): number {
  return weather <= 0 ? 0 : Math.expm1(TAIL_INDEX * 0.45 * weather * (1 + weather)) / TAIL_INDEX;
}

/** A standard normal `signal` and independent `noise`, mixed to have the given correlation with it. */
function correlated(signal: number, noise: number, correlation: number): number {
  return correlation * signal + Math.sqrt(1 - correlation ** 2) * noise;
}

function calendarDays(years: number): number[] {
  const start = Date.UTC(FIRST_YEAR, 0, 1);
  const length = (Date.UTC(FIRST_YEAR + years, 0, 1) - start) / DAY;
  return Array.from({ length }, (_, day) => start + day * DAY);
}

function seasonFilter(season: SimulationOptions["season"]): (time: number) => boolean {
  if (!season) return () => true;
  return parseSeason(typeof season === "string" ? season : `${season.from}:${season.to}`);
}

function checkLeads(leads: readonly number[]): void {
  const areHours =
    typeof leads?.every === "function" && leads.every((lead) => Number.isFinite(lead) && lead >= 0);
  if (areHours && leads.length > 0 && new Set(leads).size === leads.length) return;
  throw new TailcastError(
    "BAD_OPTION",
    `leads must be distinct hours of 0 or more, such as 24,72, not "${leads}"`,
  );
}

function checkSize(rows: number, members: number): void {
  if (rows === 0) throw new TailcastError("BAD_OPTION", "the season has no day in these years; widen it");
  if (rows * members <= MOST_VALUES) return;
  throw new TailcastError(
    "LIMIT",
    `${rows} rows of ${members} members are over ${MOST_VALUES} values; ask for fewer stations, leads, years or members`,
  );
}

/**
 * Simulated daily rain in mm with its ensemble forecasts, by day, then station, then lead.
 *
 * The weather Z of a day and station is standard normal, persists from day to day and is partly
 * shared between stations. Rain is a rising function of it, zero on half the days. A forecast sees
 * a signal S whose correlation ρ with Z falls with lead time, so that Z given S is
 * N(ρS, 1 − ρ²). Members are drawn around ρS with too little spread, and become rain in the same way.
 */
export function simulateForecasts(options: SimulationOptions = {}): ForecastTable {
  const { stations = 3, leads = [24, 72, 120], years = 5, members = 51, seed = DEFAULT_SEED } = options;
  checkCount(stations, "stations");
  checkCount(members, "members");
  if (!Number.isSafeInteger(seed))
    throw new TailcastError("BAD_OPTION", `seed must be a whole number, not ${seed}`);
  checkLeads(leads);
  if (checkCount(years, "years") > MOST_YEARS) {
    throw new TailcastError("BAD_OPTION", `years must be at most ${MOST_YEARS}, not ${years}`);
  }
  const isKept = seasonFilter(options.season);
  const days = calendarDays(years);
  const rows = days.filter(isKept).length * stations * leads.length;
  checkSize(rows, members);

  // The weather has its own stream, so that it does not change with the leads or the members.
  const [weatherNoise, forecastNoise] = ["weather", "forecast"].map((stream) =>
    randomNormal.source(createRandom(deriveSeed(seed, stream)))(),
  );
  const column = (): Float64Array => new Float64Array(rows);
  const [obs, time, lead] = [column(), column(), column()];
  const ensemble = Array.from({ length: members }, column);
  const codes = new Int32Array(rows);
  const scales = Array.from(
    { length: stations },
    () => RAIN_SCALE * Math.exp(STATION_VARIATION * weatherNoise()),
  );
  const local = scales.map(() => weatherNoise());
  let regional = weatherNoise();
  let row = 0;
  for (const [day, validTime] of days.entries()) {
    regional = correlated(regional, weatherNoise(), PERSISTENCE);
    for (let s = 0; s < stations; s++) local[s] = correlated(local[s], weatherNoise(), PERSISTENCE);
    if (!isKept(validTime)) continue;
    const cycle = 1 + SEASON_SWING * Math.cos((2 * Math.PI * (day - WETTEST_DAY_OF_YEAR)) / DAYS_PER_YEAR);
    for (let s = 0; s < stations; s++) {
      const weather = correlated(regional, local[s], Math.sqrt(STATION_CORRELATION));
      const scale = cycle * scales[s];
      for (const hours of leads) {
        const skill = FIRST_SKILL * Math.exp(-hours / SKILL_HOURS);
        const centre = skill * correlated(weather, forecastNoise(), skill);
        const spread = SPREAD_SHARE * Math.sqrt(1 - skill ** 2);
        for (const member of ensemble) {
          member[row] = Math.round(100 * scale * rainOf(centre + spread * forecastNoise())) / 100;
        }
        obs[row] = Math.round(10 * scale * rainOf(weather)) / 10;
        time[row] = validTime;
        lead[row] = hours;
        codes[row++] = s;
      }
    }
  }
  const digits = Math.max(2, String(stations).length);
  const names = scales.map((_, s) => `S${String(s + 1).padStart(digits, "0")}`);
  const table: ForecastTable = {
    rows,
    obs,
    members: ensemble,
    time,
    station: { names, codes },
    lead,
    numbers: new Map(),
    texts: new Map(),
    units: "mm",
    keyNames: { time: "date", station: "station", lead: "lead" },
  };
  return withRemarks(
    table,
    ignoredOptions("simulateForecasts", options, ["stations", "leads", "years", "members", "seed", "season"]),
  );
}
