import { beyondText, chanceName, chanceText, digitsText, isSameEvent, SIDES } from "@tailcast/core/internal";
import type { Evaluation, EventForecast, LargeEvent, WarningAdvice } from "@tailcast/forecast";
import { timeText } from "@tailcast/forecast/internal";
import type { Row } from "../page/csv";
import { captionOf } from "../page/figure";
import { sentences, tailOddsText } from "../page/format";
import { type Content, html } from "../page/html";
import { section, tableOf } from "../page/page";

/** An observation keeps the digits that a gauge gives. */
const OBSERVED_DIGITS = 5;

/** A method's forecasts at the shortest, a middle and the longest lead time. */
function shownForecasts({ forecasts }: LargeEvent, method: string): EventForecast[] {
  return forecasts
    .filter((own) => own.method === method)
    .filter((_, i, { length }) => [0, Math.floor((length - 1) / 2), length - 1].includes(i));
}

function chanceCell({ limits }: LargeEvent, { chances }: EventForecast, event: WarningAdvice): Content {
  const j = limits.findIndex((limit) => isSameEvent(limit, event));
  if (j < 0) return "";
  const text = chanceText(chances[j]);
  return limits[j].isPassed ? html`<strong>${text}*</strong>` : text;
}

function rowsOf({ time, station, observed, limits, forecasts }: LargeEvent): Row[] {
  return forecasts.map(({ method, lead, quantile, chances }) => ({
    time,
    station,
    observed,
    method,
    lead_hours: lead,
    ...(quantile && { [`q${quantile.level}`]: quantile.value }),
    ...Object.fromEntries(limits.map((limit, j) => [chanceName(limit), chances[j]])),
  }));
}

function sideSection(
  events: readonly LargeEvent[],
  advice: readonly WarningAdvice[],
  units?: string,
): Content {
  const [{ method, side }] = advice;
  const lines = events.flatMap((event) =>
    shownForecasts(event, method).map((forecast, i) => ({ event, forecast, isFirst: i === 0 })),
  );
  if (lines.length === 0) return undefined;
  const [
    {
      event: first,
      forecast: { lead, quantile },
    },
  ] = lines;
  const inUnits = units ? ` (${units})` : "";
  type Line = (typeof lines)[number];
  const columns: (false | [heading: string, cell: (line: Line) => Content])[] = [
    first.time !== undefined && [
      "Valid (UTC)",
      ({ event, isFirst }) => isFirst && timeText(Date.parse(event.time as string)),
    ],
    first.station !== undefined && ["Station", ({ event, isFirst }) => isFirst && event.station],
    [`Observed${inUnits}`, ({ event, isFirst }) => isFirst && digitsText(event.observed, OBSERVED_DIGITS)],
    lead !== undefined && ["Lead (h)", ({ forecast }) => forecast.lead],
    quantile !== undefined && [
      `${tailOddsText(quantile.level)}${inUnits}`,
      ({ forecast }) => digitsText(forecast.quantile?.value ?? Number.NaN),
    ],
    ...advice.map((own): [string, (line: Line) => Content] => [
      own.label ?? `${beyondText(side)} ${own.amount}`,
      ({ event, forecast }) => chanceCell(event, forecast, own),
    ]),
  ];
  const shown = columns.filter((column) => column !== false);
  const title = side === "below" ? "The lowest observations" : "The largest events";
  const caption = sentences(
    `The chances that ${method} had given for the most extreme observations. A star marks a threshold that the observation did pass.`,
    quantile && `Before the chances stands the quantile that was forecast at level ${quantile.level}.`,
    "These rows are chosen by their outcome, so even calibrated chances look small here. The download has every method and lead time.",
  );
  const table = tableOf(
    shown.map(([heading]) => heading),
    lines.map((line) => shown.map(([, cell]) => cell(line))),
  );
  return section(title, html`<figure>${table}${captionOf(title, caption, events.flatMap(rowsOf))}</figure>`);
}

/** For each side, the most extreme observations and what the advised method had forecast for them. */
export function largestEventSections(
  { largestEvents = [] }: Pick<Evaluation, "largestEvents">,
  advice: readonly WarningAdvice[],
  units?: string,
): Content {
  return SIDES.map((side) => {
    const own = advice.filter((event) => event.side === side);
    return (
      own.length > 0 &&
      sideSection(
        largestEvents.filter((event) => event.side === side),
        own,
        units,
      )
    );
  });
}
