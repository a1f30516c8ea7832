import { expect, test } from "vitest";
import { archive, normals } from "../../test/archives";
import { fit, predict, tableFromRows } from "../index";

const normal = normals(1);
const around = (centre) => [-1, -0.5, 0, 0.5, 1].map((step) => centre + step);
/** Two years at each station, whose weather has its mean and an sd of 3. The members are `bias` too high. */
const weather = (means, bias = 0) =>
  archive(730, () =>
    Object.entries(means).map(([station, mean]) => {
      const truth = mean + 3 * normal();
      return { station, obs: truth + normal(), members: around(truth + bias) };
    }),
  );
const fitted = (table, method) => fit(table, { method, variable: "temperature", refits: 0 });
const marksOf = (model, centres, station = "A") =>
  predict(model, tableFromRows(centres.map((centre) => ({ station, members: around(centre) })))).marks.map(
    (marks) => marks.map(({ code }) => code).find((code) => code.endsWith("ensemble")),
  );

test("a forecast that ignores its members is marked where they are extreme, on either side", () => {
  const table = weather({ A: 10 });
  const centres = [0, 5, 10, 15, 19];
  expect(marksOf(fitted(table, "climatology"), centres)).toEqual([
    "above-ensemble",
    ...new Array(3),
    "below-ensemble",
  ]);
  expect(marksOf(fitted(table, "emos"), centres)).toEqual([...new Array(5)]);
});

test("a cold station's members are high by its own climate", () => {
  const table = weather({ A: 0, B: 20 });
  const stuck = { ...table, obs: table.obs.map((value, row) => (row % 2 === 0 ? normal() : value)) };
  const model = fitted(stuck, "auto");
  expect(marksOf(model, [0, 6])).toEqual([undefined, "below-ensemble"]);
});

test("to correct members that always run cold is no contradiction", () => {
  expect(marksOf(fitted(weather({ A: 10 }, -8), "emos"), [-6, -2, 2])).toEqual([...new Array(3)]);
});

test("a model that knows no climate marks nothing", () => {
  const model = fitted(weather({ A: 10 }), "climatology");
  const old = { ...model, groups: model.groups.map((group) => ({ ...group, seen: undefined })) };
  expect(marksOf(old, [0, 19])).toEqual([undefined, undefined]);
});
