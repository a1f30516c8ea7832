// The promises of the manual, on the real data sets.
import { resolve } from "node:path";
import { DAY, HOUR, rowsWhere } from "@tailcast/core/internal";
import { fit, predict, selectRows } from "@tailcast/forecast";
import { readFiles } from "@tailcast/io/node";
import { describe, expect, test } from "vitest";
import { mean } from "../../../packages/forecast/test/archives";
import { fallsBetween } from "../../../packages/forecast/test/falls";

/** The sets whose last fifth has runs with every station and lead. */
const SETS = {
  airports: {},
  axams: { predictor: "tppow_max" },
  brazil: {},
  "brazil-basins": {},
  folsom: { variable: "flow" },
  frankfurt: {},
  glofas: { variable: "flow" },
  "innsbruck-3day": {},
  "innsbruck-temperature": { variable: "temperature" },
  "meps-wind": { variable: "wind" },
  monsoon: {},
  "seoul-heat": { variable: "temperature", members: "none" },
  toulouse: { variable: "temperature", members: "m*" },
};
const PROMISED = /^(absent-|below-ensemble|above-ensemble|extrapolated-covariate|latest-error-left-out)/;

async function read(name) {
  const { table } = await readFiles([resolve(process.env.TAILCAST_DATA, `${name}.csv`)], SETS[name]);
  return table;
}
const where = (table, passes) => selectRows(table, rowsWhere(table.rows, passes));

/** The rows of each window of some days, and of the 90 days after it. */
function* windowsOf(table, days, step) {
  const between = (from, to) => where(table, (row) => table.time[row] >= from && table.time[row] < to);
  for (let end = table.time[0] + days * DAY; end <= table.time.at(-1); end += step * DAY)
    yield { train: between(end - days * DAY, end), next: between(end, end + 90 * DAY) };
}

describe.skipIf(!process.env.TAILCAST_DATA)("on the real data sets", () => {
  test.each(Object.entries(SETS))(
    "at most one whole run in 100 of %s fails a promise's check",
    async (name, options) => {
      const table = await read(name);
      const { time, lead, numbers } = table;
      const issues =
        time?.map((valid, row) => valid - (lead?.[row] ?? 0) * HOUR) ??
        numbers.get("index") ??
        table.obs.map((_, row) => row);
      const runs = [...new Set(issues.toSorted())];
      const mornings = runs.slice(Math.floor(0.8 * runs.length));
      const { variable, predictor } = options;
      const model = fit(
        where(table, (row) => issues[row] < mornings[0]),
        { variable, predictor, refits: 0 },
      );
      const size = new Set(lead ?? [0]).size * (table.station?.names.length ?? 1);
      const whole = mornings.filter((run) => issues.filter((own) => own === run).length === size);
      const back = lead && time ? Math.max(...new Set(lead)) * HOUR + DAY : 0;
      const alarms = whole.filter((run) => {
        const known = where(table, (row) => issues[row] <= run && issues[row] >= run - back);
        const { remarks, marks } = predict(model, known, { latest: true });
        return [...remarks, ...marks.flat()].some(({ code }) => PROMISED.test(code));
      });
      expect(whole.length).toBeGreaterThan(mornings.length / 2);
      expect(alarms.length).toBeLessThanOrEqual(0.01 * whole.length);
    },
  );

  test.each([90, 180])("after any %d days of frankfurt, wetter members never give less", async (days) => {
    const table = await read("frankfurt");
    const storm = table.time.indexOf(Date.parse("2013-05-27"));
    const some = where(table, (row) => row === storm || row % 300 === 0);
    const scaled = [0.1, 0.5, 1, 2, 10].map((factor) => ({
      ...some,
      members: some.members.map((member) => member.map((value) => value * factor)),
    }));
    for (const { train } of windowsOf(table, days, 25)) {
      if (train.rows < days / 2) continue;
      const model = fit(train, { refits: 0 });
      for (let i = 1; i < scaled.length; i++)
        expect(fallsBetween(model, scaled[i - 1], scaled[i], [1, 10])).toEqual([]);
    }
  });

  test("90 days of innsbruck-3day, some with hardly a dry one, do not rule out rain in the next season", async () => {
    const passed = [...windowsOf(await read("innsbruck-3day"), 90, 45)].flatMap(({ train, next }) => {
      const [{ values }] = predict(fit(train, { refits: 0 }), next, { levels: [0.99] }).quantiles;
      return Array.from(next.obs, (value, row) => +(value > values[row]));
    });
    expect(mean(passed)).toBeLessThan(2 * 0.01);
  });

  test("after any 180 days of innsbruck-temperature, the next 90 are about as near as the members less their bias", async () => {
    const meansOf = ({ obs, members }) => obs.map((_, row) => mean(members.map((member) => member[row])));
    const errorOf = ({ obs }, forecasts) => mean(obs.map((value, row) => Math.abs(value - forecasts[row])));
    const passed = [];
    for (const { train, next } of windowsOf(await read("innsbruck-temperature"), 180, 45)) {
      if (train.rows < 40 || next.rows < 10) continue;
      const model = fit(train, { variable: "temperature", refits: 0 });
      const [median, high] = predict(model, next, { levels: [0.5, 0.99] }).quantiles;
      const bias = mean(meansOf(train)) - mean(train.obs);
      const corrected = meansOf(next).map((value) => value - bias);
      expect(errorOf(next, median.values)).toBeLessThan(errorOf(next, corrected) + 1.5);
      passed.push(...next.obs.map((value, row) => +(value > high.values[row])));
    }
    expect(mean(passed)).toBeLessThan(3 * 0.01);
  });
});
