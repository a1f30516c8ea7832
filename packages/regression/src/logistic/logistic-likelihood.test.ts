import fc from "fast-check";
import { expect, test } from "vitest";
import { LEAST_SCALE, logisticLikelihood } from "./logistic-likelihood";

/** A row's loss, gradients and curvatures, with JavaScript's own exp and log. */
function plainRow([y, location, logScale], censorAt) {
  const scale = Math.exp(logScale) + LEAST_SCALE;
  const share = Math.exp(logScale) / scale;
  const seen = +(y > censorAt);
  const z = (Math.max(y, censorAt) - location) / scale;
  const small = Math.exp(-Math.abs(z));
  const slope = (1 + seen) / (1 + Math.exp(-z)) - 1;
  const bend = ((1 + seen) * small) / (1 + small) ** 2 + 1e-6;
  const stretch = (seen - slope * z) * share;
  return [
    seen ? Math.abs(z) + Math.log(scale) + 2 * Math.log1p(small) : Math.max(0, -z) + Math.log1p(small),
    -slope / scale,
    stretch,
    bend / scale ** 2,
    (bend * z * share) / scale,
    (bend * z * z + Math.max(0, slope * z)) * share ** 2 + Math.max(0, stretch * (1 - share)),
  ];
}

const errorOf = (found, exact) => Math.abs(found - exact) / (1 + Math.abs(exact));

test("the compiled likelihood equals the plain formulas, for any count of rows and any scale", () => {
  const upTo = (most) => fc.integer({ min: -1000, max: 1000 }).map((value) => (most * value) / 1000);
  const rows = fc.array(fc.tuple(upTo(5), upTo(5), fc.oneof(upTo(3), upTo(100))), {
    minLength: 1,
    maxLength: 1100,
    size: "max",
  });
  fc.assert(
    fc.property(rows, fc.constantFrom(0, Number.NEGATIVE_INFINITY), (given, censorAt) => {
      const [y, ...columns] = [0, 1, 2, 0, 0, 0].map((j) => Float64Array.from(given, (row) => row[j]));
      const loss = logisticLikelihood(y, censorAt)(columns);
      const exact = given.map((row) => plainRow(row, censorAt));
      expect(
        errorOf(
          loss,
          exact.reduce((sum, [own]) => sum + own, 0),
        ),
      ).toBeLessThan(1e-13);
      const errors = exact.flatMap((row, i) => columns.map((column, j) => errorOf(column[i], row[j + 1])));
      expect(Math.max(...errors)).toBeLessThan(1e-12);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test.each([0, 1])("a NaN in linear predictor %d makes the loss NaN, so that Newton steps back", (part) => {
  for (const y of [-1, 1]) {
    const columns = [0, 1].map((j) => Float64Array.of(j === part ? Number.NaN : 0));
    expect(logisticLikelihood(Float64Array.of(y), 0)(columns)).toBeNaN();
  }
});
