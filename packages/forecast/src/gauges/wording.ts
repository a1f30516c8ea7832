import type { Phrase, Remark } from "@tailcast/core";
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
import type { Shift } from "./timing";

/** A gauge that fails each winter would otherwise fill a screen. */
const MOST_STRETCHES = 6;
/** A pair of units is named if their ratio is within this factor of the one that was found. */
const UNIT_SLACK = 1.6;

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

function shiftText(
  { hours, usual, shifted }: Shift,
  stretches: readonly Stretch[],
  meaning: Meaning,
): string {
  const [off, those] = Math.abs(hours) === 24 ? ["a day", "the day"] : Array(2).fill(`${Math.abs(hours)} h`);
  return `look ${off} off: ${whenText(stretches, meaning)} the forecasts match those of ${those} ${hours > 0 ? "before" : "after"} better (correlation ${shifted.toFixed(2)} against ${usual.toFixed(2)})`;
}

/** The way to move all observations, which takes into account how far the reader has moved them already. */
function shiftAdvice(total: number, { shift }: Meaning): Phrase {
  return total === 0 && shift.isOptional
    ? say`leave out ${{ option: "shiftObs" }}`
    : say`give ${{ option: "shiftObs", value: total }}`;
}

/** Says where and when a finding holds, what shows it, and the way out. */
export function remarkOn(finding: Finding, { meaning, gauges }: Records): Remark {
  const station = finding.station ?? (gauges.length === 1 ? gauges[0].station : undefined);
  const everywhere = gauges.length > 1 ? ` at all ${gauges.length} stations` : "";
  const subject = `the observations${station === undefined ? everywhere : ` at ${station}`}`;
  const values = {
    stations: station === undefined ? undefined : [station],
    stretches: finding.stretches.map((stretch) => stretch.map((day) => dayName(day, meaning))),
  };
  if (finding.fault === "stuck") {
    const { value, days, stretches } = finding;
    const although =
      meaning.kind === "predictor"
        ? ""
        : `, although the forecasts were far from that on ${countText(days, "day")}`;
    return warning(
      "gauge-stuck",
      `${subject} look like those of a dead gauge: they are all ${digitsText(value, 6)} ${whenText(stretches, meaning)}${although}; correct them, or leave them empty`,
      { ...values, value, days },
    );
  }
  if (finding.fault === "shifted") {
    const { shift, isOfAll } = finding;
    const shiftObs = isOfAll ? shift.hours + meaning.shift.hours : undefined;
    const advice =
      shiftObs === undefined
        ? `move them a day ${shift.hours > 0 ? "later" : "earlier"} in the file, or leave them empty`
        : shiftAdvice(shiftObs, meaning);
    return warning(
      "observations-look-shifted",
      say`${subject} ${shiftText(shift, finding.stretches, meaning)}; if so, ${advice}`,
      {
        ...values,
        hours: shift.hours,
        shiftObs,
      },
    );
  }
  if (finding.fault === "wet")
    return note(
      "station-apart",
      `${subject} are ${digitsText(finding.factor, 2)} times as wet as those of other stations; that is taken as real`,
      { ...values, factor: finding.factor },
    );
  const comparison = comparisonText(finding, meaning);
  const size = traitsOf(meaning.variable).hasArbitraryZero
    ? { difference: finding.bias }
    : { ratio: Math.min(Number.MAX_VALUE, Math.exp(finding.bias)) };
  if (finding.fault === "apart")
    return note("station-apart", `${subject} stand apart: ${comparison}; that is taken as real`, {
      ...values,
      ...size,
    });
  if (finding.fault === "changed")
    return warning(
      "bias-changed",
      `${subject} have changed against their forecasts, as after a change of weather model or gauge: ${comparison}; keep only the part of the record that is like today`,
      { ...values, ...size },
    );
  const advice = finding.isOfAll
    ? say`state the two with ${{ option: "obsUnits" }} and ${{ option: "units" }}`
    : "convert the values that are, or leave those observations empty";
  return warning(
    "units-differ",
    say`${subject} seem to be in another unit than their forecasts: ${comparison}${unitHint(finding, meaning)}; if so, ${advice}`,
    { ...values, ...size },
  );
}
