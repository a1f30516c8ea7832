import { countText, levelText } from "@tailcast/core/internal";
import type { Row } from "../page/csv";
import { figure } from "../page/figure";
import { sentences } from "../page/format";
import { type Content, type Html, html } from "../page/html";
import { type Board, doubtsAt, highestOf, placeWord, type StationRisk } from "./board";
import { gaugesAt, hasForecast, thresholdText, valueText } from "./gauges";
import { meteogram } from "./meteogram";
import { type Frame, frameOf } from "./meteogram-frame";
import { legendOf } from "./meteogram-legend";

/** The page draws about this many boxes at most, for its size, and so between these many stations. */
const MOST_BOXES = 500;
const STATIONS = { fewest: 6, most: 96 };
/** Up to `slim` steps, six meteograms fit side by side, and up to `usual` three. */
const STEPS = { slim: 2, few: 5, usual: 16 };
const SLIM_WIDTH = 190;

/** How the meteograms are laid out. */
export interface Layout {
  /** The stations that get one: the most at risk, of those with a forecast. */
  readonly shown: readonly StationRisk[];
  readonly columns: number;
}

export function layoutOf(board: Board): Layout {
  const steps = board.stations.reduce((most, { rows }) => Math.max(most, rows.length), 1);
  const drawable = board.listed.filter(({ rows }) => rows.some((row) => hasForecast(board, row)));
  const fitting = steps <= STEPS.slim ? 6 : steps <= STEPS.usual ? 3 : 2;
  // A few boxes gain nothing from a whole desktop's width.
  const fewest = steps <= STEPS.slim ? 3 : steps <= STEPS.few ? 2 : 1;
  const columns = drawable.length > 3 ? fitting : Math.min(fitting, Math.max(fewest, drawable.length));
  // Two columns are drawn twice, for a phone and for a desktop.
  const affordable = Math.floor(MOST_BOXES / steps / (columns <= 2 ? 2 : 1) / fitting) * fitting;
  return {
    shown: drawable.slice(0, Math.max(STATIONS.fewest, Math.min(STATIONS.most, affordable))),
    columns,
  };
}

/** The station's highest chances, which also tell of a threshold beyond the axis. */
function remarkOf(board: Board, station: StationRisk): Html {
  const { units } = board;
  const parts = gaugesAt(board.gauges, station.anyRow).flatMap((gauge) => {
    const row = highestOf(station.rows, (own) => gauge.values[own]);
    if (row === undefined || !gauge.amountAt) return [];
    return `${valueText(gauge, gauge.values[row], units)} ${gauge.side === "above" ? "over" : "under"} ${thresholdText(gauge.amountAt(row), units)}`.replaceAll(
      " ",
      "\u00a0",
    );
  });
  return html`<div class="remark">${parts.join(", ")}</div>`;
}

function rowsOf(board: Board, { name, rows }: StationRisk, { quantiles }: Frame): Row[] {
  const { table, gauges, forecasts } = board;
  const rounded = (value: number | undefined): number | undefined => value && Number(value.toPrecision(5));
  const named = (prefix: string, columns: Frame["quantiles"], row: number): Row =>
    Object.fromEntries(columns.map(({ level, values }) => [prefix + levelText(level), rounded(values[row])]));
  return rows.map((row) => ({
    station: name,
    row: row < table.rows - (forecasts.absent?.length ?? 0) ? row + 1 : undefined,
    time: table.time && new Date(table.time[row]).toISOString(),
    lead_hours: table.lead?.[row],
    ...named("q", quantiles, row),
    ...named("climate_q", forecasts.outlook?.climate ?? [], row),
    ...Object.fromEntries(gauges.map((gauge) => [gauge.name, rounded(gauge.values[row])])),
    observed: table.obs?.[row],
    note: doubtsAt(board, row).join("; "),
  }));
}

/** A meteogram for each station of the layout, all on one scale. `idOf` names each for links. */
export function meteograms(
  board: Board,
  { shown, columns }: Layout,
  idOf: (station: StationRisk) => string | undefined,
): Content {
  if (shown.length === 0) return undefined;
  const frame = frameOf(board, shown);
  const panels = shown.map((station) => ({
    title: station.name ?? "Forecast",
    id: idOf(station),
    remark: remarkOf(board, station),
    plot: { ...meteogram(board, station, frame), ...(columns === 6 && { width: SLIM_WIDTH }) },
  }));
  const caption = sentences(
    shown.length < board.listed.length
      ? `These are the ${shown.length} most at risk of ${countText(board.listed.length, placeWord(board))}, on one scale. The table has them all.`
      : shown.length > 1 && `The ${placeWord(board)}s most at risk come first, and all have one scale.`,
    "Boxes are the calibrated forecast. Where they differ from the raw members, the model has corrected those.",
    board.forecasts.outlook &&
      !board.isRegion &&
      "The climate is what the station observed in training, in that month and the two beside it.",
    "A triangle marks a forecast, member or observation beyond the axis, and a question mark a doubtful or missing forecast.",
  );
  return figure({
    title: "Meteograms",
    preface: legendOf(board, frame),
    caption,
    panels,
    columns,
    rows: shown.flatMap((station) => rowsOf(board, station, frame)),
  });
}
