import { dot, line, ruleX } from "@observablehq/plot";
import { rangeOf } from "@tailcast/core";
import type { Evaluation } from "@tailcast/forecast";
import { clipTo, figure, omitted } from "./figure";
import { levelName, withUnits } from "./format";
import type { Html } from "./html";
import { COLOURS, type LineStyle, strokeOf } from "./line-styles";

export function reliabilityFigure(
  { calibration, levels }: Pick<Evaluation, "calibration" | "levels">,
  styles: readonly LineStyle[],
  units?: string,
): Html {
  if (calibration.length === 0) return omitted("Reliability", "there are too few rows or days");
  const rows = calibration
    .filter(({ method }) => styles.some(({ name }) => name === method))
    .flatMap(({ method, level, reliability }) =>
      reliability.map(({ band: [low, high], ...bin }) => ({ method, level, ...bin, low, high })),
    );
  const panels = levels.map((level) => {
    const bins = rows.filter((row) => row.level === level);
    const [least, greatest] = rangeOf(bins.flatMap(({ forecast, observed }) => [forecast, observed]));
    const margin = (greatest - least) / 10 || 1;
    const domain = [least < 0 ? least - margin : Math.max(0, least - margin), greatest + margin] as const;
    const clip = clipTo(domain);
    const marks = styles.map((style) => {
      const own = bins.filter(({ method }) => method === style.name);
      return [
        ruleX(own, {
          x: "forecast",
          y1: (d) => clip(d.low),
          y2: (d) => clip(d.high),
          stroke: style.colour,
          strokeOpacity: 0.25,
          strokeWidth: 3,
        }),
        line(own, { x: "forecast", y: "observed", ...strokeOf(style) }),
        dot(own, { x: "forecast", y: "observed", fill: style.colour, r: 2.5 }),
      ];
    });
    return {
      title: levelName(level),
      plot: {
        height: 320,
        x: { label: withUnits("Forecast quantile", units), domain },
        y: { label: withUnits("Observed quantile", units), domain },
        marks: [
          line(
            domain.map((end) => [end, end]),
            { stroke: COLOURS.grey, strokeWidth: 1 },
          ),
          marks,
        ],
      },
    };
  });
  const caption =
    "Forecasts are sorted into bins of about equal count. A calibrated method lies on the diagonal; above it, forecasts run low. " +
    "Pale bars show where a dot falls 90% of the time if the method is calibrated, cut off at the edge of the plot.";
  return figure({ title: "Reliability", caption, styles, panels, rows });
}
