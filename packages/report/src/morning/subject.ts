import { TailcastError } from "@tailcast/core";
import {
  distinctFinite,
  isExtreme,
  listText,
  rangeOf,
  STATISTIC_WORDS,
  say,
  traitsOf,
} from "@tailcast/core/internal";
import { sentences } from "../page/format";
import type { ReportOptions } from "../page/page";
import type { Board } from "./board";
import { dateText, instantText } from "./timeline";

/** More periods than this would bury the sentence. */
const MOST_PERIODS = 4;

function quantityText({ table, current, units, forecasts }: Board): string {
  const { parameter, obs } = table.input?.options ?? {};
  const { variable } = forecasts;
  const isNamed = variable !== undefined && !traitsOf(variable).isUnknown;
  const column = parameter ?? obs;
  const name = isNamed ? variable : column && `“${column}”`;
  const periods = distinctFinite(Float64Array.from(current.rows, (row) => table.period?.[row] || Number.NaN));
  const span = periods.length > 0 ? ` over ${listText(Array.from(periods, String), MOST_PERIODS)} h` : "";
  const statistic = table.input?.obsStatistic ?? table.statistic;
  const extreme = statistic && isExtreme(statistic) ? ` (${STATISTIC_WORDS[statistic]})` : "";
  return `Forecasts${name ? ` of ${name}` : ""}${extreme}${span}, in ${units ?? "the unit of the training data, which do not state it"}.`;
}

function issueText({ current, timeline }: Board): string {
  const { issued, issues, rows, isOlderRun } = current;
  if (issued === undefined || !issues) return "The issue time is not known.";
  // A named day has no hour from which to count its lead back.
  const when = (time: number): string =>
    timeline.namesDays ? `about ${dateText(time)}` : `at ${instantText(time)}`;
  const [earliest] = rangeOf(rows.filter((row) => !isOlderRun(row)).map((row) => issues[row]));
  return sentences(
    `The latest run was issued ${when(issued)}${timeline.namesDays ? ", going by its dates and lead times" : ""}.`,
    earliest < issued && `Times between its steps are from earlier runs, the first issued ${when(earliest)}.`,
  );
}

/** When the page was made, if that is given. */
export function madeText({ madeAt }: ReportOptions): string | undefined {
  if (madeAt === undefined) return undefined;
  const time = typeof madeAt === "number" || madeAt instanceof Date ? new Date(madeAt).getTime() : Number.NaN;
  if (Number.isNaN(time))
    throw new TailcastError(
      "BAD_OPTION",
      say`${{ option: "madeAt" }} must be a Date or milliseconds since 1970`,
    );
  return `This page was made at ${instantText(time)}.`;
}

/** What is forecast and in which unit, when it was issued, and when the page was made. */
export function subjectOf(board: Board, options: ReportOptions): string {
  return sentences(quantityText(board), issueText(board), madeText(options));
}
