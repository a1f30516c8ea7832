import { line, ruleX, ruleY, text } from "@observablehq/plot";
import {
  chanceText,
  columnDecimals,
  decimalsText,
  eventText,
  isSameEvent,
  skillText,
} from "@tailcast/core/internal";
import type { Decisions, Evaluation, ThresholdScore, WarningAdvice } from "@tailcast/forecast";
import { isTotal, roleIn } from "@tailcast/forecast/internal";
import type { WarningRecord } from "@tailcast/verification";
import type { Row } from "../page/csv";
import { figure, type Panel } from "../page/figure";
import { type Content, html } from "../page/html";
import { COLOURS, emphasized, type LineStyle, methodStyles } from "../page/line-styles";
import { BAND, type Point } from "../page/marks";
import { OFF_SCALE } from "../page/off-scale";
import { tableOf } from "../page/page";
import { seriesMarks } from "../page/series";

/** The triggers that are written beside the ROC curve, and those that the table lists. */
const MARKED = [0.01, 0.1, 0.5];
const LISTED = [0.01, 0.05, 0.1, 0.2, 0.3, 0.5];
/** Warnings that do more harm than this need no closer look. */
const VALUE_AXIS = [-0.25, 1] as const;

/** Most chances of an extreme are small, and a square-root axis gives them room. */
const SHARE_AXIS = {
  type: "sqrt" as const,
  domain: [0, 1],
  ticks: [0, 0.01, 0.1, 0.25, 0.5, 1],
  tickFormat: (share: number): string => `${100 * share}%`,
};
const FAINT = { stroke: COLOURS.grey, strokeWidth: 1 };
const DIAGONAL = Array.from({ length: 21 }, (_, i): Point => [(i / 20) ** 2, (i / 20) ** 2]);

/** The methods' decisions for one event, each with its style. */
type Series = readonly { readonly own: Decisions; readonly style: LineStyle }[];

function reliabilityPanel(series: Series, best: Decisions): Panel {
  return {
    title: "Do the chances come true?",
    plot: {
      x: { ...SHARE_AXIS, label: "Chance that was forecast" },
      y: { ...SHARE_AXIS, label: "How often it came" },
      marks: [
        ruleX(best.reliability, {
          x: "chance",
          y1: ({ band, n }) => band[0] / n,
          y2: ({ band, n }) => band[1] / n,
          stroke: BAND.fill,
          strokeOpacity: 0.3,
          strokeWidth: 9,
        }),
        line(DIAGONAL, FAINT),
        series.map(({ own, style }) =>
          seriesMarks(
            own.reliability.map(({ chance, events, n }) => [chance, events / n]),
            [0, 1],
            style,
          ),
        ),
      ],
    },
  };
}

function ratesOf({ hits, misses, falseAlarms, correctRejections }: WarningRecord): Point {
  return [falseAlarms / (falseAlarms + correctRejections), hits / (hits + misses)];
}

function rocPanel(series: Series, best: Decisions): Panel {
  const marked = best.triggers.filter(({ trigger }) => MARKED.includes(trigger));
  return {
    title: "Hits against false alarms (ROC)",
    plot: {
      x: { ...SHARE_AXIS, label: "Non-events with a false alarm" },
      y: { domain: [0, 1], ticks: 5, tickFormat: "%", label: "Events with a warning" },
      marks: [
        line(DIAGONAL, FAINT),
        series.map(({ own, style }) => seriesMarks(own.triggers.map(ratesOf), [0, 1], style)),
        text(marked.map(ratesOf), {
          text: marked.map(({ trigger }) => `● ${chanceText(trigger)}`),
          textAnchor: "start",
          dx: -4,
          fontSize: 11,
        }),
      ],
    },
  };
}

