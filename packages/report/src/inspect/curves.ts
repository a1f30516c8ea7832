import { dot } from "@observablehq/plot";
import { distinctFinite } from "@tailcast/core/internal";
import type { CurvePoint, GroupDiagnosis, GroupKey } from "@tailcast/forecast";
import { groupName } from "@tailcast/forecast/internal";
import { figure } from "../page/figure";
import { withUnits } from "../page/format";
import type { Html } from "../page/html";
import { COLOURS, levelStyles } from "../page/line-styles";
import { seriesMarks } from "../page/series";

const FROM_MEMBERS = new Map([
  ["max", "Top member"],
  ["mean", "Ensemble mean"],
  ["trimmed-mean", "Trimmed mean"],
  ["fcst", "Forecast"],
]);

/** The axis label of a predictor. A column of the user's may be in any unit. */
export function predictorLabel(predictor: string, units?: string): string {
  const name = predictor.startsWith("rank:")
    ? `Member of ${predictor.replace(":", " ")}`
    : FROM_MEMBERS.get(predictor);
  return name ? withUnits(name, units) : withUnits(predictor, "its own units");
}

/** Quantiles against the predictor, over the data if there are any. */
export function curveFigure(
  groups: readonly { group: GroupKey; curves: readonly CurvePoint[]; sample?: GroupDiagnosis["sample"] }[],
  {
    title = "Quantile curves",
    caption,
    predictor,
    units,
  }: { title?: string; caption: string; predictor: string; units?: string },
): Html {
  const levels = distinctFinite(groups.flatMap(({ curves }) => curves.map(({ level }) => level)));
  const styles = levelStyles(levels);
  const panels = groups.map(({ group, curves, sample = [] }) => ({
    title: groupName(group),
    plot: {
      x: { label: predictorLabel(predictor, units) },
      y: { label: withUnits(sample.length > 0 ? "Observation and quantile" : "Quantile", units) },
      marks: [
        dot(sample, { x: "x", y: "observed", r: 1.3, fill: COLOURS.grey, fillOpacity: 0.5 }),
        levels.map((level, j) =>
          seriesMarks(
            curves.filter((point) => point.level === level).map(({ x, quantile }) => [x, quantile]),
            [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY],
            styles[j],
          ),
        ),
      ],
    },
  }));
  const rows = groups.flatMap(({ group, curves, sample = [] }) =>
    [...curves, ...sample].map((point) => ({ ...group, ...point })),
  );
  return figure({ title, caption, styles, panels, rows });
}
