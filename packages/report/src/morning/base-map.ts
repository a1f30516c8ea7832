import { geoAzimuthalEqualArea, geoCentroid, geoDistance, geoEqualEarth, geoPath } from "d3-geo";
import { feature, mesh } from "topojson-client";
import fine from "world-atlas/countries-50m.json" with { type: "json" };
import coarse from "world-atlas/countries-110m.json" with { type: "json" };
import { type Html, html } from "../page/html";
import type { Position } from "./places";

/** In pixels. A map fits a phone at this size. */
export const MAP = { width: 400, height: 360, margin: 26 };
/** In km: the earth's radius, and the least width of a map of several stations, and of one. */
const RADIUS = 6371;
const NARROWEST = { several: 60, one: 900 };
/** In radians from the middle of the stations. Beyond the first the coarse outlines do, and beyond the second the map is of the world. */
const REACH = { fine: 0.5, region: 1.3 };

type Topology = Parameters<typeof feature>[0];
type Countries = Parameters<typeof mesh>[1];

/** Land, borders and a scale bar around some positions, from Natural Earth. */
export interface BaseMap {
  /** The sea and the land, and the lines that go on top of them. */
  readonly ground: Html;
  readonly lines: Html;
  readonly project: (position: Position) => readonly [x: number, y: number];
}

function scaleBar(pixelsPerKm: number): Html {
  const room = MAP.width / 4 / pixelsPerKm;
  const power = 10 ** Math.floor(Math.log10(room));
  const km = power * ([5, 2, 1].find((factor) => factor * power <= room) as number);
  return html`<path d="M10 ${MAP.height - 10}h${(km * pixelsPerKm).toFixed(1)}" stroke="#444" stroke-width="2"/><text x="10" y="${MAP.height - 15}" font-size="11" fill="#444">${km} km</text>`;
}

export function baseMap(positions: readonly Position[]): BaseMap {
  const { width, height, margin } = MAP;
  const points = { type: "MultiPoint" as const, coordinates: [...positions] };
  const centre = geoCentroid(points);
  const reach = positions.reduce(
    (furthest, position) => Math.max(furthest, geoDistance(centre, position)),
    0,
  );
  const isRegion = reach < REACH.region;
  const inner: [Position, Position] = [
    [margin, margin],
    [width - margin, height - margin],
  ];
  const projection = isRegion
    ? geoAzimuthalEqualArea().rotate([-centre[0], -centre[1]])
    : geoEqualEarth().fitSize([width, height], { type: "Sphere" });
  if (isRegion) {
    const closest = (width * RADIUS) / (reach * RADIUS > 1 ? NARROWEST.several : NARROWEST.one);
    if (!(projection.fitExtent(inner, points).scale() <= closest))
      projection.scale(closest).translate([width / 2, height / 2]);
  }
  const path = geoPath(
    projection.clipExtent([
      [-1, -1],
      [width + 1, height + 1],
    ]),
  ).digits(1);
  const world = (reach < REACH.fine ? fine : coarse) as unknown as Topology;
  const land = path(feature(world, world.objects.land)) ?? "";
  const borders = path(mesh(world, world.objects.countries as Countries, (a, b) => a !== b)) ?? "";
  return {
    ground: html`<rect width="${width}" height="${height}" fill="#dcebf5"/><g fill="#f6f4ee"><path id="land" class="coast" d="${land}"/></g>`,
    lines: html`<use href="#land" fill="none" stroke="#7d8f9b" stroke-width=".7"/><path d="${borders}" fill="none" stroke="#aaa" stroke-width=".7"/>${isRegion && scaleBar(projection.scale() / RADIUS)}`,
    project: (position) => projection(position) as [number, number],
  };
}
