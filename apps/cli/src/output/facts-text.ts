import type { Basis, Fact, Facts } from "@tailcast/io";

const HOW: Record<Basis, string> = {
  option: "as a flag says",
  file: "as the file says",
  model: "as in the model's training data",
  data: "as the data show",
  assumed: "by assumption",
};

const TIMES = { valid: "valid times", issue: "issue times", both: "issue and valid times" };

function periodsText(hours: readonly number[]): string {
  return hours
    .map((length) => (length === 0 ? "an instant" : `${Number(length.toPrecision(4))} h`))
    .join(" or ");
}

function factText<Value>(fact: Fact<Value> | null, spell: (value: Value) => string): string {
  return fact ? `${spell(fact.value)}, ${HOW[fact.basis]}` : "not known";
}

/** A label and a text for what the values mean, each with how it was settled. */
export function factRows(facts: Facts): string[][] {
  return [
    ["forecast unit", factText(facts.units, String)],
    ["observed unit", factText(facts.obsUnits, String)],
    ["forecast period", factText(facts.period, periodsText)],
    ...(facts.obsPeriod ? [["observed period", factText(facts.obsPeriod, periodsText)]] : []),
    ...(facts.statistic ? [["statistic", factText(facts.statistic, String)]] : []),
    ...(facts.obsStatistic ? [["observed statistic", factText(facts.obsStatistic, String)]] : []),
    ...(facts.time ? [["times given", factText(facts.time, (value) => TIMES[value])]] : []),
    ...(facts.station ? [["stations go by", factText(facts.station, String)]] : []),
  ];
}
