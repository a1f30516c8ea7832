import { createRandom } from "@tailcast/core";
import { expect, test } from "vitest";
import { findingsOf, tableFromColumns, verify } from "../index";

const DAY = 86_400_000;
const DAYS = 1461;
const STATIONS = ["A", "B", "C", "D"];

/** Four years from 1970 at four stations. `errorAt` multiplies the true 0.95-quantile. */
function verified(errorAt, seed = 1) {
  const random = createRandom(seed);
  const rows = Array.from({ length: DAYS }, (_, day) =>
    STATIONS.map((station) => ({ day, station, scale: 1 - 6 * Math.log(random()) })),
  ).flat();
  const table = tableFromColumns({
    obs: rows.map(({ scale }) => -scale * Math.log(random())),
    time: rows.map(({ day }) => day * DAY),
    station: rows.map(({ station }) => station),
  });
  return verify({
    ...table,
    numbers: new Map([["q0.95", rows.map((row) => errorAt(row) * row.scale * Math.log(20))]]),
  });
}

test("the stations and the months each add up to the whole", () => {
  const { scores, byStation, byMonth } = verified(() => 1);
  const whole = scores.find(({ method }) => method === "forecast");
  for (const parts of [byStation, byMonth]) {
    const totalOf = (of) =>
      parts.filter(({ method }) => method === "forecast").reduce((sum, part) => sum + of(part), 0);
    expect(totalOf(({ exceedances }) => exceedances)).toBe(whole.exceedances);
    expect(
      1 - totalOf(({ n, score }) => n * score) / totalOf(({ n, referenceScore }) => n * referenceScore),
    ).toBeCloseTo(whole.skill, 10);
  }
  expect([byMonth[0], byMonth.at(-1)]).toMatchObject([{ month: "1970-01", n: 124 }, { month: "1973-12" }]);
});

test("the worst station is named first", () => {
  const { best } = findingsOf(verified(({ station }) => (station === "C" ? 0.2 : 1)));
  expect(best.stationSentence).toMatch(
    /^The skill of forecast is least at C \(-.*worse than climatology at 1 of the 4 stations/,
  );
});

test("forecasts that fall in the last year are called drifted, and the running year shows it", () => {
  const { verdict, best } = findingsOf(verified(({ day }) => (day >= DAYS - 365 ? 0.6 : 1)));
  expect(verdict.at(-1)).toMatch(/^forecast has drifted: since 1973-01-01 .* for 73 expected/);
  const ratios = best.months.map(
    ({ running }) => running && running.exceedances / running.expectedExceedances,
  );
  expect(ratios.findIndex(Boolean)).toBe(11);
  expect([ratios[35] < 1.4, ratios[47] > 2.5]).toEqual([true, true]);
});

test("neither calibrated forecasts nor ones that were always too low are called drifted", () => {
  for (let seed = 1; seed <= 10; seed++)
    for (const error of [1, 0.6]) expect(verified(() => error, seed).drifts).toEqual([]);
});
