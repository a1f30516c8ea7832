import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { codesOf, valuesFor } from "../../../../core/test/remarks";
import { archive, DAY, normals, persistentArchive, rowsWith, START } from "../../../test/archives";
import { fit, latestRun, loadModel, predict, saveModel, selectRows, tableFromRows } from "../../index";

const HOUR = DAY / 24;
const QUICK = { method: "linear", variable: "temperature", refits: 0 };
const normal = normals(1);

/** The rows of one run, with nine members unless `count` says otherwise. */
function run(issue, { leads = [24, 48, 72], stations = ["A", "B", "C"], count = 9 } = {}) {
  return stations.flatMap((station, s) =>
    leads.map((lead) => {
      const weather = 5 * normal();
      const members = Array.from({ length: 9 }, (_, m) => (m < count ? weather + normal() : null));
      return {
        time: issue + lead * HOUR,
        lead,
        station,
        lat: 50 + s,
        lon: 5,
        obs: weather + normal(),
        members,
      };
    }),
  );
}
const fitted = (days, make, options) =>
  loadModel(
    saveModel(
      fit(
        archive(days, (day) => make(START + day * DAY, day)),
        { ...QUICK, ...options },
      ),
    ),
  );
const warningsOf = (model, rows, options) => codesOf(predict(model, tableFromRows(rows), options), "warning");
const TODAY = START + 400 * DAY;

