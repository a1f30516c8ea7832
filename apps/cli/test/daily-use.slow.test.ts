// A model that was fitted on the early part of a real data set, and is used on the later part.

import { resolve } from "node:path";
import { pinball, rowsWhere } from "@tailcast/core/internal";
import { fit, predict, selectRows } from "@tailcast/forecast";
import { csvChunks, readTable, tableColumns } from "@tailcast/io";
import { readFiles } from "@tailcast/io/node";
import { describe, expect, test } from "vitest";

const HOUR = 3_600_000;
const SETS = {
  frankfurt: {},
  airports: {},
  "innsbruck-3day": {},
  monsoon: {},
  northwest: {},
  brazil: {},
  axams: { predictor: "tppow_max" },
  "innsbruck-temperature": { variable: "temperature" },
  "meps-wind": { variable: "wind" },
  folsom: { variable: "other" },
};

/** Each row's valid day or issue day. The one set without dates numbers its cases. */
function daysOf({ time, lead, numbers }, isIssue) {
  if (!time) return numbers.get("index");
  return time.map((valid, row) => Math.floor((valid / HOUR - (isIssue && lead ? lead[row] : 0)) / 24));
}

async function halves(name) {
  const { predictor } = SETS[name];
  const { table } = await readFiles([resolve(process.env.TAILCAST_DATA, `${name}.csv`)], { predictor });
  const days = daysOf(table, false);
  const middle = days.toSorted()[table.rows >> 1];
  const part = (isEarly) =>
    selectRows(
      table,
      rowsWhere(table.rows, (row) => days[row] < middle === isEarly),
    );
  return { early: part(true), later: part(false) };
}

function eachDay(table, isIssue) {
  const days = daysOf(table, isIssue);
  return [...new Set(days)].map((day) =>
    selectRows(
      table,
      rowsWhere(table.rows, (row) => days[row] === day),
    ),
  );
}

/** Many of these days are no whole run. promises.slow.test.ts replays those that are, with the checks of the promises. */
const isOutOfLine = ({ severity, code }) => severity === "warning" && !code.startsWith("absent-");

describe.skipIf(!process.env.TAILCAST_DATA)("on the real data sets", () => {
  test.each(Object.entries(SETS))(
    "at most one day in 100 of %s gets a false alarm",
    async (name, options) => {
      const { early, later } = await halves(name);
      const model = fit(early, { ...options, refits: 0 });
      const known = new Set(early.station?.codes);
      async function isAlarm(day) {
        const bytes = Buffer.from([...csvChunks(tableColumns(day))].join(""));
        const reading = await readTable([{ name, bytes }], { model });
        const { remarks, rowNotes } = predict(model, reading.table);
        const isTrue = (mark, row) =>
          ["", "extrapolated", "unseen month", "below ensemble"].includes(mark) ||
          (mark === "pooled station" && !known.has(day.station.codes[row]));
        return (
          reading.warnings.length + remarks.filter(isOutOfLine).length > 0 ||
          rowNotes.some((note, row) => !note.split("; ").every((mark) => isTrue(mark, row)))
        );
      }
      for (const isIssue of later.lead ? [false, true] : [false]) {
        const days = eachDay(later, isIssue);
        let alarms = 0;
        for (const day of days) alarms += +(await isAlarm(day));
        expect(alarms).toBeLessThanOrEqual(0.01 * days.length);
      }
      expect(predict(model, later).remarks.filter(isOutOfLine)).toEqual([]);
    },
  );

  test.each(["frankfurt", "airports", "innsbruck-3day", "monsoon", "northwest"])(
    "wet days of %s in metres get a warning",
    async (name) => {
      const { early, later } = await halves(name);
      const model = fit(early, { method: "climatology", refits: 0 });
      const wet = eachDay(later, true).filter(({ members }) => members[0].some((value) => value >= 10));
      const named = wet.filter((day) => {
        const members = day.members.map((member) => member.map((value) => value / 1000));
        const first = predict(model, { ...day, members }).remarks.find(isOutOfLine);
        return first?.code === "looks-like-metres" || first?.values.units === "m";
      });
      expect(named.length).toBeGreaterThan(0.95 * wet.length);
    },
  );

  test("a model of 11 of Frankfurt's members is calibrated on all 51, and gains skill", async () => {
    const { early, later } = await halves("frankfurt");
    const eleven = (table) => ({ ...table, members: table.members.slice(0, 11) });
    const model = fit(eleven(early), { refits: 0, levels: [11 / 12, 51 / 52, 0.99, 0.995] });
    const few = predict(model, eleven(later)).quantiles;
    for (const [j, { level, values }] of predict(model, later).quantiles.entries()) {
      const ratio = values.filter((value, row) => later.obs[row] > value).length / (later.rows * (1 - level));
      expect(ratio).toBeGreaterThan(0.6);
      expect(ratio).toBeLessThan(1.4);
      const loss = (forecast) =>
        forecast.reduce((sum, value, row) => sum + pinball(later.obs[row] - value, level), 0);
      expect(loss(values)).toBeLessThan(loss(few[j].values));
    }
  });
});
