import { groupedBy, rangeOf, traitsOf } from "@tailcast/core/internal";
import { median, sum } from "simple-statistics";
import { meanOf } from "../table/columns";
import { type BiasScale, biasOf, biasScaleOf } from "./bias";
import { type BiasChanges, biasChanges } from "./bias-changes";
import type { Meaning, Records, Series } from "./records";
import { stationsApart } from "./stations-apart";
import { dailyMeans, type StationDays, type Stretch, seriesIn, stretchOf } from "./stretches";
import { type StuckRun, stuckRuns } from "./stuck";
import { type Shift, shiftsOf } from "./timing";

/** A fault is one of the whole table, and not of some gauges, if this share of the stations show it. */
const COMMON_SHARE = 0.75;
/** A station with this many times the rain of the median one is worth a note, even if its forecasts know that. */
const WET_FACTOR = 3;

/** Where observations and forecasts disagree, and how. Without a station, it holds for all. */
export type Finding = {
  readonly station?: string;
  readonly stretches: readonly Stretch[];
  /** Set if it holds for every observation, so that an option can mend it. */
  readonly isOfAll?: boolean;
} & (
  | { readonly fault: "stuck"; readonly value: number; readonly days: number }
  | { readonly fault: "shifted"; readonly shift: Shift }
  | { readonly fault: "wet"; readonly factor: number }
  | {
      readonly fault: "unit" | "changed" | "apart";
      readonly bias: number;
      /** The bias in the rest of the record, or at the other stations. */
      readonly others?: { readonly bias: number; readonly of: "times" | "stations" };
    }
);

function wholeStretch(stations: readonly StationDays[]): Stretch {
  return rangeOf(stations.flatMap(({ days }) => stretchOf(days)));
}

function changeFinding(
  fault: "unit" | "changed",
  { station, days }: Omit<StationDays, "perDay">,
  stretches: readonly Stretch[],
  scale: BiasScale,
): Finding[] {
  if (stretches.length === 0) return [];
  const [bias, rest] = [true, false].map((isInside) => biasOf(seriesIn(days, stretches, isInside), scale));
  return [{ fault, station, stretches, bias, others: { bias: rest, of: "times" } }];
}

/** Whether most stations that have days on both sides show at least half of a change that all of them show together. */
function isCommon(
  stretches: readonly Stretch[],
  pool: Series,
  stations: readonly StationDays[],
  scale: BiasScale,
): boolean {
  const gapOf = (days: Series): number =>
    biasOf(seriesIn(days, stretches), scale) - biasOf(seriesIn(days, stretches, false), scale);
  const whole = gapOf(pool);
  const shares = stations.map(({ days }) => gapOf(days) / whole).filter((share) => !Number.isNaN(share));
  return shares.length > 1 && shares.filter((share) => share > 0.5).length >= COMMON_SHARE * shares.length;
}

/** One kind of change: that of all stations together if they share it, and those of single ones besides. */
function changesOfKind(
  fault: "unit" | "changed",
  stations: readonly StationDays[],
  scale: BiasScale,
): { findings: Finding[]; rest: StationDays[] } {
  const kind: keyof BiasChanges = fault === "unit" ? "units" : "changed";
  const pool = dailyMeans(stations.length > 1 ? stations.map(({ days }) => days) : []);
  const pooled = biasChanges(pool, scale)[kind];
  const common = pooled.length > 0 && isCommon(pooled, pool, stations, scale) ? pooled : [];
  const findings = changeFinding(fault, { days: pool }, common, scale);
  const rest = stations.map(({ station, days: all, perDay }) => {
    const days = seriesIn(all, common, false);
    const own = biasChanges(days, scale, stations.length)[kind];
    findings.push(...changeFinding(fault, { station, days }, own, scale));
    return { station, days: seriesIn(days, own, false), perDay };
  });
  return { findings, rest: rest.filter(({ days }) => days.time.length > 0) };
}

