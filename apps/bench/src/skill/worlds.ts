import { createRandom, deriveSeed, type ForecastTable, type Variable } from "@tailcast/core";
import { DAY, DAYS_PER_YEAR } from "@tailcast/core/internal";
import { randomNormal } from "d3-random";

/** The size of a simulated archive. Its faults are drawn from the seed. */
export interface World {
  readonly variable: Exclude<Variable, "other">;
  readonly stations: number;
  readonly runs: number;
  /** The days from one run to the next. */
  readonly every: number;
  /** The leads are 1, 2 and so on days. */
  readonly leads: number;
  /** With 1, the table has a single forecast. */
  readonly members: number;
  /** The share of the variance of the stations' faults that has a pattern in space. */
  readonly pattern: number;
  readonly seed: number;
  /** From 1 on, the forecasts are those of another weather model for the same weather, with its own jumps and stations' biases. */
  readonly model?: number;
}

/** The stations lie in a square of this many degrees, up to this height. */
const AREA = { south: 45, west: 5, degrees: 5, metres: 1500 };
/** A pattern in space is the sum of this many plane waves. */
const WAVES = 12;
const FIRST_DAY = Date.UTC(2015, 0, 1);

/** How standard normal weather becomes each variable, and how much of it lasts from day to day. */
const VARIABLES = {
  precipitation: { of: (z: number) => (z <= 0 ? 0 : 37 * Math.expm1(0.054 * z * (1 + z))), lasting: 0.35 },
  wind: { of: (z: number) => Math.max(0, 2.5 + 0.6 * z) ** 2, lasting: 0.5 },
  temperature: { of: (z: number) => 10 + 4 * z, lasting: 0.75 },
  flow: { of: (z: number) => 30 * Math.exp(0.7 * z), lasting: 0.95 },
};

type Draw = () => number;

/** The faults of a forecasting system, in sds of the weather. */
function drawFaults({ variable }: World, uniform: (low: number, high: number) => number) {
  const isFlow = variable === "flow";
  const hasLevels = isFlow || variable === "temperature";
  return {
    seasonSwing: hasLevels ? uniform(0.7, 1.6) : uniform(0.1, 0.5),
    climates: hasLevels ? uniform(0.4, 1.2) : uniform(0.05, 0.3),
    /** The sd of what one more day of lead cannot foresee, and how much its logarithm varies from day to day. */
    surprise: isFlow ? uniform(0.05, 0.15) : uniform(0.15, 0.3),
    moods: uniform(0.1, 0.5),
    /** The share of the variance of weather and errors that all stations share. */
    shared: uniform(0.1, 0.5),
    gaugeNoise: isFlow ? uniform(0.01, 0.05) : uniform(0.15, 0.35),
    runNoise: uniform(0.2, 0.8),
    /** The share of the weather that is forecast a day early. */
    early: uniform(0, 0.15),
    lastingError: uniform(0, 0.25),
    drift: uniform(0, 0.15),
    bias: uniform(-0.3, 0.3),
    seasonalBias: uniform(0, 0.2),
    stationBias: uniform(0.05, 0.35),
    slope: uniform(0.85, 1.1),
    spreadShare: uniform(0.4, 1),
    /** How much the log size of errors varies over weeks, unknown to the members. */
    unrest: uniform(0.05, 0.35),
    /** A river rises faster than it falls, and a shower is missed more often than it is made up. */
    skew: isFlow ? uniform(0.3, 0.7) : uniform(-0.2, 0.3),
    /** The mm by which the members drizzle. */
    drizzle: variable === "precipitation" ? uniform(0, 0.8) : 0,
  };
}

/** A standard normal series in which each day keeps some of the day before. */
function series(days: number, lasting: number, normal: Draw): Float64Array {
  const values = new Float64Array(days);
  for (let day = 0; day < days; day++)
    values[day] = day === 0 ? normal() : lasting * values[day - 1] + Math.sqrt(1 - lasting ** 2) * normal();
  return values;
}

interface Site {
  readonly lat: number;
  readonly lon: number;
  readonly height: number;
}

/** A standard normal value for each site, of which a share varies smoothly with place and height. */
function field(sites: readonly Site[], pattern: number, normal: Draw, random: Draw): number[] {
  const waves = Array.from({ length: WAVES }, () => [normal(), normal(), normal(), 2 * Math.PI * random()]);
  return sites.map(({ lat, lon, height }) => {
    const smooth = waves.reduce(
      (total, [north, east, up, phase]) =>
        total + Math.cos(north * lat + east * lon + (2 * up * height) / AREA.metres + phase),
      0,
    );
    return Math.sqrt((2 * pattern) / WAVES) * smooth + Math.sqrt(1 - pattern) * normal();
  });
}

/**
 * A simulated archive with the faults of real ones: biases by station and season, a bias that drifts, errors that last
 * and that stations share, runs that jump, weather that comes late, too little spread, and gauges with heavy tails.
 */
