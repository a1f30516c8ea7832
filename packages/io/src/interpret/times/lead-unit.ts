import { rangeOf } from "@tailcast/core/internal";
import type { Remarks } from "../../raw/remarks";
import { statesLeadUnit } from "../../spelling/lead";
import { quoted } from "../../spelling/wording";
import type { ColumnParser } from "../columns/column-parser";
import { distinctLeads } from "../periods/steps";

/** What bare numbers count where they are not hours, with the hours in each. pandas writes the last two. */
const UNITS = {
  days: 24,
  weeks: 168,
  minutes: 1 / 60,
  seconds: 1 / 3600,
  milliseconds: 1 / 3.6e6,
  nanoseconds: 1 / 3.6e12,
};

/** Spans that differ by less than a second are equal. */
const SLACK = 1 / 3600;

/** No weather forecast reaches beyond these hours, which are over two years. */
const LONGEST_LEAD = 20_000;

function hasOpenUnit(parser: ColumnParser, name: string): boolean {
  return !statesLeadUnit(name) && parser.firstText(name) < 0;
}

/** The leads in hours, where bare numbers prove to count another unit. `spans` run from the issue to the valid times. */
export function leadsByTimes(
  parser: ColumnParser,
  name: string,
  { lead, spans }: { lead: Float64Array; spans: Float64Array },
  remarks: Remarks,
): Float64Array {
  const fits = (hours: number): boolean =>
    lead.every((count, row) => Math.abs(count * hours - spans[row]) < SLACK);
  if (!hasOpenUnit(parser, name) || fits(1) || fits(0)) return lead;
  const [unit] = Object.entries(UNITS).find(([, hours]) => fits(hours)) ?? [];
  if (unit === undefined) return lead;
  remarks.note("lead-unit-shown", `the issue and valid times show that ${quoted(name)} counts ${unit}`, {
    column: name,
    unit,
  });
  return spans;
}

/** Warns if bare numbers, from which valid times are worked out, are unlikely as hours. */
export function doubtLeadUnit(
  parser: ColumnParser,
  name: string,
  lead: Float64Array,
  isFromDates: boolean,
  remarks: Remarks,
): void {
  if (!hasOpenUnit(parser, name)) return;
  const [, longest] = rangeOf(lead);
  const [shortest] = distinctLeads(lead).filter((hours) => hours > 0);
  const mayBeDays = isFromDates && shortest <= 1 && longest < 24;
  if (!mayBeDays && longest <= LONGEST_LEAD) return;
  const unit = mayBeDays ? "days" : "seconds";
  remarks.warn(
    "lead-unit-doubtful",
    `${quoted(name)} is taken to count hours, up to ${longest}, but may count ${unit}; say which in its name, as in lead_${unit} or lead_hours`,
    { column: name, unit },
  );
}
