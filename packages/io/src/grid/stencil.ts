import type { Place } from "@tailcast/core";

/** The points of a grid that give a station its value, each with its weight. It is empty for a station off the grid. */
export type Stencil = readonly { readonly point: number; readonly weight: number }[];

/** Finds the bilinear stencil of a place: the corners of the cell that holds it. */
export type Locator = (place: Place) => Stencil;

/**
 * A place this many degrees outside the grid, about 10 m, is on its edge. That hides the rounding of single
 * precision.
 */
export const EDGE_DEGREES = 1e-4;

export const RADIANS = Math.PI / 180;

/** The degrees from one longitude eastwards to another, from 0 up to 360. */
export function eastwards(from: number, to: number): number {
  return (((to - from) % 360) + 360) % 360;
}

/** The angle between two places in radians, by the haversine formula. */
export function arcBetween({ latitude, longitude }: Place, north: number, east: number): number {
  const haversine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2;
  const across = Math.cos(latitude * RADIANS) * Math.cos(north * RADIANS) * haversine(east - longitude);
  return 2 * Math.asin(Math.min(1, Math.sqrt(haversine(north - latitude) + across)));
}
