import { areaY, ruleX, ruleY } from "@observablehq/plot";
import { sortedQuantile } from "@tailcast/core";
import { rangeOf } from "@tailcast/core/internal";
import type { Evaluation, LeadSkill, Score } from "@tailcast/forecast";
import { isTotal } from "@tailcast/forecast/internal";
import type { Row } from "../page/csv";
import { figure, omitted } from "../page/figure";
import { levelName } from "../page/format";
import type { Html } from "../page/html";
import type { LineStyle } from "../page/line-styles";
import { clipTo, withBreaks } from "../page/marks";
import { namedRows, rowDots } from "../page/named-rows";
import { OFF_SCALE } from "../page/off-scale";
import { seriesMarks } from "../page/series";

/** Skill has no lower bound. The axis follows a band down to the first of these, and an estimate to the second. */
const LOWEST_BAND = -0.2;
export const LOWEST_SKILL = -1;
/** With more stations than this, the worst and the best are flukes, and a band between them would fill the panel. */
const MOST_SPANNED = 4;

/** What both kinds of skill figure are given. */
interface Subject {
  readonly title: string;
  readonly preface: string;
  readonly levels: readonly number[];
  readonly styles: readonly LineStyle[];
  /** The method whose band is drawn. */
  readonly best: string;
}

function skillAxis(
  rows: readonly { skill: number; low: number; high: number }[],
  lowestBand: number,
): [number, number] {
  const finiteRange = (values: number[]): readonly number[] =>
    rangeOf([0, ...values.filter(Number.isFinite)]);
  const [least, greatest] = finiteRange(rows.map(({ skill }) => skill));
  const [low, high] = finiteRange(rows.flatMap((row) => [row.low, row.high]));
  return [
    Math.max(LOWEST_SKILL, Math.min(least, Math.max(low, lowestBand))),
    Math.min(1, Math.max(greatest, high, 0.1)),
  ];
}

function leadRow({ method, level, lead, n, skill, skillInterval, stations, stationBand }: LeadSkill): Row {
  const ends = stationBand?.map((end) => stations.find((station) => station.skill === end)?.station);
  return {
    method,
    level,
    lead_hours: lead,
    n,
    skill,
    skill_low: skillInterval[0],
    skill_high: skillInterval[1],
    ...(stationBand && {
      worst_station: ends?.[0],
      worst_skill: stationBand[0],
      best_station: ends?.[1],
      best_skill: stationBand[1],
    }),
  };
}

/** The band around a skill: that of the stations, or of their middle half, or else its interval. */
function bandOf({ stations, stationBand, skillInterval }: LeadSkill): readonly [number, number] {
  if (stations.length <= MOST_SPANNED) return stationBand ?? skillInterval;
  const ascending = Float64Array.from(stations, ({ skill }) => skill).sort();
  return [sortedQuantile(ascending, 0.25), sortedQuantile(ascending, 0.75)];
}

function byLead(skills: readonly LeadSkill[], { title, preface, levels, styles, best }: Subject): Html {
  const points = skills.map((point) => {
    const [low, high] = point.method === best ? bandOf(point) : [point.skill, point.skill];
    return { ...point, low, high };
  });
  const [least, greatest] = skillAxis(points, LOWEST_BAND);
  const domain = [least, Math.min(1, greatest + (greatest - least) / 5)] as const;
  const clip = clipTo(domain);
  const panels = levels.map((level) => {
    const marks = styles.map((style) => {
      const own = points.filter((point) => point.level === level && point.method === style.name);
      const [lows, highs, middles] = (["low", "high", "skill"] as const).map((key) =>
        withBreaks(own.map((point) => [point.lead, point[key]])),
      );
      const band = {
        x: ([x]: readonly number[]) => x,
        y1: lows.map(([, y]) => clip(y)),
        y2: highs.map(([, y]) => clip(y)),
      };
      return [
        style.name === best ? areaY(lows, { ...band, fill: style.colour, fillOpacity: 0.15 }) : null,
        seriesMarks(middles, domain, style),
      ];
    });
    return {
      title: levelName(level),
      plot: {
        x: { label: "Lead time (h)", inset: 10 },
        y: { label: "Skill (0 is climatology)", domain },
        marks: [ruleY([0]), marks],
      },
    };
  });
  const stations = Math.max(...skills.map((point) => point.stations.length));
  const span =
    stations > MOST_SPANNED
      ? "holds the middle half of the stations"
      : "runs from the worst station to the best";
  const band =
    stations > 1
      ? `Lines pool the stations, and the band of ${best} ${span}.`
      : `The band is the 95% interval of ${best}.`;
  return figure({
    title,
    caption: `${preface} ${band} It is cut off at the edge. ${OFF_SCALE}`,
    styles,
    panels,
    rows: skills.map(leadRow),
  });
}

function byMethod(scores: readonly Score[], { title, preface, levels, styles }: Subject): Html {
  const rows = scores.map(({ method, level, n, skill, skillInterval: [low, high] }) => ({
    method,
    level,
    n,
    skill,
    low,
    high,
  }));
  const domain = skillAxis(rows, LOWEST_SKILL);
  const clip = clipTo(domain);
  const panels = levels.map((level) => ({
    title: levelName(level),
    plot: {
      height: 60 + 30 * styles.length,
      ...namedRows(styles.map(({ name }) => name)),
      x: { label: "Skill (0 is climatology)", domain, grid: true },
      marks: [
        ruleX([0]),
        styles.map(({ name, colour }, m) => {
          const own = rows.filter((row) => row.level === level && row.method === name);
          return [
            ruleY(own, {
              y: () => m,
              x1: (d) => clip(d.low),
              x2: (d) => clip(d.high),
              stroke: colour,
              strokeWidth: 2,
            }),
            rowDots(
              own.map(({ skill }) => [m, skill]),
              domain,
              colour,
            ),
          ];
        }),
      ],
    },
  }));
  return figure({
    title,
    caption: `${preface} Bars are 95% intervals, cut off at the edge. ${OFF_SCALE}`,
    panels,
    rows,
  });
}

/** Skill by lead time, or by method if there is only one lead time. */
export function skillFigure(
  { scores, skillByLead }: Pick<Evaluation, "scores" | "skillByLead">,
  subject: Subject,
): Html {
  if (scores.every(({ skill }) => Number.isNaN(skill)))
    return omitted(subject.title, "there are too few rows or days for a climatology");
  const isDrawn = ({ method }: { method: string }): boolean =>
    subject.styles.some(({ name }) => name === method);
  if (new Set(skillByLead.map(({ lead }) => lead)).size > 1)
    return byLead(skillByLead.filter(isDrawn), { ...subject, title: `${subject.title} by lead time` });
  const totals = scores.filter((score) => isDrawn(score) && isTotal(score));
  return byMethod(totals, { ...subject, title: `${subject.title} by method` });
}