function wetFindings(stations: readonly StationDays[]): Finding[] {
  const means = stations.map(({ days }) => meanOf(days.obs));
  const usual = means.length > 2 ? median(means) : Math.min(...means);
  return stations.flatMap(({ station, days }, s) =>
    usual > 0 && means[s] > WET_FACTOR * usual
      ? { fault: "wet", station, stretches: [stretchOf(days)], factor: means[s] / usual }
      : [],
  );
}

/** Stretches in another unit go first, then stations in one, and what is left is searched for smaller changes. */
function sizeFindings(stations: readonly StationDays[], meaning: Meaning): Finding[] {
  const scale = biasScaleOf(meaning);
  const units = changesOfKind("unit", stations, scale);
  const verdicts = stationsApart(units.rest, scale);
  const apart = units.rest.flatMap(({ station, days }, s): Finding[] => {
    const verdict = verdicts[s];
    if (!verdict) return [];
    const { isFault, bias, usual } = verdict;
    const others = usual === undefined ? undefined : ({ bias: usual, of: "stations" } as const);
    return [{ fault: isFault ? "unit" : "apart", station, stretches: [stretchOf(days)], bias, others }];
  });
  const sound = units.rest.filter((_, s) => !verdicts[s]?.isFault);
  const faults = verdicts.flatMap((verdict) => (verdict?.isFault ? verdict : []));
  const isAllOff = faults.every(({ bias, usual }) => usual === undefined && bias * faults[0].bias > 0);
  if (faults.length >= COMMON_SHARE * stations.length && isAllOff && units.findings.length === 0) {
    const stretches = [wholeStretch(stations)];
    // The middle one, as `median` cannot take the infinite bias of forecasts that are all 0.
    const { bias } = faults.toSorted((a, b) => a.bias - b.bias)[faults.length >> 1];
    return [{ fault: "unit", stretches, bias, isOfAll: true }];
  }
  const changed = meaning.hasTimes ? changesOfKind("changed", sound, scale).findings : [];
  const wet = traitsOf(meaning.variable).hasDryDays ? wetFindings(sound) : [];
  const isNamed = ({ station }: Finding): boolean => apart.some((own) => own.station === station);
  return [...units.findings, ...apart, ...changed, ...wet.filter((own) => !isNamed(own))];
}

function shiftFindings(stations: readonly (Series & StationDays)[], meaning: Meaning): Finding[] {
  const { common, own } = shiftsOf(stations, meaning);
  if (common)
    return [{ fault: "shifted", stretches: [wholeStretch(stations)], shift: common, isOfAll: true }];
  return stations.flatMap(({ station, days }, s) => {
    const shift = own[s];
    return shift ? { fault: "shifted", station, stretches: [shift.stretch ?? stretchOf(days)], shift } : [];
  });
}

/** One finding for each value that a gauge was stuck at. */
function stuckFindings(runs: readonly StuckRun[], station: string | undefined): Finding[] {
  return Array.from(
    groupedBy(runs, ({ value }) => value),
    ([value, own]) => ({
      fault: "stuck",
      station,
      stretches: own.map(({ stretch }) => stretch),
      value,
      days: sum(own.map(({ days }) => days)),
    }),
  );
}

/** Each way in which the observations disagree with their forecasts. A stretch that is stuck is judged no further. */
export function findingsIn({ gauges: all, meaning }: Records): Finding[] {
  const gauges = all.filter(({ time }) => time.length > 0);
  const daily = gauges.map((gauge) => {
    const days = dailyMeans([gauge]);
    return { station: gauge.station, days, perDay: gauge.time.length / days.time.length };
  });
  const runs = stuckRuns(daily, meaning);
  const stuck = runs.flatMap((own, g) => stuckFindings(own, gauges[g].station));
  const live = gauges
    .map((gauge, g) => {
      const dead = runs[g].map(({ stretch }) => stretch);
      return { ...daily[g], ...seriesIn(gauge, dead, false), days: seriesIn(daily[g].days, dead, false) };
    })
    .filter(({ time }) => time.length > 0);
  if (live.length === 0) return stuck;
  return [
    ...stuck,
    ...(meaning.kind === "predictor" ? [] : sizeFindings(live, meaning)),
    ...(meaning.hasTimes ? shiftFindings(live, meaning) : []),
  ];
}
