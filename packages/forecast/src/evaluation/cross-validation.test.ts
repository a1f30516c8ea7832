import { setTimeout } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { crossValidation, evaluate, mergeEvaluation, runTask, simulateForecasts } from "../index";
import { MOST_COPIED_ROWS } from "../table/member-rows";
import { finish } from "../work";

test("crossValidation, which packs a large table's members, scores as evaluate does", () => {
  const table = simulateForecasts({ stations: 30, leads: [24], years: 10, members: 3 });
  table.members[1].fill(Number.NaN, 100, 200);
  // This one cannot be packed.
  for (let row = 0; row < table.rows; row++) table.members[2][row] += row * 1e-9;
  const options = { methods: ["ensemble", "emos"], folds: 2, levels: [0.9], predictor: "trimmed-mean" };
  const run = (task) => runTask(structuredClone(task), options);
  const part = finish(crossValidation(table, options), (task) => {
    expect(task.test.rows).toBeGreaterThan(MOST_COPIED_ROWS);
    expect(task.train.members.map((member) => "codes" in member)).toEqual([true, true, false]);
    return run(task);
  });
  const { scores, distributions } = finish(mergeEvaluation([part]), run).evaluation;
  const plain = evaluate(table, options);
  expect(scores).toEqual(plain.scores);
  expect(distributions).toEqual(plain.distributions);
});

test.each([{}, { where: "mean > 1" }])(
  "the work lets a large table's members be freed, with %j",
  async (options) => {
    function plan() {
      const table = simulateForecasts({ stations: 7, leads: [24, 48], years: 10, members: 3 });
      expect(table.rows).toBeGreaterThan(MOST_COPIED_ROWS);
      return { work: crossValidation(table, options), member: new WeakRef(table.members[0]) };
    }
    const { work, member } = plan();
    const { tasks } = work.next().value;
    // A weak reference holds on until the current turn of the event loop is over.
    await setTimeout();
    setFlagsFromString("--expose-gc");
    runInNewContext("gc")();
    expect(member.deref()?.length).toBeUndefined();
    expect(tasks[0]().train.members).toHaveLength(3);
  },
);
