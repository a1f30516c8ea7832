import type { Remark } from "@tailcast/core";
import {
  countText,
  DAY,
  digitsText,
  listText,
  note,
  say,
  traitsOf,
  UNIT_KINDS,
  unitWord,
  warning,
} from "@tailcast/core/internal";
import type { Finding } from "./findings";
import type { Meaning, Records } from "./records";
import type { Stretch } from "./stretches";

/** A gauge that fails each winter would otherwise fill a screen. */
const MOST_STRETCHES = 6;
/** A pair of units is named if their ratio is within this factor of the one that was found. */
const UNIT_SLACK = 1.6;

type Of<Fault> = Extract<Finding, { readonly fault: Fault }>;
type BiasFinding = Extract<Finding, { readonly bias: number }>;

/** A date, or without times the number of the row among those of its station and lead. */
function dayName(day: number, { hasTimes }: Meaning): string {
  return hasTimes ? new Date(day).toISOString().slice(0, 10) : `case ${day / DAY + 1}`;
}

function whenText(stretches: readonly Stretch[], meaning: Meaning): string {
  const texts = stretches.map(
    ([first, last]) => `from ${dayName(first, meaning)} to ${dayName(last, meaning)}`,
  );
  return listText(texts, MOST_STRETCHES);
}

function biasText(bias: number, { variable }: Meaning): string {
  if (traitsOf(variable).hasArbitraryZero)
    return `${digitsText(Math.abs(bias))} degrees ${bias < 0 ? "below" : "above"}`;
  return Number.isFinite(Math.exp(bias)) ? `${digitsText(Math.exp(bias), 2)} times` : "infinitely many times";
}

/** How the observations stand to their forecasts, and how others do. */
function comparisonText({ bias, others, stretches }: BiasFinding, meaning: Meaning): string {
  const forecasts = meaning.kind === "centre" ? "their forecasts" : "the forecast quantile";
  const own = `${whenText(stretches, meaning)} they are ${biasText(bias, meaning)} ${forecasts}`;
  if (!others) return own;
  return `${own}, against ${biasText(others.bias, meaning)} ${others.of === "times" ? "in the rest of the record" : "at other stations"}`;
}

/** The units of observations and forecasts whose mix-up would give the bias, if any would. */
function unitHint({ bias, others }: BiasFinding, { variable }: Meaning): string {
  const { unitKinds, hasArbitraryZero, isUnknown } = traitsOf(variable);
  if (hasArbitraryZero || isUnknown) return "";
  const [standard, ...rest] = UNIT_KINDS[unitKinds[0]].suspects;
  const pairs = rest.flatMap((unit) => [
    [unit, standard],
    [standard, unit],
  ]);
  const misfits = pairs.map(([ours, theirs]) =>
    Math.abs(Math.log(theirs.scale / ours.scale) - bias + (others?.bias ?? 0)),
  );
  const least = Math.min(...misfits);
  return least < Math.log(UNIT_SLACK)
    ? `, as if in ${pairs[misfits.indexOf(least)].map(unitWord).join(" against ")}`
    : "";
}

/** What all remarks have: ` at London` or nothing, and the values that name the station and the dates. */
interface Place {
  readonly at: string;
  readonly values: Remark["values"];
}

function stuckRemark(
  { value, days, stretches }: Of<"stuck">,
  { at, values }: Place,
  meaning: Meaning,
): Remark {
  const although =
    meaning.kind === "predictor"
      ? ""
      : `, although the forecasts were far from that on ${countText(days, "day")}`;
  return warning(
    "gauge-stuck",
    `the gauge${at} looks dead or stuck: its observations are all ${digitsText(value, 6)} ${whenText(stretches, meaning)}${although}; correct them, or leave them empty`,
    { ...values, value, days },
  );
}

function shiftRemark(
  { shift, stretches, isOfAll }: Of<"shifted">,
  { at, values }: Place,
  meaning: Meaning,
): Remark {
  const { hours, usual, shifted } = shift;
  const [off, those] = Math.abs(hours) === 24 ? ["a day", "the day"] : Array(2).fill(`${Math.abs(hours)} h`);
  const found = `the observations look ${off} off:${at} ${whenText(stretches, meaning)} the forecasts match those of ${those} ${hours > 0 ? "before" : "after"} better (correlation ${shifted.toFixed(2)} against ${usual.toFixed(2)})`;
  // The reader may have moved them already.
  const shiftObs = isOfAll ? hours + meaning.shift.hours : undefined;
  const byOption =
    shiftObs === 0 && meaning.shift.isOptional
      ? say`${found}; if so, leave out ${{ option: "shiftObs" }}`
      : say`${found}; if so, give ${{ option: "shiftObs", value: shiftObs }}`;
  const byHand = `${found}; if so, move them a day ${hours > 0 ? "later" : "earlier"} in the file, or leave them empty`;
  return warning("observations-look-shifted", isOfAll ? byOption : byHand, { ...values, hours, shiftObs });
}

function biasRemark(finding: BiasFinding, { at, values: place }: Place, meaning: Meaning): Remark {
  const { fault, bias, isOfAll } = finding;
  const comparison = comparisonText(finding, meaning);
  const values = traitsOf(meaning.variable).hasArbitraryZero
    ? { ...place, difference: bias }
    : { ...place, ratio: Math.min(Number.MAX_VALUE, Math.exp(bias)) };
  if (fault === "apart")
    return note(
      "station-apart",
      `the observations${at} stand apart: ${comparison}; that is taken as real`,
      values,
    );
  if (fault === "changed")
    return warning(
      "bias-changed",
      `the observations${at} have changed against their forecasts, as after a change of weather model or gauge: ${comparison}; keep only the part of the record that is like today`,
      values,
    );
  const found = `the observations${at} seem to be in another unit than their forecasts: ${comparison}${unitHint(finding, meaning)}`;
  const phrase = isOfAll
    ? say`${found}; if so, state the two with ${{ option: "obsUnits" }} and ${{ option: "units" }}`
    : `${found}; if so, convert the side that is wrong, or leave those observations empty`;
  return warning("units-differ", phrase, values);
}

/** Says where and when a finding holds, what shows it, and the way out. */
export function remarkOn(finding: Finding, { meaning, gauges }: Records): Remark {
  const station = finding.station ?? (gauges.length === 1 ? gauges[0].station : undefined);
  const everywhere = gauges.length > 1 ? ` at all ${gauges.length} stations` : "";
  const at = station === undefined ? everywhere : ` at ${station}`;
  const values = {
    ...(station !== undefined && { stations: [station] }),
    stretches: finding.stretches.map((stretch) => stretch.map((day) => dayName(day, meaning))),
  };
  switch (finding.fault) {
    case "stuck":
      return stuckRemark(finding, { at, values }, meaning);
    case "shifted":
      return shiftRemark(finding, { at, values }, meaning);
    case "wet": {
      const { factor } = finding;
      const text = `the observations${at} are ${digitsText(factor, 2)} times as wet as those of other stations; that is taken as real`;
      return note("station-apart", text, { ...values, factor });
    }
    default:
      return biasRemark(finding, { at, values }, meaning);
  }
}
