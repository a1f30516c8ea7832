import fc from "fast-check";
import { expect, test } from "vitest";
import {
  csvChunks,
  evaluationColumns,
  jsonChunks,
  keyColumns,
  predictionColumns,
  tableColumns,
  verifChunks,
} from "../index";

const csv = (columns) => [...csvChunks(columns)].join("");
const prediction = (values) => ({
  dry: values,
  quantiles: [{ level: 0.99, values, interval: { low: values, high: values } }],
  exceedances: [{ amount: 20, values }],
  rowNotes: Array.from(values, () => ""),
});
const evaluation = (values) => ({
  levels: [0.99],
  foldLabels: values,
  forecasts: ["a", "b"].map((method) => ({ method, quantiles: [values] })),
});

/** Each writer's text for a table, where every column of results holds `values`. */
const WRITERS = {
  tableColumns: (table) => csv(tableColumns(table)),
  keyColumns: (table) => csv(keyColumns(table)),
  predictionColumns: (table, values) => csv(predictionColumns(table, prediction(values))),
  evaluationColumns: (table, values) => csv(evaluationColumns(table, evaluation(values))),
  verifChunks: (table, values) => [...verifChunks(table, prediction(values), "precipitation")].join(""),
};
const TABLE = { rows: 1, time: [Date.UTC(2012, 0, 31)], lead: [18], obs: [null] };

test.each(Object.entries(WRITERS))("%s writes plain arrays as it does typed ones", (_, write) => {
  const amount = fc.option(fc.double({ min: 0, max: 500, noNaN: true }));
  const row = fc.tuple(
    fc.option(fc.integer({ min: 0, max: 4e12 })),
    fc.nat(1),
    fc.nat(240),
    amount,
    amount,
    fc.nat(9),
  );
  const typed = (values) => Float64Array.from(values, (value) => value ?? Number.NaN);
  fc.assert(
    fc.property(fc.array(row), (rows) => {
      const [time, codes, lead, obs, member, results] = [0, 1, 2, 3, 4, 5].map((j) =>
        rows.map((cells) => cells[j]),
      );
      const tableOf = (numbers, whole) => ({
        rows: rows.length,
        time: numbers(time),
        station: { names: ["A", "B"], codes: whole(codes) },
        lead: numbers(lead),
        obs: numbers(obs),
        members: [numbers(member)],
        numbers: new Map([["wind", numbers(member)]]),
      });
      const plain = (values) => values;
      expect(write(tableOf(plain, plain), results)).toBe(
        write(
          tableOf(typed, (values) => Int32Array.from(values)),
          typed(results),
        ),
      );
    }),
    { seed: 1 },
  );
});

test.each(Object.entries(WRITERS))("%s says what is wrong with a table", (_, write) => {
  for (const [table, message] of [
    [{ ...TABLE, rows: 2 }, /has 2 rows, but its obs has 1/],
    [{ ...TABLE, obs: ["5"] }, /obs\[0\] is the text "5"/],
    [{ ...TABLE, time: [1e17] }, /time\[0\]/],
    [{ ...TABLE, station: { names: ["A"], codes: [1] } }, /station.codes\[0\]/],
    [[{ obs: 1 }], /list of rows/],
  ]) {
    expect(() => write(table, [0.25])).toThrow(
      expect.objectContaining({ code: "BAD_DATA", message: expect.stringMatching(message) }),
    );
  }
});

test.each([
  [
    "predictionColumns",
    "time,lead,dry,q0.99,q0.99_low,q0.99_high,exceed20,note,obs\n2012-01-31,18,0.25,0.25,0.25,0.25,0.25,,\n",
  ],
  [
    "evaluationColumns",
    "time,lead,obs,fold,method,q0.99\n2012-01-31,18,,0.25,a,0.25\n2012-01-31,18,,0.25,b,0.25\n",
  ],
  [
    "verifChunks",
    "# variable: precipitation\ndate hour leadtime location obs q0.99 p20\n20120130 6 18 0 -999 0.25 0.75\n",
  ],
])("%s needs only the columns that it writes", (name, text) => {
  expect(WRITERS[name](TABLE, [0.25])).toBe(text);
});

test("evaluationColumns writes no obs for a table that has none", () => {
  expect(WRITERS.evaluationColumns({ rows: 1 }, [1])).toBe("fold,method,q0.99\n1,a,1\n1,b,1\n");
});

test.each([0, 1, 20_000])("jsonChunks gives an array of %d rows, however it is cut", (rows) => {
  const values = Array.from({ length: rows }, (_, row) => row);
  expect(JSON.parse([...jsonChunks([{ name: "x", values }])].join(""))).toEqual(values.map((x) => ({ x })));
});
