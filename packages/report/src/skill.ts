import { areaY, dot, line, ruleX, ruleY } from "@observablehq/plot";
import { rangeOf } from "@tailcast/core";
import type { Evaluation, LeadSkill, Score } from "@tailcast/forecast";
import type { Row } from "./csv";
import { clipTo, figure, omitted } from "./figure";
import { levelName } from "./format";
import type { Html } from "./html";
import { type LineStyle, strokeOf } from "./line-styles";

/** Skill has no lower bound. The axis follows a band down to the first of these, and an estimate to the second. */
const LOWEST_BAND = -0.2;
const LOWEST_SKILL = -1;
/** Beyond this many lead times, dots would hide the dashes of a line. */
const MOST_DOTS = 15;
/** The characters of a method's name that fit beside a panel, and the width of one. */
const NAME_LENGTH = 16;
const CHARACTER_WIDTH = 7;

const CLIPPED = "Values beyond the axis are drawn at its edge.";

/** What both kinds of skill figure are given. */
interface Subject {
  readonly title: string;
  readonly preface: string;
  readonly levels: readonly number[];
  readonly styles: readonly LineStyle[];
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

function byLead(skills: readonly LeadSkill[], { title, preface, levels, styles }: Subject): Html {
  const hasStations = skills.some(({ stationBand }) => stationBand);
  const points = skills.map((point) => {
    const [low, high] = hasStations ? (point.stationBand ?? [point.skill, point.skill]) : point.skillInterval;
    return { ...point, low, high };
  });
  const domain = skillAxis(points, LOWEST_BAND);
  const clip = clipTo(domain);
  const panels = levels.map((level) => {
    const series = styles.map((style) => ({
      style,
      own: points.filter((point) => point.level === level && point.method === style.name),
    }));
    const position = { x: "lead", y: (point: LeadSkill) => clip(point.skill) };
    const marks = [
      series.map(({ style, own }) =>
        areaY(own, {
          x: "lead",
          y1: (d) => clip(d.low),
          y2: (d) => clip(d.high),
          fill: style.colour,
          fillOpacity: 0.13,
        }),
      ),
      ruleY([0]),
      series.map(({ style, own }) => [
        line(own, { ...position, ...strokeOf(style) }),
        own.length <= MOST_DOTS ? dot(own, { ...position, fill: style.colour, r: 2.5 }) : null,
      ]),
    ];
    return {
      title: levelName(level),
      plot: { x: { label: "Lead time (h)" }, y: { label: "Skill (0 is climatology)", domain }, marks },
    };
  });
  const bands = hasStations
    ? "Lines pool the stations; bands run from the worst station to the best."
    : "Bands are 95% intervals.";
  return figure({
    title,
    caption: `${preface} ${bands} ${CLIPPED}`,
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
  const labels = styles.map(({ name }) =>
    name.length > NAME_LENGTH ? `${name.slice(0, NAME_LENGTH - 1)}…` : name,
  );
  const panels = levels.map((level) => ({
    title: levelName(level),
    plot: {
      height: 60 + 30 * styles.length,
      marginTop: 10,
      marginLeft: 20 + CHARACTER_WIDTH * Math.max(...labels.map(({ length }) => length)),
      x: { label: "Skill (0 is climatology)", domain, grid: true },
      y: {
        type: "point" as const,
        label: null,
        ticks: undefined,
        grid: false,
        tickFormat: (m: number) => labels[m],
      },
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
            dot(own, { y: () => m, x: (d) => clip(d.skill), fill: colour, r: 4.5 }),
          ];
        }),
      ],
    },
  }));
  return figure({ title, caption: `${preface} Bars are 95% intervals. ${CLIPPED}`, panels, rows });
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
  const totals = scores.filter((score) => isDrawn(score) && Object.keys(score.group).length === 0);
  return byMethod(totals, { ...subject, title: `${subject.title} by method` });
}
