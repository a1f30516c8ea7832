import { createRandom } from "@tailcast/core";
import { probit } from "simple-statistics";
import { expect, test } from "vitest";
import { stationEffects } from "./station-effects";

function effectsOf(byStation, exposure = () => 1) {
  const rows = Object.entries(byStation).flatMap(([station, values]) =>
    values.map((value) => ({ station, value })),
  );
  const residuals = Float64Array.from(rows, ({ value }) => value);
  return Object.fromEntries(
    stationEffects(
      rows.map(({ station }) => station),
      residuals,
      residuals.map(exposure),
    ),
  );
}

test("effects are the station means times τ²/(τ² + σ²/n), as worked out by hand", () => {
  // σ² = 4 and n = 4, so a mean has a variance of 1; the means have a mean square of 3, so τ² = 2.
  const around = (centre) => [centre - 1, centre - 1, centre + 1, centre + 1];
  expect(effectsOf({ a: around(2), b: around(-2), c: around(1) })).toEqual({
    a: expect.closeTo(4 / 3, 12),
    b: expect.closeTo(-4 / 3, 12),
    c: expect.closeTo(2 / 3, 12),
  });
});

test("stations that do not differ, or are fewer than three, get no effects", () => {
  expect(effectsOf({ a: [-1, 1], b: [1, -1], c: [-2, 2] })).toEqual({});
  expect(effectsOf({ a: [5, 6, 5], b: [-5, -6, -5] })).toEqual({});
});

test("slopes on the exposure are recovered from many rows, and shrunk from few", () => {
  const random = createRandom(2);
  const exposure = (_, row) => 1 + (row % 2);
  const draw = (slope, length, noise = 1) =>
    Array.from({ length }, (_, row) => slope * exposure(0, row) + noise * probit(random()));
  const effects = effectsOf(
    { a: draw(0.3, 4000), b: draw(-0.3, 4000), c: draw(0, 4000), few: draw(0.3, 2, 0) },
    exposure,
  );
  expect(effects).toMatchObject({
    a: expect.closeTo(0.3, 1),
    b: expect.closeTo(-0.3, 1),
    c: expect.closeTo(0, 1),
  });
  expect(effects.few).toBeGreaterThan(0);
  expect(effects.few).toBeLessThan(0.15);
});