describe("a run with a part missing", () => {
  const models = [["lead"], ["station"], ["lead", "station"], []].map((by) =>
    fitted(100, (issue) => run(issue), { by }),
  );
  const withoutSchedule = models.map((model) => ({ ...model, schedule: undefined }));

  test("always gets a warning, whatever the grouping and the format, and whether or not yesterday's run is there", () => {
    const loss = fc.oneof(
      fc.record({ lead: fc.constantFrom(24, 48, 72) }),
      fc.record({ station: fc.constantFrom("A", "B", "C") }),
      fc.record({ lead: fc.constantFrom(24, 48, 72), station: fc.constantFrom("A", "B", "C") }),
    );
    const anyModel = fc.constantFrom(...models, ...withoutSchedule);
    fc.assert(
      fc.property(anyModel, loss, fc.boolean(), (model, lost, hasYesterday) => {
        const [earlier, whole] = [hasYesterday ? run(TODAY - DAY) : [], run(TODAY)];
        const isLost = (row) => Object.entries(lost).every(([key, value]) => row[key] === value);
        expect(warningsOf(model, [...earlier, ...whole])).toEqual([]);
        const prediction = predict(
          model,
          tableFromRows([...earlier, ...whole.filter((row) => !isLost(row))]),
        );
        expect(codesOf(prediction, "warning")).toEqual([lost.lead ? "absent-lead" : "absent-station"]);
        const keysOf = (rows) => rows.map(({ time, station, lead }) => `${time} ${station} ${lead}`).sort();
        expect(keysOf(prediction.absent)).toEqual(keysOf(whole.filter(isLost)));
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test("so does one that has lost members, as columns or as cells of one row", () => {
    for (const model of [...models, ...withoutSchedule]) {
      expect(
        warningsOf(
          model,
          run(TODAY).map((row) => ({ ...row, members: row.members.slice(1) })),
        ),
      ).toEqual(["absent-members"]);
      const rows = run(TODAY);
      rows[4].members.fill(null, 6);
      const { rowNotes } = predict(model, tableFromRows(rows));
      expect(rowNotes.map((note) => note.includes("absent members"))).toEqual(
        rows.map((_, row) => row === 4),
      );
    }
  });

  test("an absent station has the place that training gave it, and another spelling is no absence", () => {
    const { absent } = predict(models[0], tableFromRows(run(TODAY, { stations: ["a", "b"] })));
    expect(absent.map(({ station, place }) => [station, place])).toEqual(
      new Array(3).fill(["C", { latitude: 52, longitude: 5 }]),
    );
  });

  test("a table without times is one run", () => {
    const untimed = (rows) => rows.map(({ time: _, ...row }) => row);
    const model = fit(tableFromRows(untimed(Array.from({ length: 60 }, () => run(0)).flat())), QUICK);
    expect(warningsOf(model, untimed(run(0)))).toEqual([]);
    expect(warningsOf(model, untimed(run(0, { leads: [24, 48] })))).toEqual(["absent-lead"]);
  });
});

describe("what is due", () => {
  test("is not a station that training often lacked or gave up, but is a newcomer and one with a few gaps", () => {
    const isThere = {
      steady: () => true,
      gaps: (day) => day % 10 > 0,
      newcomer: (day) => day >= 150,
      often: (day) => day % 3 > 0,
      closed: (day) => day < 160,
      once: (day) => day === 199,
    };
    const model = fitted(200, (issue, day) =>
      run(issue, { stations: Object.keys(isThere).filter((name) => isThere[name](day)) }),
    );
    const prediction = predict(model, tableFromRows(run(TODAY, { stations: ["steady"] })));
    expect(valuesFor(prediction, "absent-station")).toEqual([{ stations: ["gaps", "newcomer"] }]);
  });

  test("goes by the hour of the run, and at another hour is what all runs had", () => {
    const short = { leads: [24, 48], count: 7 };
    const model = fitted(100, (issue) => [...run(issue), ...run(issue + 6 * HOUR, short)]);
    expect(warningsOf(model, run(TODAY + 6 * HOUR, short))).toEqual([]);
    expect(warningsOf(model, run(TODAY, short))).toEqual(["absent-lead", "absent-members"]);
    expect(warningsOf(model, run(TODAY + 12 * HOUR, short))).toEqual([]);
    expect(warningsOf(model, run(TODAY + 12 * HOUR, { leads: [24] }))).toEqual(["absent-lead"]);
  });

  test("is not a lead that had no observations", () => {
    const model = fitted(100, (issue) =>
      run(issue).map((row) => (row.lead === 72 ? { ...row, obs: null } : row)),
    );
    expect(warningsOf(model, run(TODAY, { leads: [24, 48] }))).toEqual([]);
  });
});

describe("maxAge", () => {
  const model = fitted(60, (issue) => run(issue));
  const rows = [...run(TODAY - DAY), ...run(TODAY)];

  test("lets the latest run be that old, and no older", () => {
    expect(warningsOf(model, rows, { maxAge: 36, now: new Date(TODAY + 36 * HOUR) })).toEqual([]);
    for (const now of [TODAY + 36.1 * HOUR, undefined])
      expect(() => warningsOf(model, rows, { maxAge: 36, now })).toThrow(/h old at .* allows 36 h/);
  });

  test("warns of a run from the future, and of one whose issue time is not known", () => {
    expect(warningsOf(model, rows, { maxAge: 36, now: TODAY - HOUR })).toEqual(["age-unknown"]);
    const withoutLead = (own) => own.filter(({ lead }) => lead === 24).map(({ lead: _, ...row }) => row);
    const single = fitted(60, (issue) => withoutLead(run(issue)));
    expect(warningsOf(single, withoutLead(rows), { maxAge: 36, now: TODAY + 2 * DAY })).toEqual([
      "age-unknown",
    ]);
    expect(() => warningsOf(single, withoutLead(rows), { maxAge: 36, now: TODAY + 3 * DAY })).toThrow(
      /48 h old/,
    );
  });

  test.each([{ maxAge: 0 }, { maxAge: 1, now: "yesterday" }])("refuses %o", (options) => {
    expect(() => warningsOf(model, rows, options)).toThrow(expect.objectContaining({ code: "BAD_OPTION" }));
  });
});

test("latest forecasts the rows of the latest run as if all were forecast, with the others nearby", () => {
  const table = persistentArchive(400, 1, ["A", "B"]);
  const model = fit(table, { variable: "temperature", refits: 0 });
  const issueAt = (row) => table.time[row] - table.lead[row] * HOUR;
  const week = rowsWith(
    table,
    (row) => issueAt(row) > START + 300 * DAY && issueAt(row) <= START + 307 * DAY,
  );
  const isLatest = (_, row) => week.time[row] - week.lead[row] * HOUR === START + 307 * DAY;
  const quantiles = (own, latest) => predict(model, own, { latest }).quantiles[0].values;
  expect(latestRun(week)).toEqual(selectRows(week, [...week.time.keys()].filter(isLatest)));
  expect(quantiles(week, true)).toEqual(quantiles(week).filter(isLatest));
  expect(quantiles(week, true)).not.toEqual(quantiles(latestRun(week)));
});
