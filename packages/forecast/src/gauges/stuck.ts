import { median, sum } from "simple-statistics";
import { type Meaning, wetDayOf } from "./records";
import { type StationDays, type Stretch, stretchOf } from "./stretches";

/** A run is named if a sound gauge would give it with a chance under e to the minus this, which is 1 in 10 million. */
const LEAST_SURPRISE = 16;
/** Days are not independent, so none is taken to repeat a value with a smaller chance than this. */
const LEAST_CHANCE = 0.15;
/** The chance where no gauge has shown its own. It is higher if the forecast is not one of the observations' centre. */
const CHANCES = { centre: 0.3, quantile: 0.8, predictor: 0.8 };
/** The other stations weigh as much as this many days of a station's own. */
const PRIOR_DAYS = 10;

/** A stretch in which the observations kept one value, and the number of its days on which they should not have. */
export interface StuckRun {
  readonly stretch: Stretch;
  readonly value: number;
  readonly days: number;
}

/** The days on which the forecast was far from a value, and those of them on which that value was observed. */
interface Experience {
  readonly isTelling: (day: number) => boolean;
  telling: number;
  repeats: number;
  /** Of the runs of the value that have a telling day, the share that has a second. A dead spell counts just once in it. */
  readonly persistence: number;
}

function experienceOf(
  { days: { obs, forecast }, perDay }: StationDays,
  value: number,
  meaning: Meaning,
): Experience {
  const least = (wetDayOf(meaning) ?? 0) / perDay;
  let total = 0;
  for (let day = 0; day < obs.length; day++) total += Math.abs(forecast[day] - value);
  const far = Math.max(least, total / obs.length / 2);
  const isTelling = (day: number): boolean =>
    meaning.kind === "predictor" || Math.abs(forecast[day] - value) > far;
  let [telling, repeats, firsts, seconds] = [0, 0, 0, 0];
  for (let day = 0, inRun = 0; day < obs.length; day++) {
    if (obs[day] !== value) inRun = 0;
    if (!isTelling(day)) continue;
    telling++;
    if (obs[day] !== value) continue;
    repeats++;
    inRun++;
    if (inRun === 1) firsts++;
    if (inRun === 2) seconds++;
  }
  return { isTelling, telling, repeats, persistence: seconds / (firsts + PRIOR_DAYS) };
}

/** The runs of one value that are long enough to be a surprise, as their first place and the one after their last. */
function longRuns(obs: Float64Array): [number, number][] {
  const runs: [number, number][] = [];
  for (let from = 0, to = 0; from < obs.length; from = to) {
    while (to < obs.length && obs[to] === obs[from]) to++;
    if ((to - from) * -Math.log(LEAST_CHANCE) > LEAST_SURPRISE) runs.push([from, to]);
  }
  return runs;
}

function stuckRunsOf(gauge: StationDays, meaning: Meaning, zeroChance: number): StuckRun[] {
  const { obs } = gauge.days;
  const known = new Map<number, Experience>();
  // A mere predictor cannot tell a dry season from a dead gauge.
  const isJudged = ([from, to]: [number, number]): boolean =>
    meaning.kind !== "predictor" || obs[from] !== 0 || to - from === obs.length;
  let open = longRuns(obs)
    .filter(isJudged)
    .map(([from, to]) => {
      const value = obs[from];
      const experience = known.get(value) ?? experienceOf(gauge, value, meaning);
      known.set(value, experience);
      const days = sum(Array.from({ length: to - from }, (_, i) => Number(experience.isTelling(from + i))));
      return { stretch: stretchOf(gauge.days, from, to), value, days, experience };
    });
  const found: StuckRun[] = [];
  // A run that is named no longer counts as experience, which may expose the next.
  for (;;) {
    const stuck = open.filter(({ value, days, experience: { telling, repeats, persistence } }) => {
      const prior = value === 0 ? zeroChance : CHANCES.centre;
      const chance = (repeats - days + PRIOR_DAYS * prior) / (telling - days + PRIOR_DAYS);
      return days * -Math.log(Math.max(LEAST_CHANCE, chance, persistence)) > LEAST_SURPRISE;
    });
    if (stuck.length === 0) return found.sort((a, b) => a.stretch[0] - b.stretch[0]);
    for (const { experience, ...run } of stuck) {
      experience.telling -= run.days;
      experience.repeats -= run.days;
      found.push(run);
    }
    open = open.filter((run) => !stuck.includes(run));
  }
}

/**
 * For each gauge, the stretches in which it kept one value v although the forecasts left it. A day is telling if its
 * forecast is over half as far from v as the station's forecasts are on average. If the gauge reads v on a share p of its
 * other telling days, a run with n of them has the chance pⁿ. So an arid site is judged by its own dry spells.
 */
export function stuckRuns(gauges: readonly StationDays[], meaning: Meaning): StuckRun[][] {
  const shares = gauges
    .map((gauge) => experienceOf(gauge, 0, meaning))
    .filter(({ telling, repeats }) => repeats < telling)
    .map(({ telling, repeats }) => repeats / telling);
  const zeroChance = shares.length > 1 ? median(shares) : CHANCES[meaning.kind];
  return gauges.map((gauge) => stuckRunsOf(gauge, meaning, zeroChance));
}
