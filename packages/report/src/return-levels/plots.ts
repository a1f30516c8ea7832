import { areaY, dot, line, ruleX, ruleY } from "@observablehq/plot";
import { digitsText, rangeOf } from "@tailcast/core/internal";
import type { ReturnLevelPlots, ReturnLevels, StationLevels } from "@tailcast/forecast";
import { figure, type Panel } from "../page/figure";
import { withUnits } from "../page/format";
import type { Content } from "../page/html";
import { COLOURS } from "../page/line-styles";
import { BAND, clipTo, type Domain } from "../page/marks";

/** A band may reach this many times the range of the curve and the events past them, so that those stay legible. */
const BAND_ROOM = 0.5;
/** No tail of weather lies outside these indices, though a band of few events may. */
const INDEX_AXIS: Domain = [-1, 1];
const CURVE = { stroke: COLOURS.blue, strokeWidth: 2 };

/** A station that has plots. */
export type Plotted = StationLevels & { readonly plots: ReturnLevelPlots };

function levelPanel({ station, plots: { curve, events } }: Plotted, units?: string): Panel {
  const [least, greatest] = rangeOf([...curve, ...events].map(({ amount }) => amount));
  const room = BAND_ROOM * (greatest - least);
  const clip = clipTo([least - room, greatest + room]);
  const [first, last] = rangeOf(curve.map(({ years }) => years));
  return {
    title: station ?? "Return levels",
    plot: {
      x: {
        type: "log",
        inset: 8,
        label: "Return period (years)",
        ticks: [1, 10, 100, 1000, 10_000].filter((years) => years >= first && years <= last),
        tickFormat: "~f",
      },
      y: { label: withUnits("Level", units), nice: true },
      marks: [
        areaY(curve, { x: "years", y1: ({ low }) => clip(low), y2: ({ high }) => clip(high), ...BAND }),
        dot(events, { x: "years", y: "amount", r: 2.2, stroke: COLOURS.black, strokeWidth: 1 }),
        line(curve, { x: "years", y: "amount", ...CURVE }),
      ],
    },
  };
}

export function levelFigure(stations: readonly Plotted[], { units, confidence }: ReturnLevels): Content {
  return figure({
    title: "Return level plot",
    caption: `The line is the fitted return level, and the band its ${digitsText(100 * confidence)}% confidence interval, cut off where it would swamp the plot. Each circle is an observed event at its empirical return period. The circles should follow the line, though the last few are rough.`,
    panels: stations.map((own) => levelPanel(own, units)),
    rows: stations.flatMap(({ station, plots }) => [
      ...plots.curve.map((point) => ({ station, kind: "fit", ...point })),
      ...plots.events.map((point) => ({ station, kind: "event", ...point })),
    ]),
  });
}

function stabilityPanels(
  { station, threshold, levels, plots: { stability } }: Plotted,
  units?: string,
): Panel[] {
  const longest = levels[levels.length - 1];
  const x = { label: withUnits("Threshold", units), inset: 8 };
  const chosen = ruleX([threshold], { stroke: COLOURS.black, strokeDasharray: "4 3" });
  const clip = clipTo(INDEX_AXIS);
  const named = (title: string): string =>
    station === undefined ? title : `${station}: ${title.toLowerCase()}`;
  return [
    {
      title: named("Extreme value index"),
      plot: {
        x,
        y: { label: "Index", nice: true },
        marks: [
          areaY(stability, {
            x: "threshold",
            y1: ({ low }) => clip(low),
            y2: ({ high }) => clip(high),
            ...BAND,
          }),
          ruleY([0], { stroke: COLOURS.grey }),
          line(stability, { x: "threshold", y: ({ index }) => clip(index), ...CURVE }),
          chosen,
        ],
      },
    },
    {
      title: named(`${longest.years}-year level`),
      plot: {
        x,
        y: { label: withUnits("Level", units), nice: true },
        marks: [
          ruleY([longest.low, longest.high].filter(Number.isFinite), {
            stroke: COLOURS.grey,
            strokeDasharray: "2 3",
          }),
          line(stability, { x: "threshold", y: "amount", ...CURVE }),
          chosen,
        ],
      },
    },
  ];
}

export function thresholdFigure(all: readonly Plotted[], { units }: ReturnLevels): Content {
  const stations = all.filter(({ plots }) => plots.stability.length > 1);
  if (stations.length === 0) return undefined;
  return figure({
    title: "Choice of threshold",
    caption:
      "The fit at other thresholds. The dashed upright line is the one that was used. From there to more extreme ones, the index should stay level within its band, and the return level between the dotted ends of its interval. If they drift, choose a more extreme threshold.",
    panels: stations.flatMap((own) => stabilityPanels(own, units)),
    columns: stations.length > 1 ? 4 : 2,
    rows: stations.flatMap(({ station, plots }) => plots.stability.map((point) => ({ station, ...point }))),
  });
}
