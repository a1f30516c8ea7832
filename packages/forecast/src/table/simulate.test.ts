import fc from "fast-check";
import { mean, sampleCorrelation } from "simple-statistics";
import { expect, test } from "vitest";
import { simulateForecasts } from "./simulate";

const table = simulateForecasts({ years: 10 });
/** One station's and one lead's daily series, of three stations and three leads. */
const series = (values, station, lead) => [...values].filter((_, row) => row % 9 === 3 * station + lead);
const top = table.obs.map((_, row) => Math.max(...table.members.map((member) => member[row])));
const bottom = table.obs.map((_, row) => Math.min(...table.members.map((member) => member[row])));

test("simulateForecasts makes rain that is dry half the time, persistent, shared and seasonal", () => {
  const rain = series(table.obs, 0, 0);
  expect(Math.abs(mean(rain.map((mm) => Number(mm === 0))) - 0.5)).toBeLessThan(0.06);
  expect(sampleCorrelation(rain.slice(1), rain.slice(0, -1))).toBeGreaterThan(0.2);
  expect(sampleCorrelation(rain, series(table.obs, 1, 0))).toBeGreaterThan(0.3);
  const inMonth = (month) =>
    mean([...table.obs].filter((_, row) => new Date(table.time[row]).getUTCMonth() === month));
  expect(inMonth(6)).toBeGreaterThan(inMonth(0));
});

test("simulateForecasts makes a narrow ensemble whose skill falls with lead time", () => {
  const ratio = 52 * mean(Array.from(table.obs, (mm, row) => Number(mm > top[row])));
  expect(ratio).toBeGreaterThan(2);
  expect(ratio).toBeLessThan(4);
  const skills = [0, 1, 2].map((lead) => sampleCorrelation(series(table.obs, 0, lead), series(top, 0, lead)));
  expect(skills).toEqual(skills.toSorted((a, b) => b - a));
  expect(top).toContain(0);
  expect(
    sampleCorrelation(
      [...bottom],
      Array.from(top, (mm, row) => mm - bottom[row]),
    ),
  ).toBeGreaterThan(0);
});

test("simulateForecasts repeats for a seed, rounds, and shares one observation between leads", () => {
  fc.assert(
    fc.property(fc.integer(), (seed) => {
      const options = { seed, stations: 1, leads: [24, 48], years: 1, members: 2 };
      const { obs, members } = simulateForecasts(options);
      expect(simulateForecasts(options).members).toEqual(members);
      expect(simulateForecasts({ ...options, seed: seed + 1 }).obs).not.toEqual(obs);
      expect(obs.every((mm, row) => mm >= 0 && mm === obs[row ^ 1] && mm === Number(mm.toFixed(1)))).toBe(
        true,
      );
      expect(members[0].every((mm) => mm >= 0 && mm === Number(mm.toFixed(2)))).toBe(true);
    }),
    { seed: 1, numRuns: 10 },
  );
});

test.each([
  ["04-15", "10-15", 184],
  ["12-01", "02-29", 90],
])("simulateForecasts keeps the days from %s to %s", (from, to, days) => {
  const { rows, station } = simulateForecasts({ years: 1, stations: 2, leads: [24], season: { from, to } });
  expect(rows).toBe(2 * days);
  expect(station.names).toEqual(["S01", "S02"]);
});

test.each([
  [{ stations: 0 }, /stations/],
  [{ years: 1.5 }, /years/],
  [{ members: Number.NaN }, /members/],
  [{ seed: 0.5 }, /seed/],
  [{ leads: [] }, /leads/],
  [{ leads: [24, 24] }, /leads/],
  [{ season: { from: "02-30", to: "10-15" } }, /02-30/],
  [{ years: 1, season: { from: "02-29", to: "02-29" } }, /no day/],
  [{ stations: 1e6 }, /fewer/],
])("simulateForecasts refuses %j", (options, message) => {
  expect(() => simulateForecasts(options)).toThrow(message);
});
