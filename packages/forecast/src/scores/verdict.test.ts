import { expect, test } from "vitest";
import { verdictOf } from "./verdict";

const scores = [0.3, 0.5]
  .map((skill) => ({ method: "a", group: {}, skill }))
  .concat({ method: "a", group: { lead: 24 }, skill: 9 });
const lead = {
  method: "a",
  against: "b",
  level: null,
  skillDifference: 0.05,
  interval: [-0.01, 0.11],
  pValue: 0.2,
  decidable: true,
};
const verdictFor = (...comparisons) =>
  verdictOf({ scores, levels: [0.9, 0.99], comparisons, miscalibrated: [], drifts: [] }).join(" ");

test("verdictOf gives the mean skill on all rows, the lead over all levels, and its significance", () => {
  expect(verdictFor({ ...lead, level: 0.9, method: "b" }, lead)).toBe(
    "The best method is a, with a mean skill of 0.400 (0 is climatology, 1 is perfect). It leads b by 0.050 (95% interval: -0.010 to 0.110). That lead is not significant at 5% (p = 0.200), so it may be chance.",
  );
  expect(verdictFor({ ...lead, pValue: 1e-5 })).toMatch(/is significant at 5% \(p < 0.001\)\.$/);
});

test("verdictOf claims no lead for a tie or a lone method", () => {
  expect(verdictFor({ ...lead, skillDifference: 0 })).toMatch(/^a and b share first place/);
  expect(verdictFor()).toMatch(/^Only a was scored/);
});
