import { countText, groupedBy } from "@tailcast/core/internal";
import { captionOf } from "../page/figure";
import { sentences, shortName } from "../page/format";
import { type Content, type Html, html } from "../page/html";
import { baseMap, MAP } from "./base-map";
import { type Board, doubtsAmong, extremeValue, highestOf, placeWord, type StationRisk } from "./board";
import { fieldDrawer, HATCHING, UNKNOWN_SHADE } from "./field";
import { type Gauge, riskSign, shadeOf, valueText } from "./gauges";
import { shadeKey } from "./keys";
import { positionFinder } from "./places";

/** More maps or names than this would crowd the page. */
const MOST_MAPS = 4;
const MOST_LABELS = 6;
/** In rem. The maps stand beside the table only if each has this much room there. */
const MAP_ROOM = 17;
const PEAK_RADIUS = 5;
const LABEL = { length: 18, characterWidth: 6.6, height: 13 };

/** A station on one map. */
interface Spot {
  readonly name: string;
  readonly x: number;
  readonly y: number;
  /** NaN without a forecast. */
  readonly value: number;
  readonly doubts: readonly string[];
  readonly hasGaps: boolean;
  readonly link?: string;
}

/** Names for the highest spots, as far as they do not cover each other. */
function labelsOf(descending: readonly Spot[], radius: number): Html[] {
  const taken: { left: number; right: number; y: number }[] = [];
  return descending.slice(0, MOST_LABELS).flatMap(({ name, x, y }) => {
    const text = shortName(name, LABEL.length);
    const width = LABEL.characterWidth * text.length;
    const isFree = (left: number): boolean =>
      left >= 0 &&
      left + width <= MAP.width &&
      taken.every((box) => Math.abs(box.y - y) > LABEL.height || left > box.right || left + width < box.left);
    const dotsUnder = (left: number): number =>
      descending.filter(
        (spot) =>
          Math.abs(spot.y - y) < LABEL.height && Math.abs(spot.x - left - width / 2) < width / 2 + radius,
      ).length;
    const [left] = [x + radius + 2, x - radius - 2 - width]
      .filter(isFree)
      .sort((a, b) => dotsUnder(a) - dotsUnder(b));
    if (left === undefined) return [];
    taken.push({ left: Math.min(left, x - radius), right: Math.max(left + width, x + radius), y });
    const [anchor, at] = left > x ? ["start", left] : ["end", left + width];
    return html`<text x="${at.toFixed(1)}" y="${(y + 4).toFixed(1)}" text-anchor="${anchor}">${text}</text>`;
  });
}

/** `under` goes beneath the coasts and borders, and `over` on top of them. */
function mapWith(gauge: Gauge, { under, over }: { under?: Content; over: Content }): Html {
  return html`<div><h3>${gauge.name}</h3><svg viewBox="0 0 ${MAP.width} ${MAP.height}" role="group" aria-label="Map: ${gauge.name}"><use href="#map-ground"/>${under}<use href="#map-lines"/>${over}</svg></div>`;
}

/** A region as a field, with a ring on its greatest risk. A point that lacks some forecasts is unknown, unless it shows a risk. */
function fieldMap(
  gauge: Gauge,
  spots: readonly Spot[],
  draw: ReturnType<typeof fieldDrawer>,
  units: string | undefined,
): Html {
  const shades = spots.map(({ value, hasGaps }) => {
    const shade = Number.isNaN(value) ? UNKNOWN_SHADE : shadeOf(gauge, value);
    return hasGaps && shade === 0 ? UNKNOWN_SHADE : shade;
  });
  const peak = spots[highestOf(spots.keys(), (i) => riskSign(gauge) * spots[i].value) ?? -1];
  const ring =
    peak &&
    html`<circle cx="${peak.x.toFixed(1)}" cy="${peak.y.toFixed(1)}" r="${PEAK_RADIUS}" class="peak"><title>${peak.name}</title></circle><g class="labels">${labelsOf([{ ...peak, name: valueText(gauge, peak.value, units) }], PEAK_RADIUS)}</g>`;
  return mapWith(gauge, { under: draw(shades), over: ring });
}

