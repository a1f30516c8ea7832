import { createRandom } from "@tailcast/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { correlationsOf, krige, sitesOf } from "./kriging";
import { distanceBetween, neighbourFinder, pointOf } from "./neighbours";

const place = fc.record({
  latitude: fc.oneof(fc.integer({ min: -90, max: 90 }), fc.constant(52)),
  longitude: fc.integer({ min: -180, max: 360 }),
});

test("the chord from the equator to a pole is √2 radii, and longitudes wrap", () => {
  const between = (a, b) =>
    distanceBetween(...[a, b].map(([latitude, longitude]) => pointOf({ latitude, longitude })));
  expect(between([0, 30], [90, 0])).toBeCloseTo(Math.SQRT2 * 6371, 6);
  expect(between([10, -1], [10, 359])).toBeCloseTo(0, 6);
});

test("the neighbours are those of a full search", () => {
  fc.assert(
    fc.property(
      fc.array(place, { maxLength: 60 }),
      place,
      fc.integer({ min: 1, max: 12 }),
      (places, to, count) => {
        const points = places.map(pointOf);
        const distances = points.map((point) => distanceBetween(point, pointOf(to)));
        const found = neighbourFinder(points)(pointOf(to), count, 0);
        const nearest = distances
          .slice(1)
          .sort((a, b) => a - b)
          .slice(0, count);
        expect(found.map((s) => distances[s])).toEqual(
          nearest.map((distance) => expect.closeTo(distance, 8)),
        );
      },
    ),
    { seed: 1 },
  );
});

test.each([1, 2, 3])(
  "kriging is the conditional of a normal distribution, solved densely, with the seed %d",
  (seed) => {
    const random = createRandom(seed);
    const draw = () => ({ latitude: 46 + random(), longitude: 7 + random(), height: 900 * random() });
    const places = Array.from({ length: 10 }, draw);
    const target = { ...draw(), height: 450 };
    const [values, noises] = [0, 1].map(() => Float64Array.from(places, random));
    const field = { values, noises, drift: -0.002, pattern: 1.5, nugget: 0.3 };
    const reach = { km: 40, metres: 500 };

    const covariance = (a, b) =>
      1.5 * Math.exp(-distanceBetween(pointOf(a), pointOf(b)) / 40 - Math.abs(a.height - b.height) / 500);
    const middle = places.reduce((sum, { height }) => sum + height / 10, 0);
    const among = places.map((a, i) =>
      places.map((b, j) => covariance(a, b) + (i === j ? 0.3 + noises[i] : 0)),
    );
    const withTarget = places.map((a) => covariance(a, target));
    // Gauss and Seidel's iteration, which shares nothing with a Cholesky factor.
    const weights = places.map(() => 0);
    const dot = (others) => weights.reduce((sum, weight, i) => sum + weight * others[i], 0);
    for (let sweep = 0; sweep < 500; sweep++)
      for (const i of weights.keys()) weights[i] += (withTarget[i] - dot(among[i])) / among[i][i];
    const residuals = places.map(({ height }, i) => values[i] + 0.002 * (height - middle));

    const around = sitesOf(places).around(target);
    expect(krige(field, around, correlationsOf(around, reach))).toEqual({
      mean: expect.closeTo(dot(residuals) - 0.002 * (450 - middle), 10),
      variance: expect.closeTo(1.8 - dot(withTarget), 10),
    });
  },
);
