import { rect, ruleY } from "@observablehq/plot";
import { countText, sideOf } from "@tailcast/core/internal";
import type { Evaluation, MethodCalibration } from "@tailcast/forecast";
import { figure, omitted } from "../page/figure";
import { levelName } from "../page/format";
import type { Html } from "../page/html";
import type { LineStyle } from "../page/line-styles";
import { BAND, clipTo } from "../page/marks";
import { OFF_SCALE } from "../page/off-scale";
import { seriesMarks } from "../page/series";

/** The axis of the ratio reaches at least this far, and otherwise a little past the band. */
const LEAST_TOP = 3;

/** Each bin with the percentages of the sorted forecasts that it runs between. */
function spansOf({
  reliability,
}: MethodCalibration): (MethodCalibration["reliability"][number] & { from: number; to: number })[] {
  const total = reliability.reduce((sum, { n }) => sum + n, 0);
  let before = 0;
  return reliability.map((bin) => {
    before += bin.n;
    return { ...bin, from: (100 * (before - bin.n)) / total, to: (100 * before) / total };
  });
}

/** How often each quantile was passed, by the size of the forecast. The pooled quantile of a wide bin would mislead, so it is not drawn. */
export function reliabilityFigure(
  { calibration, levels }: Pick<Evaluation, "calibration" | "levels">,
  styles: readonly LineStyle[],
  best: string,
): Html {
  if (calibration.length === 0) return omitted("Reliability", "there are too few rows or days");
  const drawn = calibration.filter(({ method }) => styles.some(({ name }) => name === method));
  const binsOf = (method: string, level: number): ReturnType<typeof spansOf> =>
    drawn.filter((own) => own.method === method && own.level === level).flatMap(spansOf);
  const banded = levels.flatMap((level) => binsOf(best, level));
  const domain = [
    0,
    Math.max(
      LEAST_TOP,
      ...banded.map(({ beyondBand, expected }) => (1.2 * Math.max(1, beyondBand[1])) / Math.max(1, expected)),
    ),
  ] as const;
  const clip = clipTo(domain);
  const panels = levels.map((level) => ({
    title: levelName(level) + (sideOf(level) === "below" ? ", passed downwards" : ""),
    plot: {
      x: { label: "Forecasts, from the lowest to the highest (%)", domain: [0, 100] },
      y: { label: "Times passed, over the times expected", domain },
      marks: [
        rect(binsOf(best, level), {
          x1: "from",
          x2: "to",
          y1: ({ beyondBand, expected }) => clip(beyondBand[0] / expected),
          y2: ({ beyondBand, expected }) => clip(beyondBand[1] / expected),
          ...BAND,
        }),
        ruleY([1]),
        styles.map((style) =>
          seriesMarks(
            binsOf(style.name, level).map(({ from, to, beyond, expected }) => [
              (from + to) / 2,
              beyond / expected,
            ]),
            domain,
            style,
          ),
        ),
      ],
    },
  }));
  const outside = banded.filter(
    ({ beyond, beyondBand }) => beyond < beyondBand[0] || beyond > beyondBand[1],
  ).length;
  const caption = `Forecasts are sorted by size into bins, each with enough rows to expect five exceedances where there are that many. A calibrated method is near 1 in every bin, and leaves the grey band in about one bin of ten. The band is that of ${best}, which is outside it in ${outside} of ${countText(banded.length, "bin")}. Above the band, a quantile was passed more often than its level says. An observation that equals its quantile, as on a dry day, has not passed it, and widens the band downwards. ${OFF_SCALE}`;
  const rows = drawn.flatMap(({ method, level, reliability }) =>
    reliability.map(({ band: [low, high], beyondBand, ...bin }) => ({
      method,
      level,
      ...bin,
      low,
      high,
      beyond_low: beyondBand[0],
      beyond_high: beyondBand[1],
    })),
  );
  return figure({ title: "Reliability", caption, styles, panels, rows });
}
