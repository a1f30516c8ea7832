import {
  beyondText,
  countText,
  decimalsText,
  digitsText,
  STATISTIC_WORDS,
  traitsOf,
} from "@tailcast/core/internal";
import type { ReturnLevels } from "@tailcast/forecast";
import { sentences } from "../page/format";
import { type Content, html } from "../page/html";
import { page, type ReportOptions, section, tableOf } from "../page/page";
import { levelFigure, type Plotted, thresholdFigure } from "./plots";

/** Kelvins need four digits to show a tenth of a degree. */
const DIGITS = 4;

function levelTable({ stations, confidence, units }: ReturnLevels): Content {
  const hasNames = stations[0].station !== undefined;
  const header = [
    ...(hasNames ? ["Station"] : []),
    ...stations[0].levels.map(({ years }) => countText(years, "year")),
    ...["Years observed", "Events", "Threshold", "Index"],
  ];
  const rows = stations.map(({ station, levels, years, events, threshold, index }) => [
    ...(hasNames ? [station] : []),
    ...levels.map(
      ({ amount, low, high }) =>
        html`<strong>${digitsText(amount, DIGITS)}</strong> (${digitsText(low, DIGITS)} to ${digitsText(high, DIGITS)})`,
    ),
    digitsText(years),
    events,
    threshold === undefined ? "yearly (GEV)" : digitsText(threshold, DIGITS),
    decimalsText(index, 2),
  ]);
  const caption = `Each level${units ? ` is in ${units}, and` : ""} has its ${digitsText(100 * confidence)}% confidence interval in brackets. An index above 0 is a heavy tail, and one below 0 a tail that ends. The levels assume that the climate has not changed over the record.`;
  return section("Return levels", tableOf(header, rows), html`<p class="caption">${caption}</p>`);
}

function openingOf({ stations, side, units }: ReturnLevels): string {
  const [{ station, levels }] = stations;
  const parts = levels.map(
    ({ years, amount }) =>
      `${digitsText(amount, DIGITS)}${units ? ` ${units}` : ""} once in ${countText(years, "year")}`,
  );
  return sentences(
    `${station === undefined ? "The record has" : `Station ${station} has`} ${beyondText(side)} ${parts.join(", ")}, on average.`,
    stations.length > 1 && `The table has all ${countText(stations.length, "station")}.`,
  );
}

/**
 * The result of `returnLevels` as one HTML page that works offline: the levels with their intervals, and for the stations
 * that were given `plots`, the return level plot and the choice of threshold.
 */
export function returnLevelReport(given: ReturnLevels, options: ReportOptions = {}): string {
  const result = { ...given, units: options.units ?? given.units };
  const { stations, variable, period, side } = result;
  const plotted = stations.filter((own): own is Plotted => own.plots !== undefined);
  const { isUnknown, statistic } = traitsOf(variable);
  const span =
    period === undefined ? "" : `, as ${STATISTIC_WORDS[result.statistic ?? statistic]} over ${period} h`;
  const some =
    plotted.length < stations.length &&
    html`<p class="caption">The plots are of the first ${countText(plotted.length, "station")}.</p>`;
  return page(
    "return levels",
    {
      subject: `${side === "above" ? "High" : "Low"} extremes of ${isUnknown ? "the record" : variable}${span}.`,
      opening: openingOf(result),
      body: [
        levelTable(result),
        plotted.length > 0 && [some, levelFigure(plotted, result), thresholdFigure(plotted, result)],
      ],
      notes: result.notes,
      warnings: result.warnings,
    },
    options,
  );
}
