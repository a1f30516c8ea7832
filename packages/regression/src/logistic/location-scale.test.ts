import { createRandom } from "@tailcast/core";
import { logit } from "@tailcast/core/internal";
import { expect, test } from "vitest";
import reference from "../../reference/location-scale.json";
import { locationScale } from "./location-scale";

const random = createRandom(1);

test("locationScale matches reference/location-scale.R", () => {
  const estimator = locationScale({ location: [{ column: 0 }], scale: [{ column: 1 }], censorAt: 0 });
  const { location, scale } = estimator.fit(reference.x, reference.y).predict(reference.x.slice(0, 5));
  expect([...location, ...scale]).toEqual(
    [...reference.location, ...reference.scale].map((value) => expect.closeTo(value, 3)),
  );
});

test("locationScale selects the useful covariates, each in its own part", () => {
  const rows = Array.from({ length: 2000 }, () => Array.from({ length: 30 }, random));
  const model = locationScale().fit(
    rows,
    rows.map((row) => 3 * row[4] + Math.exp(row[9]) * logit(random())),
  );
  expect([model.location.columns, model.logScale.columns]).toEqual([[4], [9]]);
});
