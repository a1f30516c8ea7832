import type { TableLike } from "@tailcast/core";
import { checkTable } from "@tailcast/core/internal";
import { html } from "../page/html";
import { page, type ReportOptions } from "../page/page";
import { boardOf, type StationRisk } from "./board";
import type { Forecasts } from "./gauges";
import { layoutOf, meteograms } from "./meteograms";
import { riskMaps } from "./risk-map";
import { riskTable } from "./risk-table";
import { MORNING_STYLE } from "./style";
import { madeText, subjectOf } from "./subject";
import { contradictionWarnings, gapWarnings, openingOf, summaryOf, undueNotes } from "./summary";

/**
 * The result of `predict` on a table as the morning page: a sentence on the greatest risk, a table of all stations by
 * day, a map where their places are known, and meteograms. Pass `predict` the option `outlook: true` to get the body of
 * each distribution and the climate in those.
 */
export function predictionReport(
  given: TableLike,
  prediction: Forecasts,
  options: ReportOptions = {},
): string {
  const table = checkTable(given);
  if (table.rows === 0)
    return page(
      "forecast",
      { subject: madeText(options), opening: "No row was forecast.", body: [] },
      options,
    );
  const board = boardOf(table, prediction, options.units ?? table.units);
  const layout = layoutOf(board);
  const ids = new Map(layout.shown.map((station, i) => [station, `station-${i + 1}`]));
  const idOf = (station: StationRisk): string | undefined => ids.get(station);
  const parts = [riskTable(board, idOf), riskMaps(board, idOf)];
  return page(
    "forecast",
    {
      subject: subjectOf(board, options),
      opening: openingOf(board),
      body: [
        summaryOf(board),
        html`<div class="board">${board.isRegion ? parts.toReversed() : parts}</div>`,
        meteograms(board, layout, idOf),
      ],
      style: MORNING_STYLE,
      notes: [...undueNotes(board), ...prediction.notes],
      warnings: [
        ...gapWarnings(board),
        ...contradictionWarnings(board),
        ...(prediction.warnings ?? []),
        ...(prediction.fitWarnings ?? []).map(({ text }) => `The model was fitted with a warning: ${text}`),
      ],
    },
    options,
  );
}
