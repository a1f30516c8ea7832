import { areaY, dot, line, ruleX, ruleY } from "@observablehq/plot";
import { digitsText } from "@tailcast/core/internal";
import type { Diagnosis, GroupDiagnosis } from "@tailcast/forecast";
import { groupName } from "@tailcast/forecast/internal";
import { figure, omitted } from "../page/figure";
import { sentences, withUnits } from "../page/format";
import type { Content } from "../page/html";
import { COLOURS } from "../page/line-styles";
import { clipTo } from "../page/marks";
import type { ReportOptions } from "../page/page";
import { curveFigure, predictorLabel } from "./curves";

/** Hill's index explodes near the threshold. The axis stops here, or at twice the fitted index. */
const HIGHEST_INDEX = 1.5;

const BAND = { fill: COLOURS.blue, fillOpacity: 0.15 };
const CHOSEN = { stroke: COLOURS.vermilion, strokeDasharray: "4 3", strokeWidth: 1.5 };

function hillFigure(all: readonly GroupDiagnosis[]): Content {
  const groups = all.filter(({ hill }) => hill.length > 0);
  if (groups.length === 0) return omitted("Hill plot", "too few observations lie above the threshold");
  const panels = groups.map(({ group, hill, tail }) => {
    const domain = [Math.min(0, tail.index), Math.max(HIGHEST_INDEX, 2 * tail.index)] as const;
    const clip = clipTo(domain);
    return {
      title: `${groupName(group)}: index ${digitsText(tail.index, 2)}`,
      plot: {
        x: { label: "k (number of top residuals)" },
        y: { label: "Extreme value index (no unit)", domain },
        marks: [
          areaY(hill, { x: "k", y1: (d) => clip(d.low), y2: (d) => clip(d.high), ...BAND }),
          // A curve held at the edge would look level, so it breaks off.
          line(hill, {
            x: "k",
            y: (d) => (d.index > domain[1] ? Number.NaN : d.index),
            stroke: COLOURS.blue,
          }),
          ruleY([tail.index], CHOSEN),
          ruleX(tail.k ? [tail.k] : [], CHOSEN),
        ],
      },
    };
  });
  const caption =
    "Hill's estimate of how heavy the tail is, with its confidence band, cut off at the edge of the plot. Dashes mark the fitted index and its k. A good k lies where the curve is level.";
  const rows = groups.flatMap(({ group, hill }) => hill.map((point) => ({ ...group, ...point })));
  return figure({ title: "Hill plot", caption, panels, rows });
}

function qqFigure(all: readonly GroupDiagnosis[], units?: string): Content {
  const groups = all.filter(({ qq }) => qq.length > 0);
  if (groups.length === 0) return omitted("QQ plot", "no observation lies in the fitted tail");
  const panels = groups.map(({ group, qq }) => {
    const values = qq.flatMap(({ fitted, observed }) => [fitted, observed]);
    const domain = [Math.min(0, ...values), 1.1 * Math.max(0, ...values) || 1] as const;
    const clip = clipTo(domain);
    return {
      title: groupName(group),
      plot: {
        x: { label: withUnits("Fitted residual", units) },
        y: { label: withUnits("Observed residual", units), domain },
        marks: [
          areaY(qq, { x: "fitted", y1: (d) => clip(d.low), y2: (d) => clip(d.high), ...BAND }),
          line(qq, { x: "fitted", y: "fitted", stroke: COLOURS.grey, strokeWidth: 1 }),
          dot(qq, { x: "fitted", y: "observed", fill: COLOURS.blue, r: 2.2 }),
        ],
      },
    };
  });
  const caption =
    "The largest excesses over the threshold, against the fitted tail. If the tail fits, the dots follow the line and mostly stay in the band. Dots below it mean that the fitted tail is too heavy.";
  const rows = groups.flatMap(({ group, qq }) => qq.map((point) => ({ ...group, ...point })));
  return figure({ title: "QQ plot", caption, panels, rows });
}

function bandwidthFigure(all: readonly GroupDiagnosis[], label: string): Content {
  const groups = all.flatMap(({ group, bandwidth }) =>
    bandwidth?.curve?.length ? { group, chosen: bandwidth.value, curve: bandwidth.curve } : [],
  );
  if (groups.length === 0) return omitted("Bandwidth curve", "no bandwidth was chosen from the data");
  const panels = groups.map(({ group, chosen, curve }) => ({
    title: `${groupName(group)}: bandwidth ${digitsText(chosen)}`,
    plot: {
      x: { label: label.replace(/^.*\(/, "Bandwidth ("), type: "log" as const, tickFormat: "~g" },
      marginLeft: 64,
      y: { label: "Selector's criterion (lower is better)" },
      marks: [
        line(curve, { x: "bandwidth", y: "criterion", stroke: COLOURS.blue, marker: "dot" }),
        ruleX([chosen], CHOSEN),
      ],
    },
  }));
  const caption =
    "The estimated error of the threshold curve at each half-width that was tried, on a logarithmic axis. Dashes mark the choice. A wide choice means that the curve is nearly straight.";
  const rows = groups.flatMap(({ group, chosen, curve }) =>
    curve.map((point) => ({ ...group, ...point, chosen })),
  );
  return figure({ title: "Bandwidth curve", caption, panels, rows });
}

/** The figures that show whether the paper's method suits the data. */
export function diagnosticFigures(
  { groups, notes, predictor, isWetDaysOnly }: Diagnosis,
  units?: string,
): Content {
  if (groups.length === 0)
    return omitted(
      "Quantile curves, Hill, QQ and bandwidth plots",
      `they need a fit of cst, and ${notes[0]}`,
    );
  const caption = sentences(
    `This and the next three figures show cst, fitted to all ${isWetDaysOnly ? "wet days" : "rows"} of ${groups.length > 1 ? "the first and the last group" : "the group"}.`,
    isWetDaysOnly && "The quantiles are those of a day that is wet; forecasts also allow for a dry one.",
    groups.some(({ rows, sample }) => sample.length < rows)
      ? "Dots are all of the highest observations and a sample of the others."
      : "Dots are the observations.",
  );
  return [
    groups[0].curves.length > 0
      ? curveFigure(groups, { caption, predictor, units })
      : omitted("Quantile curves", "the threshold depends on several columns"),
    hillFigure(groups),
    qqFigure(groups, units),
    bandwidthFigure(groups, predictorLabel(predictor, units)),
  ];
}

/** The notes of a diagnosis that has no fit are shown in place of its figures. */
export function fitNotes({ diagnosis }: ReportOptions): readonly string[] {
  return diagnosis?.groups.length ? diagnosis.notes : [];
}