function valuePanel(series: Series, best: Decisions): Panel {
  const hindsight = best.value.map(({ costRatio, bestValue }) => [
    costRatio,
    bestValue < VALUE_AXIS[0] ? Number.NaN : bestValue,
  ]);
  return {
    title: "What are the warnings worth?",
    plot: {
      x: {
        type: "log",
        inset: 12,
        domain: [0.001, 1],
        ticks: [0.001, 0.01, 0.1, 1],
        tickFormat: "~g",
        label: "Cost of a warning, over that of a miss",
      },
      y: { domain: VALUE_AXIS, ticks: 5, label: "Value (1 is a perfect forecast)" },
      marks: [
        line(hindsight, { stroke: BAND.fill, strokeOpacity: 0.3, strokeWidth: 7 }),
        ruleY([0]),
        series.map(({ own, style }) =>
          seriesMarks(
            own.value.map(({ costRatio, value }) => [costRatio, value]),
            VALUE_AXIS,
            style,
          ),
        ),
      ],
    },
  };
}

function tables(
  scores: readonly ThresholdScore[],
  best: Decisions,
  advised: WarningRecord | undefined,
): Content {
  const decimals = columnDecimals(scores.map(({ brier }) => brier));
  const records = best.triggers.filter(
    ({ trigger }) => LISTED.includes(trigger) || trigger === advised?.trigger,
  );
  return html`<div class="side-by-side">${[
    tableOf(
      [`Warn when ${best.method} gives`, "Hits", "Misses", "False alarms"],
      records.map(({ trigger, hits, misses, falseAlarms }) =>
        [`${chanceText(trigger)} or more`, hits, misses, falseAlarms].map((cell) =>
          trigger === advised?.trigger ? html`<strong>${cell}</strong>` : cell,
        ),
      ),
    ),
    tableOf(
      ["Method", "Brier score", "Brier skill", "ROC area", "Events", "Expected"],
      scores
        .toSorted((a, b) => a.brier - b.brier)
        .map((row) => [
          row.method,
          decimalsText(row.brier, decimals),
          skillText(row.brierSkill),
          decimalsText(row.rocArea, 3),
          row.events,
          decimalsText(row.expectedEvents, 1),
        ]),
    ),
  ]}</div>`;
}

function rowsOf({ method, reliability, triggers, value }: Decisions): Row[] {
  return [
    ...reliability.map(({ band: [low, high], ...bin }) => ({
      method,
      plot: "reliability",
      ...bin,
      low,
      high,
    })),
    ...triggers.map((record) => ({ method, plot: "roc", ...record })),
    ...value.map((point) => ({ method, plot: "value", ...point })),
  ];
}

/** When to warn of one event, and the scores and plots of the chances that the advice rests on. */
export function chanceSection(
  { thresholds, decisions, methodRoles }: Pick<Evaluation, "thresholds" | "decisions" | "methodRoles">,
  advice: WarningAdvice,
  units?: string,
): Content {
  const { method, record, sentence } = advice;
  const drawn = decisions.filter(
    (own) =>
      isSameEvent(own, advice) &&
      (roleIn({ methodRoles }, own.method) !== "climatology" || own.method === method),
  );
  const styles = emphasized(methodStyles(drawn.map((own) => own.method)), method);
  const series = drawn.map((own, m) => ({ own, style: styles[m] }));
  const [best] = drawn.filter((own) => own.method === method);
  const scores = thresholds.filter((score) => isSameEvent(score, advice) && isTotal(score));
  const hasBoth = best.value.length > 0;
  const reliability = `Calibrated chances follow the diagonal, and those of ${method} should stay within the grey bars nine times in ten.`;
  const others = `The ROC curve shows what each chance to warn at would have brought; the nearer to the top left, the better, and the thin grey curve is no skill. For the value, find your own ratio of costs, and warn at that same chance. Above 0, that beats both always and never warning. The thick grey line is the most that ${method} could have given, with hindsight. ${OFF_SCALE}`;
  return figure({
    title: `Warnings of ${eventText(advice, units)}`,
    preface: [html`<p class="advice">${sentence}</p>`, tables(scores, best, record)],
    caption: hasBoth
      ? `${reliability} ${others}`
      : `${reliability} The ROC curve and the value need both events and non-events.`,
    styles,
    panels: [
      reliabilityPanel(series, best),
      ...(hasBoth ? [rocPanel(series, best), valuePanel(series, best)] : []),
    ],
    rows: drawn.flatMap(rowsOf),
  });
}
