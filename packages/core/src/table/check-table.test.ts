import { expect, test } from "vitest";
import { checkTable, selectRows } from "../index";

const plain = { rows: 2, obs: [1.5, null], members: [[1, 2]], station: { names: ["a"], codes: [0, 0] } };

test("checkTable types plain arrays, takes null as missing, and keeps typed columns as they are", () => {
  const lead = Float64Array.of(24, 48);
  const table = checkTable({ ...plain, lead });
  expect(table).toEqual({
    rows: 2,
    obs: Float64Array.of(1.5, Number.NaN),
    members: [Float64Array.of(1, 2)],
    station: { names: ["a"], codes: Int32Array.of(0, 0) },
    lead,
    numbers: new Map(),
    texts: new Map(),
  });
  expect(table.lead).toBe(lead);
});

test.each([
  [{ rows: 1 }, /1 rows, but its obs has 2 values/],
  [{ rows: 3 }, /3 rows, but its obs has 2 values/],
  [{ rows: undefined }, /tableFromColumns/],
  [{ obs: [1, "2"] }, /obs\[1\] is the text "2"/],
  [{ obs: 3 }, /obs must be an array/],
  [{ members: [1, 2] }, /members\[0\] must be an array/],
  [{ members: [[1, Number.POSITIVE_INFINITY]] }, /members\[0\]\[1\] is Infinity/],
  [{ time: [0, new Date(0)] }, /time\[1\]/],
  [{ time: [0, 1e18] }, /time\[1\]/],
  [{ station: ["a", "b"] }, /station must be \{ names, codes \}/],
  [{ station: { names: ["a"], codes: [0, 1] } }, /station.codes\[1\]/],
  [{ station: { names: ["a"], codes: [0.5, 0] } }, /station.codes\[0\]/],
  [{ numbers: { x: [1, 2] } }, /numbers must be a Map/],
  [{ numbers: new Map([["x", [1]]]) }, /column "x" has 1 values/],
])("checkTable refuses %j", (fault, message) => {
  expect(() => checkTable({ ...plain, ...fault })).toThrow(
    expect.objectContaining({ code: "BAD_DATA", message: expect.stringMatching(message) }),
  );
});

test("selectRows takes plain arrays, and refuses a row that is not there", () => {
  expect(selectRows(plain, [1, 0, 0]).obs).toEqual(Float64Array.of(Number.NaN, 1.5, 1.5));
  expect(() => selectRows(plain, [2])).toThrow(/no row 2; choose from 0 to 1/);
});
