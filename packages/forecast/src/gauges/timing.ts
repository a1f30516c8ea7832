import { DAY, HOUR, rangeOf, traitsOf } from "@tailcast/core/internal";
import { median } from "simple-statistics";
import type { Meaning, Series } from "./records";
import { type Stretch, stretchOf } from "./stretches";
import {
  type Contest,
  contestOf,
  type Products,
  productsOf,
  type Signals,
  signalsOf,
} from "./timing-contest";

/** A shift must change Fisher's z of the correlation by this much. Less is a forecast that is somewhat early or late. */
const LEAST_GAIN = 0.1;
/** The standard errors that a shift needs: in a record on its own, and in the best of its many stretches. */
const ALONE = { lead: 2.5, skill: 4 };
const IN_STRETCH = { lead: 5, skill: 4 };
/** Other stations show by how much a shift loses at a sound one. It must then do much better than there, within these bounds. */
const AMONG_OTHERS = { leastLead: 1, mostLead: 5, skill: 3 };
/** That margin is the greatest of so many normal errors for each station, and of no fewer than 500 in all. */
const DRAWS = { each: 5, fewest: 500 };
/** A stretch that holds this share of a record stands for all of it. */
const WHOLE_SHARE = 0.8;
/** No clock is further than this many hours from UTC. */
const FARTHEST_ZONE = 14;

/** Observations that fit better with some hours added to their times. */
export interface Shift extends Pick<Contest, "usual" | "shifted"> {
  readonly hours: number;
  /** Absent if it holds for the whole record. */
  readonly stretch?: Stretch;
}

/** How one shift does at one station. */
interface Trial {
  readonly products: Products;
  readonly whole: Contest;
  /** The stretch in which it wins, if it does in one. */
  readonly part?: Shift & { readonly share: number };
}

function isWon({ gain, lead, skill }: Contest, needed: Pick<Contest, "lead" | "skill">): boolean {
  return gain > LEAST_GAIN && lead > needed.lead && skill > needed.skill;
}

/** The places between which the shift gains most, by Kadane's algorithm. */
function bestStretch({ obs, forecast, shifted }: Signals): [from: number, to: number] {
  let [most, first, end] = [0, 0, 0];
  for (let i = 0, from = 0, gain = 0; i < obs.length; i++) {
    gain += forecast[i] * (shifted[i] - obs[i]);
    if (gain <= 0) {
      from = i + 1;
      gain = 0;
    } else if (gain > most) [most, first, end] = [gain, from, i + 1];
  }
  return [first, end];
}

function trialOf(signals: Signals): Trial {
  const products = productsOf(signals);
  const [from, to] = bestStretch(signals);
  const some = contestOf(productsOf(signals, from, to));
  const part = isWon(some, IN_STRETCH)
    ? {
        ...some,
        hours: signals.hours,
        stretch: stretchOf(signals, from, to),
        share: (to - from) / signals.time.length,
      }
    : undefined;
  return { products, whole: contestOf(products), part };
}

function stationShifts(trials: readonly Trial[], hours: number): (Shift | undefined)[] {
  const leads = trials.map(({ whole }) => whole.lead).filter(Number.isFinite);
  const usual = leads.length > 2 ? median(leads) : rangeOf(leads)[0];
  const margin = Math.sqrt(2 * Math.log(Math.max(DRAWS.fewest, DRAWS.each * leads.length)));
  const { leastLead, mostLead, skill } = AMONG_OTHERS;
  const needed =
    leads.length > 1 ? { lead: Math.min(mostLead, Math.max(leastLead, usual + margin)), skill } : ALONE;
  return trials.map(({ whole, part }) =>
    isWon(whole, needed) && (!part || part.share > WHOLE_SHARE) ? { ...whole, hours } : part,
  );
}

/** Moving all observations mends nothing if a station is on time, or if most were for a part of their records. */
function commonShift(trials: readonly Trial[], hours: number): Shift | undefined {
  const sums = new Float64Array(6);
  for (const { products } of trials) for (let k = 0; k < sums.length; k++) sums[k] += products.sums[k];
  // Stations share their weather, so together they count as the longest does.
  const all = contestOf({ sums, times: rangeOf(trials.map(({ products }) => products.times))[1] });
  const isAnyOnTime = trials.some(({ whole }) =>
    isWon({ ...whole, lead: -whole.lead, gain: -whole.gain }, ALONE),
  );
  const partial = trials.filter(({ part }) => part && part.share <= WHOLE_SHARE);
  const gains = trials.map(({ whole }) => whole.gain).filter(Number.isFinite);
  const isOfMost = 2 * gains.filter((gain) => gain > 0).length > gains.length;
  return isWon(all, ALONE) && isOfMost && !isAnyOnTime && 2 * partial.length <= trials.length
    ? { ...all, hours }
    : undefined;
}

/** The hours that mistakes add: a day, and where the steps could show them, those of a time zone. */
function likelyShifts(all: readonly Series[]): number[] {
  let step = DAY;
  for (const { time } of all)
    for (let i = 1; i < time.length; i++) step = Math.min(step, time[i] - time[i - 1]);
  const zones = Array.from({ length: FARTHEST_ZONE }, (_, i) => i + 1).filter(
    (hours) => (hours * HOUR) % step === 0,
  );
  return [24, ...zones].flatMap((hours) => [-hours, hours]);
}

function best(shifts: readonly (Shift | undefined)[]): Shift | undefined {
  return shifts.filter((shift) => shift !== undefined).sort((a, b) => b.shifted - a.shifted)[0];
}

/** The shift in time that all stations need together, if any, and the shift of a day that each needs on its own. */
export function shiftsOf(
  all: readonly Series[],
  meaning: Meaning,
): { common?: Shift; own: (Shift | undefined)[] } {
  const isRain = traitsOf(meaning.variable).hasDryDays === true;
  const results = likelyShifts(all).map((hours) => {
    const trials = all.map((series) => trialOf(signalsOf(series, hours, isRain)));
    return {
      common: commonShift(trials, hours),
      own: Math.abs(hours) === 24 ? stationShifts(trials, hours) : [],
    };
  });
  return {
    common: best(results.map(({ common }) => common)),
    own: all.map((_, s) => best(results.map(({ own }) => own[s]))),
  };
}
