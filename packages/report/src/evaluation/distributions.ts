import { rectY, ruleX, ruleY } from "@observablehq/plot";
import { columnDecimals, decimalsText, sideOf, skillText, tailChance } from "@tailcast/core/internal";
import type { DistributionScore, Portrait } from "@tailcast/forecast";
import { figure } from "../page/figure";
import { oddsText } from "../page/format";
import { type Content, html } from "../page/html";
import type { LineStyle } from "../page/line-styles";
import { BAND, clipTo } from "../page/marks";
import { OFF_SCALE, OffScale } from "../page/off-scale";
import { seriesMarks } from "../page/series";

/** In percent. A bar of three times its due is plainly too high, and a higher axis would flatten the rest. */
const PIT_AXIS = [0, 30] as const;
const RATIO_AXIS = [0, 4] as const;

/** The CRPS and the PIT histogram of each method. */
export function pitFigure(
  distributions: readonly DistributionScore[],
  styles: readonly LineStyle[],
  units?: string,
): Content {
  const decimals = columnDecimals(distributions.map(({ crps }) => crps));
  const panels = styles.flatMap(({ name, colour }) =>
    distributions
      .filter(({ method }) => method === name)
      .map(({ crps, crpsSkill, pitHistogram }) => {
        const total = pitHistogram.reduce((sum, count) => sum + count);
        const bars = pitHistogram.map((count, i, { length }) => ({
          from: i / length,
          to: (i + 1) / length,
          share: (100 * count) / total,
        }));
        return {
          title: name,
          remark: html`<div class="caption">CRPS ${decimalsText(crps, decimals)}${units && ` ${units}`}, skill ${skillText(crpsSkill)}</div>`,
          plot: {
            height: 220,
            x: { label: "Level of the forecast that was observed" },
            y: { label: "Observations (%)", domain: PIT_AXIS },
            marks: [
              rectY(bars, {
                x1: "from",
                x2: "to",
                y: ({ share }) => clipTo(PIT_AXIS)(share),
                fill: colour,
                fillOpacity: 0.55,
                insetLeft: 1,
              }),
              ruleY([100 / bars.length]),
              new OffScale(
                bars.map(({ from, to, share }) => [(from + to) / 2, share]),
                PIT_AXIS,
                "black",
              ),
            ],
          },
        };
      }),
  );
  if (panels.length === 0) return undefined;
  const caption = `PIT histograms: where each observation fell in its forecast distribution. Calibrated forecasts are level with the line. A U means too little spread, and a slope means a bias. The CRPS is the mean error of the whole distribution, so less is better. ${OFF_SCALE}`;
  const rows = distributions.flatMap(({ pitHistogram, ...score }) =>
    pitHistogram.map((count, i) => ({ ...score, bin: i + 1, count })),
  );
  return figure({ title: "Whole distributions", caption, panels, rows });
}

/** How far into the tail the best method holds. */
export function tailFigure({ method, tail }: Portrait, style: LineStyle): Content {
  if (tail.length < 2) return undefined;
  const isLow = sideOf(tail[0].level) === "below";
  const clip = clipTo(RATIO_AXIS);
  const rarity = (level: number): number => 1 / tailChance(level);
  const panel = {
    title: isLow
      ? "Observations below the quantile, by its rarity"
      : "Exceedances by the rarity of the quantile",
    plot: {
      x: {
        type: "log" as const,
        inset: 16,
        label: "Chance that was forecast",
        ticks: [0.1, 0.01, 0.5, 0.9, 0.99, 0.999]
          .filter((level) => tail.some((point) => point.level === level))
          .map(rarity),
        tickFormat: (odds: number): string => oddsText(1 - 1 / Math.round(odds)),
      },
      y: { label: "Times passed, over the times expected", domain: RATIO_AXIS },
      marks: [
        ruleX(tail, {
          x: ({ level }) => rarity(level),
          y1: ({ band, expected }) => clip(band[0] / expected),
          y2: ({ band, expected }) => clip(band[1] / expected),
          stroke: BAND.fill,
          strokeOpacity: 0.3,
          strokeWidth: 12,
        }),
        ruleY([1]),
        seriesMarks(
          tail.map(({ level, exceedances, expected }) => [rarity(level), exceedances / expected]),
          RATIO_AXIS,
          style,
        ),
      ],
    },
  };
  const caption = `How far into the tail ${method} can be trusted. If its tail has the right shape, each dot lies in its grey bar nine times in ten. Dots that climb out to the right mean a tail that is too light. A quantile of 0 is rightly passed less often than its level says, so dry days lengthen the bars downwards. ${OFF_SCALE}`;
  const rows = tail.map(({ band: [low, high], ...point }) => ({ method, ...point, low, high }));
  return figure({ title: `The ${isLow ? "lower " : ""}tail of ${method}`, caption, panels: [panel], rows });
}
