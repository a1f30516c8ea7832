import fc from "fast-check";
import { expect, test } from "vitest";
import { times } from "../../test/tables";
import { stencilsOf } from "./stencils";

const degrees = (min, max) =>
  fc.integer({ min: 1000 * min, max: 1000 * max }).map((thousandths) => thousandths / 1000);
const gridOf = (points, rowLength) => ({
  latitudes: Float64Array.from(points, ([north]) => north),
  longitudes: Float64Array.from(points, ([, east]) => east),
  rowLength,
});
const regular = (norths, easts, isByColumn = false) =>
  isByColumn
    ? gridOf(
        easts.flatMap((east) => norths.map((north) => [north, east])),
        norths.length,
      )
    : gridOf(
        norths.flatMap((north) => easts.map((east) => [north, east])),
        easts.length,
      );
const stencilAt = (grid, latitude, longitude, way) =>
  stencilsOf("f", grid, [{ latitude, longitude }], way)[0];
const signed = (east) => ((east + 540) % 360) - 180;

/** Any of the ways to store the region from 48N to 56N and from 6W to 8E. */
const regions = fc
  .tuple(fc.boolean(), fc.boolean(), fc.boolean(), fc.constantFrom("signed", "to 360", "sorted"))
  .map(([southwards, westwards, isByColumn, counting]) => {
    const norths = [48, 50, 51, 54, 56];
    const easts = times(8, (i) => 2 * i - 6).map((east) =>
      counting === "signed" ? east : (east + 360) % 360,
    );
    if (counting === "sorted") easts.sort((a, b) => a - b);
    return regular(
      southwards ? norths.toReversed() : norths,
      westwards ? easts.toReversed() : easts,
      isByColumn,
    );
  });

/** Rows with fewer points towards the poles, which stop short of them. */
const REDUCED = gridOf(
  [75, 45, 15, -15, -45, -75].flatMap((north) => {
    const count = 24 - Math.abs(north) / 5;
    return times(count, (i) => [north, (360 * i) / count]);
  }),
);

/** A polar stereographic grid with the pole inside it, and the place of any point of its map. */
const fromMap = (x, y) => [
  90 - (360 / Math.PI) * Math.atan(Math.hypot(x, y) / 200),
  (180 / Math.PI) * Math.atan2(y, x),
];
const POLAR = gridOf(
  times(100, (point) => fromMap((point % 10) - 4.3, Math.floor(point / 10) - 4.6)),
  10,
);

function weighted(stencil, valueAt) {
  return stencil.reduce((sum, { point, weight }) => sum + weight * valueAt(point), 0);
}

function nearestOfAll({ latitudes, longitudes }, north, east) {
  const vector = (a, b) => [Math.cos(a) * Math.cos(b), Math.cos(a) * Math.sin(b), Math.sin(a)];
  const toVector = (a, b) => vector((a * Math.PI) / 180, (b * Math.PI) / 180);
  const own = toVector(north, east);
  return Array.from(latitudes, (latitude, i) =>
    Math.hypot(...toVector(latitude, longitudes[i]).map((x, k) => x - own[k])),
  );
}

test("bilinear weights reproduce a bilinear field, however the grid is stored and the longitude is counted", () => {
  const field = (north, east) => 3 + 2 * north - 5 * signed(east) + north * signed(east);
  fc.assert(
    fc.property(regions, degrees(48, 56), degrees(-6, 8), fc.boolean(), (grid, north, east, isTo360) => {
      const stencil = stencilAt(grid, north, isTo360 ? (east + 360) % 360 : east, "bilinear");
      expect(weighted(stencil, (point) => field(grid.latitudes[point], grid.longitudes[point]))).toBeCloseTo(
        field(north, east),
        6,
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("the nearest point is the nearest of all", () => {
  const onPolar = fc.tuple(degrees(-4, 4), degrees(-4, 4)).map(([x, y]) => [POLAR, ...fromMap(x, y)]);
  const cases = fc.oneof(
    fc.tuple(regions, degrees(48, 56), degrees(-6, 8)),
    fc.tuple(fc.constant(REDUCED), degrees(-90, 90), degrees(-180, 360)),
    onPolar,
  );
  fc.assert(
    fc.property(cases, ([grid, north, east]) => {
      const distances = nearestOfAll(grid, north, east);
      expect(distances[stencilAt(grid, north, east, "nearest")[0].point]).toBeCloseTo(
        Math.min(...distances),
        8,
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("on a projected grid, bilinear weights give back the place on its map, also beside the pole", () => {
  fc.assert(
    fc.property(degrees(-4, 4), degrees(-4, 4), (x, y) => {
      const stencil = stencilAt(POLAR, ...fromMap(x, y), "bilinear");
      expect(weighted(stencil, (point) => (point % 10) - 4.3)).toBeCloseTo(x, 3);
      expect(weighted(stencil, (point) => Math.floor(point / 10) - 4.6)).toBeCloseTo(y, 3);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a place outside a region is off the grid, and one on its edge is not", () => {
  fc.assert(
    fc.property(regions, (grid) => {
      for (const [north, east] of [
        [47.99, 0],
        [56.01, 0],
        [52, -6.01],
        [52, 8.01],
        [52, 180],
        [-52, 0],
      ])
        expect(stencilAt(grid, north, east)).toEqual([]);
      for (const [north, east] of [
        [48, -6],
        [56.00001, 8],
        [52, 353.99999],
      ])
        expect(stencilAt(grid, north, east)).toHaveLength(1);
    }),
    { seed: 1, numRuns: 30 },
  );
  expect(stencilAt(POLAR, ...fromMap(4.8, 0))).toEqual([]);
  expect(stencilAt(POLAR, -89, 0)).toEqual([]);
});

test("a band round the earth does not reach the pole", () => {
  expect(
    stencilAt(
      regular(
        [-10, 0, 10],
        times(36, (i) => 10 * i),
      ),
      12,
      0,
    ),
  ).toEqual([]);
});

test("a grid that has both 0 and 360 is whole", () => {
  const grid = regular(
    [0, 10],
    times(37, (i) => 10 * i),
  );
  expect(weighted(stencilAt(grid, 0, -2, "bilinear"), (point) => signed(grid.longitudes[point]))).toBeCloseTo(
    -2,
    9,
  );
});

test.each([
  ["one point", regular([52], [5]), 52, 5],
  ["one row", regular([52], [4, 5, 6]), 52, 5.2],
  ["one column", regular([51, 52], [5]), 51.8, 5],
])("a grid of %s serves the places on it", (_, grid, north, east) => {
  const [{ point }] = stencilAt(grid, north, east);
  expect([grid.latitudes[point], grid.longitudes[point]]).toEqual([52, 5]);
  expect(stencilAt(grid, north + 1, east + 1)).toEqual([]);
});

test("scattered points are refused", () => {
  expect(() =>
    stencilAt(
      gridOf([
        [1, 1],
        [2, 5],
        [3, 2],
      ]),
      2,
      2,
    ),
  ).toThrow(/form neither latitudes nor a mesh/);
});
