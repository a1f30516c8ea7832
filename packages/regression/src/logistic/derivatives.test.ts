import { createRandom } from "@tailcast/core";
import { expect, test } from "vitest";
import { derivativesOf } from "./derivatives";

test.each([1, 7, 8, 512, 513, 1500])("derivativesOf() equals plain sums over %d rows", (rows) => {
  const random = createRandom(rows);
  const column = () => Float64Array.from({ length: rows }, () => random() - 0.3);
  const terms = [0, 1, 1, 0, 1].map((part) => ({ part, values: column() }));
  const [gradients, curvatures] = [2, 3].map((length) => Array.from({ length }, column));
  const sumOf = (a, b, c) =>
    expect.closeTo(
      a.reduce((sum, value, i) => sum + value * b[i] * (c?.[i] ?? 1), 0),
      10,
    );
  const { gradient, curvature } = derivativesOf(terms, gradients, curvatures);
  expect(gradient).toEqual(terms.map(({ part, values }) => sumOf(values, gradients[part])));
  expect(curvature.map((row) => [...row])).toEqual(
    terms.map((term, j) =>
      terms
        .slice(0, j + 1)
        .map((other) => sumOf(term.values, other.values, curvatures[term.part + other.part])),
    ),
  );
});