function dotMap(gauge: Gauge, spots: readonly Spot[], units: string | undefined): Html {
  const radius = Math.max(2.5, Math.min(8, 55 / Math.sqrt(spots.length)));
  const known = spots
    .filter(({ value }) => !Number.isNaN(value))
    .sort((a, b) => riskSign(gauge) * (b.value - a.value));
  // The highest are drawn last, so that no other covers them.
  const dots = [...spots.filter(({ value }) => Number.isNaN(value)), ...known.toReversed()].map(
    ({ name, x, y, value, doubts, link }) => {
      const isKnown = !Number.isNaN(value);
      const title = html`<title>${name}: ${[isKnown ? valueText(gauge, value, units) : "not known", ...doubts].join(", ")}</title>`;
      const [cx, cy] = [x.toFixed(1), y.toFixed(1)];
      const mark = isKnown
        ? html`<circle cx="${cx}" cy="${cy}" r="${radius.toFixed(1)}" class="s${shadeOf(gauge, value)}${doubts.length > 0 && " doubt"}">${title}</circle>`
        : html`<path class="unknown" d="M${cx} ${cy}m-4-4l8 8m0-8l-8 8">${title}</path>`;
      return link ? html`<a href="#${link}">${mark}</a>` : mark;
    },
  );
  return mapWith(gauge, { over: html`${dots}<g class="labels">${labelsOf(known, radius)}</g>` });
}

/** A field cannot show its marks point by point, so they are counted. */
function doubtText(sites: readonly Pick<Spot, "doubts">[]): string | undefined {
  const marks = groupedBy(
    sites.flatMap(({ doubts }) => doubts),
    (text) => text,
  );
  const counts = Array.from(marks, ([text, { length }]) => `“${text}” at ${countText(length, "grid point")}`);
  return counts.length > 0 ? `Forecasts are marked ${counts.join(", and ")}.` : undefined;
}

/** A map for each threshold, of each station's highest chance. There is none unless some station has a known place. */
export function riskMaps(board: Board, linkOf: (station: StationRisk) => string | undefined): Content {
  const { table, stations, gauges, units } = board;
  const find = positionFinder(table, board.forecasts.absent);
  const placed = stations.flatMap((station) => {
    const position = find(station.name, station.anyRow);
    return position ? [{ ...station, position, link: linkOf(station) }] : [];
  });
  if (placed.length === 0) return undefined;
  const { ground, lines, project } = baseMap(placed.map(({ position }) => position));
  const sites = placed.map(({ name = "Forecast", rows, hasGaps, position, link }) => {
    const [x, y] = project(position);
    const doubts = [...doubtsAmong(board, rows), ...(hasGaps ? ["forecasts missing"] : [])];
    return { name, x, y, link, doubts, hasGaps, rows };
  });
  const layers = gauges.slice(0, MOST_MAPS).map((gauge) => ({
    gauge,
    spots: sites.map(
      (site): Spot => ({ ...site, value: extremeValue(site.rows, gauge.values, riskSign(gauge)) }),
    ),
  }));
  const unplaced = stations.length - placed.length;
  const caption = sentences(
    gauges[0].amountAt && `Each ${placeWord(board)} has the colour of its highest chance on any day.`,
    board.isRegion
      ? sentences(
          "A ring marks the greatest risk. A hatched patch lacks forecasts, and land in beige is outside the region.",
          doubtText(sites),
        )
      : "A dashed dot is doubtful or lacks some forecasts, and a cross is not known.",
    unplaced > 0 && `The map lacks ${countText(unplaced, "station")} with no coordinates.`,
    gauges.length > MOST_MAPS &&
      `Only the ${gauges[0].side === "above" ? "lowest" : "first"} ${MOST_MAPS} thresholds have a map.`,
    "Outlines are from Natural Earth, and may be some kilometres off.",
  );
  const rows = placed.map(({ name, position: [lon, lat] }, i) => ({
    station: name,
    lat,
    lon,
    ...Object.fromEntries(
      layers.map(({ gauge, spots }) => [gauge.name, Number(spots[i].value.toPrecision(4))]),
    ),
  }));
  const draw = board.isRegion ? fieldDrawer(sites.map(({ x, y }) => [x, y])) : undefined;
  const maps = layers.map(({ gauge, spots }) =>
    draw ? fieldMap(gauge, spots, draw, units) : dotMap(gauge, spots, units),
  );
  return html`<section class="map" style="flex-basis:${MAP_ROOM * layers.length}rem"><h2>Map</h2><figure>${gauges[0].amountAt && shadeKey()}<svg width="0" height="0" aria-hidden="true"><defs><g id="map-ground">${ground}</g><g id="map-lines">${lines}</g>${draw && HATCHING}</defs></svg>
<div class="maps">${maps}</div>${captionOf("Map", caption, rows)}</figure></section>\n`;
}