export function simulateWorld(world: World): ForecastTable {
  const { variable, stations, runs, every, leads, members, pattern, seed, model = 0 } = world;
  const random = createRandom(deriveSeed(seed, "world"));
  const normal = randomNormal.source(random)();
  const faults = drawFaults(world, (low, high) => low + (high - low) * random());
  const { of, lasting } = VARIABLES[variable];
  const days = runs * every + leads + 1;
  const sites = Array.from({ length: stations }, () => ({
    lat: AREA.south + AREA.degrees * random(),
    lon: AREA.west + AREA.degrees * random(),
    height: AREA.metres * random() ** 2,
  }));
  const [climates, firstBiases, noises] = [0, 1, 2].map(() => field(sites, pattern, normal, random));
  const everywhere = (kept: number): Float64Array[] => {
    const common = series(days, kept, normal);
    return sites.map(() =>
      series(days, kept, normal).map(
        (own, day) => Math.sqrt(faults.shared) * common[day] + Math.sqrt(1 - faults.shared) * own,
      ),
    );
  };
  const kept = [lasting, 0.5, Math.max(0.6, lasting), 0.995, 0.97];
  const [foreseen, moods, lastingErrors, drifts, unrests] = kept.map(everywhere);
  const byLead = (): Float64Array[][] => Array.from({ length: leads }, () => everywhere(0));
  const [surprises, firstJumps] = [byLead(), byLead()];
  const [start, phase] = [Math.floor(DAYS_PER_YEAR * random()), 2 * Math.PI * random()];
  const angleOf = (day: number): number => (2 * Math.PI * (start + day)) / DAYS_PER_YEAR;
  const surpriseOf = (s: number, day: number): number =>
    faults.surprise * Math.exp(faults.moods * moods[s][day]);

  const sizeOf = (s: number, day: number): number => Math.exp(faults.unrest * unrests[s][day]);
  const skewed = (z: number): number => Math.expm1(faults.skew * z - faults.skew ** 2 / 2) / faults.skew;

  /** What can be known of a day's weather so many days ahead. */
  function known(s: number, day: number, ahead: number): number {
    let z =
      faults.climates * climates[s] + faults.seasonSwing * Math.cos(angleOf(day)) + 0.85 * foreseen[s][day];
    for (let k = ahead; k < leads; k++)
      z += surpriseOf(s, day) * sizeOf(s, day) * skewed(surprises[k][s][day]);
    return z;
  }
  const observed = sites.map((_, s) =>
    Float64Array.from({ length: days }, (_, day) => {
      const noise = faults.gaugeNoise * Math.exp(0.25 * noises[s] + 0.35 * normal()) * normal();
      return of(known(s, day, 0) + sizeOf(s, day) * (noise + faults.lastingError * lastingErrors[s][day]));
    }),
  );

  const others = Array.from({ length: model }, () => ({
    biases: field(sites, pattern, normal, random),
    jumps: byLead(),
  }));
  const { biases, jumps } = others.at(-1) ?? { biases: firstBiases, jumps: firstJumps };
  const rows = runs * stations * leads;
  const [obs, time, lead, lat, lon, height, ...ensemble] = Array.from(
    { length: 6 + members },
    () => new Float64Array(rows),
  );
  const codes = new Int32Array(rows);
  for (let row = 0; row < rows; row++) {
    const ahead = 1 + (row % leads);
    const s = Math.floor(row / leads) % stations;
    const day = every * Math.floor(row / (leads * stations)) + ahead;
    const sd = surpriseOf(s, day) * Math.sqrt(ahead);
    const signal = (1 - faults.early) * known(s, day, ahead) + faults.early * known(s, day + 1, ahead);
    const bias =
      faults.bias +
      faults.stationBias * biases[s] +
      faults.seasonalBias * Math.cos(angleOf(day) + phase) +
      faults.drift * drifts[s][day];
    const centre = faults.slope * signal + bias + faults.runNoise * sd * jumps[ahead - 1][s][day];
    for (const member of ensemble) {
      const z = centre + faults.spreadShare * sd * skewed(normal());
      member[row] = of(z) + faults.drizzle / (1 + Math.exp(-3 * z));
    }
    [obs[row], time[row], lead[row]] = [observed[s][day], FIRST_DAY + (start + day) * DAY, 24 * ahead];
    [lat[row], lon[row], height[row], codes[row]] = [sites[s].lat, sites[s].lon, sites[s].height, s];
  }
  return {
    rows,
    obs,
    members: members > 1 ? ensemble : [],
    time,
    lead,
    station: { names: sites.map((_, s) => `S${String(s + 1).padStart(4, "0")}`), codes },
    numbers: new Map(Object.entries({ lat, lon, height, ...(members === 1 && { fcst: ensemble[0] }) })),
    texts: new Map(),
  };
}

/** Archives as users have them: a long one of one gauge, some years of a few, a season of many, and sparse reforecasts. */
const SHAPES = [
  { stations: 1, runs: 2400, every: 1, leads: 1 },
  { stations: 1, runs: 500, every: 1, leads: 3 },
  { stations: 4, runs: 900, every: 1, leads: 3 },
  { stations: 120, runs: 66, every: 1, leads: 1 },
  { stations: 60, runs: 48, every: 45, leads: 3 },
];

/** Every shape with every variable, so many times. */
export function worlds(repeats: number): World[] {
  const variables = Object.keys(VARIABLES) as World["variable"][];
  return Array.from({ length: repeats * SHAPES.length * variables.length }, (_, seed) => ({
    ...SHAPES[seed % SHAPES.length],
    variable: variables[Math.floor(seed / SHAPES.length) % variables.length],
    members: [11, 30, 11, 30, 11, 30, 1][seed % 7],
    pattern: 0.7,
    seed,
  }));
}
