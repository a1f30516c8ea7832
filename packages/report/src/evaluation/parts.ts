import { dot, ruleX, ruleY } from "@observablehq/plot";
import { levelLabel } from "@tailcast/core/internal";
import type { Findings, PartFinding } from "@tailcast/forecast";
import { figure } from "../page/figure";
import { sentences } from "../page/format";
import { type Content, html } from "../page/html";
import type { LineStyle } from "../page/line-styles";
import { type Domain, isOnScale, type Point, withBreaks } from "../page/marks";
import { namedRows, rowDots } from "../page/named-rows";
import { OFF_SCALE, OffScale } from "../page/off-scale";
import { seriesMarks } from "../page/series";
import { LOWEST_SKILL } from "./skill";

type Best = NonNullable<Findings["best"]>;

/** More rows than this would not be read; the download has all. */
const MOST_STATIONS = 15;
const ROW_HEIGHT = 18;
const HIGHEST_RATIO = 4;

/** One of the two things that are shown of each station and month. */
interface Measure {
  readonly title: string;
  readonly label: string;
  readonly domain: Domain;
  /** The value that it is held against. */
  readonly par: number;
  readonly of: (part: PartFinding) => number;
  /** Whether a single month has enough rows to show it. */
  readonly tells: (month: PartFinding) => boolean;
}

function measuresOf({ level, months }: Best, parts: readonly PartFinding[]): Measure[] {
  const hasRunning = months.some(({ running }) => running);
  const least = Math.max(LOWEST_SKILL, Math.min(0, ...parts.map(({ skill }) => skill)));
  return [
    {
      title: "Mean skill",
      label: "Skill (0 is climatology)",
      domain: [least, 1],
      par: 0,
      of: ({ skill }) => skill,
      tells: () => true,
    },
    {
      title: `Tail ratio at level ${levelLabel(level)}`,
      label: "Times passed, over the times expected",
      domain: [0, HIGHEST_RATIO],
      par: 1,
      of: ({ beyond, expectedBeyond }) => beyond / expectedBeyond,
      tells: ({ expectedBeyond }) => expectedBeyond >= 1 || !hasRunning,
    },
  ];
}

export function stationFigure(best: Best, { colour }: LineStyle): Content {
  const { method, level, stations, stationSentence } = best;
  if (stations.length === 0) return undefined;
  const shown = stations.slice(0, MOST_STATIONS);
  const panels = measuresOf(best, shown).map(({ title, label, domain, par, of }) => ({
    title,
    plot: {
      ...namedRows(shown.map(({ name }) => name)),
      height: 60 + ROW_HEIGHT * shown.length,
      x: { label, domain, grid: true },
      marks: [
        ruleX([par]),
        rowDots(
          shown.map((station, i) => [i, of(station)]),
          domain,
          colour,
        ),
      ],
    },
  }));
  const caption = sentences(
    `How ${method} did at ${shown.length < stations.length ? `the worst ${shown.length} of the ${stations.length} stations` : "each station"}, the worst first, with lead times pooled.`,
    "One storm can decide the figures of a station, so look for a wrong gauge or a wrong position before you doubt the method.",
    OFF_SCALE,
  );
  const rows = stations.map(({ name, ...figures }) => ({ station: name, method, level, ...figures }));
  return figure({ title: "By station", preface: html`<p>${stationSentence}</p>`, caption, panels, rows });
}

export function monthFigure(best: Best, style: LineStyle): Content {
  const { method, level, months } = best;
  if (months.length < 2) return undefined;
  const middleOf = (month: string): number => Date.parse(`${month}-15`);
  const panels = measuresOf(best, months).map(({ title, label, domain, par, of, tells }) => {
    const single = months.filter(tells).map((month): Point => [middleOf(month.name), of(month)]);
    const running = months.map(
      ({ name, running: year }): Point => [middleOf(name), year ? of(year) : Number.NaN],
    );
    return {
      title,
      plot: {
        x: { type: "utc" as const, label: null, inset: 10, ticks: 5 },
        y: { label, domain },
        marks: [
          ruleY([par]),
          dot(
            single.filter(([, y]) => isOnScale(domain, y)),
            { stroke: style.colour, strokeOpacity: 0.6, r: 2.2 },
          ),
          new OffScale(single, domain, style.colour),
          seriesMarks(withBreaks(running), domain, { ...style, dash: undefined }),
        ],
      },
    };
  });
  const caption = sentences(
    `Each circle is one month of ${method}, and is noisy, as a month has few exceedances.`,
    months.some(({ running }) => running) &&
      "The line pools the twelve months up to each, and stands alone where a month is due under one exceedance.",
    "A lasting change points to a new weather model or gauge, and is a reason to fit again.",
    OFF_SCALE,
  );
  const rows = months.map(({ name, running, ...figures }) => ({
    month: name,
    method,
    level,
    ...figures,
    running_skill: running?.skill,
    running_ratio: running && running.beyond / running.expectedBeyond,
  }));
  return figure({ title: "By month", caption, panels, rows });
}
