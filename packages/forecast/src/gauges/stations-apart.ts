import { median, medianAbsoluteDeviation } from "simple-statistics";
import { meanOf } from "../table/columns";
import { type BiasScale, recordBias } from "./bias";
import type { Series } from "./records";
import type { StationDays } from "./stretches";

/** In fewer days, one spell of weather can give any bias. */
const FEWEST_DAYS = 10;
/** Rain needs this many wet days on the larger side. One on which the gauge reads 0 says less of its unit, as dry spells have many. */
const FEWEST_WET_DAYS = 6;
const DRY_READING_WEIGHT = 0.2;
/** Rain can be overforecast tenfold for a fortnight, so its days and its wet days must add up to this many. */
const FEWEST_RAIN_DAYS = 32;
/** Among a thousand sound stations, chance takes none this many standard errors from the rest. */
const LEAST_ERRORS = 4.5;
/** With this many stations, their scatter shows how far terrain and exposure take a sound one from the rest. */
const FEWEST_FOR_SCATTER = 8;
/** A sound station lies within this many median absolute deviations of the rest: 3.4 standard deviations. */
const MOST_DEVIATIONS = 5;
/** From this share of the bias of another unit on, a station is worth a note: a factor of 2.2 for rain. */
const NOTED_SHARE = 0.4;

/** A station whose bias is unlike that of the others. */
export interface Apart {
  /** Whether it is too far off to be real. */
  readonly isFault: boolean;
  readonly bias: number;
  /** The median bias of the stations that agree with their forecasts, if there are others. */
  readonly usual?: number;
}

function hasEnoughRain({ obs, forecast }: Series, isObsLarger: boolean, wetDay: number): boolean {
  const weights = (isObsLarger ? obs : forecast).map((amount, day) => {
    if (amount < wetDay) return 0;
    return obs[day] > 0 ? 1 : DRY_READING_WEIGHT;
  });
  return meanOf(weights) * weights.length >= Math.max(FEWEST_WET_DAYS, FEWEST_RAIN_DAYS - weights.length);
}

/** The bias of a record that says enough. A gauge that only reads 0 is judged by its runs. */
function measured(
  { days, perDay }: StationDays,
  scale: BiasScale,
): ReturnType<typeof recordBias> | undefined {
  if (days.obs.length < FEWEST_DAYS) return undefined;
  const own = recordBias(days, scale);
  const isTelling = scale.wetDay === undefined || hasEnoughRain(days, own.bias > 0, scale.wetDay / perDay);
  return isTelling && own.bias > Number.NEGATIVE_INFINITY ? own : undefined;
}

/**
 * For each record, whether its bias sets it apart. It is a fault if it is that of another unit, against the forecasts
 * or against the other stations. Of two that disagree, the one that is further from its forecasts is at fault.
 */
export function stationsApart(records: readonly StationDays[], scale: BiasScale): (Apart | undefined)[] {
  const { expected, greatest } = scale;
  const all = records.map((record) => measured(record, scale));
  const known = all.flatMap((own) => (own && Number.isFinite(own.bias) ? own.bias : []));
  // How far a high quantile lies above the observations depends on the climate, so only the stations can tell.
  const isPlausible = (bias: number): boolean => (expected < 0 ? bias : Math.abs(bias)) <= greatest;
  const plausible = known.filter(isPlausible).sort((a, b) => Math.abs(a - expected) - Math.abs(b - expected));
  const usual = plausible.length > 2 ? median(plausible) : plausible.at(0);
  const scatter = plausible.length >= FEWEST_FOR_SCATTER ? medianAbsoluteDeviation(plausible) : 0;
  const limit = Math.max(greatest, MOST_DEVIATIONS * scatter);
  const isMostPlausible = 2 * plausible.length > known.length;
  return all.map((own) => {
    if (!own) return undefined;
    const { bias, error } = own;
    const gap = Math.abs(bias - (usual ?? 0));
    if (gap <= LEAST_ERRORS * error) return undefined;
    // Shelter or a rain shadow can make a sound gauge read far too little, so on that side it has the benefit of the doubt.
    const doubt = bias < (usual ?? 0) ? error : 0;
    const isFault =
      gap - doubt > limit || (!isPlausible(bias + doubt) && (!isMostPlausible || scatter === 0));
    return isFault || gap > NOTED_SHARE * greatest ? { isFault, bias, usual } : undefined;
  });
}
