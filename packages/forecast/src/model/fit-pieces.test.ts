import { selectRows } from "@tailcast/core";
import { allRows } from "@tailcast/core/internal";
import { expect, test } from "vitest";
import { trainingSetOf } from "../cases/training-set";
import { settle } from "../options/settings";
import { runTask } from "../run-task";
import { MOST_COPIED_ROWS, partOf } from "../table/member-rows";
import { simulateForecasts } from "../table/simulate";
import { finish } from "../work";
import { fit, fittingOn, mergeFit } from "./fit";
import { saveModel } from "./model-file";
import { seenIn } from "./seen/seen";

test.each(["auto", "emos", "scaled+ensemble"])(
  "%s in pieces that are sent as data gives the file of a plain fit",
  (method) => {
    const simulated = simulateForecasts({ stations: 2, leads: [24, 48], years: 1, members: 5 });
    // A gap, and an outlier that some methods leave out.
    const table = { ...simulated, obs: simulated.obs.with(3, Number.NaN).with(10, 9000) };
    const options = { method, refits: 10 };
    const kinds = [];
    const part = finish(fittingOn(2, table, options), (task) => {
      kinds.push(task.kind);
      return structuredClone(runTask(structuredClone(task), options));
    });
    expect(kinds).toEqual([
      ...Array(2).fill("whole"),
      ...Array(20).fill("refit"),
      ...Array(20).fill("error"),
    ]);
    expect(mergeFit([part]).text).toBe(saveModel(fit(table, options)));
  },
);

test("a large part of a table, whose members are not copied, gives what a copy does", () => {
  const table = simulateForecasts({ stations: 16, leads: [24], years: 10, members: 3 });
  table.members[1].fill(Number.NaN, 100, 200);
  const rows = allRows(table.rows).filter((row) => row % 11 > 0);
  const settings = settle(table, {});
  const part = partOf(table, rows);
  expect(rows.length).toBeGreaterThan(MOST_COPIED_ROWS);
  expect(part.members[0]).toBe(table.members[0]);
  const [viewed, copied] = [part, selectRows(table, rows)].map((train) => {
    const { summary, all } = trainingSetOf(train, settings, {});
    const { sorted, ...columns } = all.cases.ensemble;
    const sample = [0, 150, 50_001].map((row) => [
      ...sorted(row),
      ...Object.values(columns).map((column) => column[row]),
    ]);
    return { summary, sample, seen: seenIn(train, settings, summary.zeroTolerance) };
  });
  expect(viewed).toEqual(copied);
});
