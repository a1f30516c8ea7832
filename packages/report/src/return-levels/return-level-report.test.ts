import { createRandom } from "@tailcast/core";
import { returnLevels, tableFromRows } from "@tailcast/forecast";
import { expect, test } from "vitest";
import { open } from "../../test/open";
import { returnLevelReport } from "../index";

const NAME = "<b>Mill</b>";
const random = createRandom(1);
const record = tableFromRows(
  [NAME, "Weir"].flatMap((station) =>
    Array.from({ length: 8 * 365 }, (_, day) => ({
      station,
      obs: 10 + 50 * (-Math.log(random())) ** 0.25,
      time: Date.UTC(2010, 0, 1 + day),
    })),
  ),
);

test("the page has every station's levels, and for the first the two plots on the record's own side", () => {
  const result = returnLevels(record, { side: "below", variable: "flow", years: [2, 10], plots: 1 });
  const { texts, download } = open(returnLevelReport(result, { units: "m3/s" }));
  expect(texts("h2")).toEqual(["Return levels", "Return level plot", "Choice of threshold", "Notes"]);
  expect(texts(".opening")[0]).toContain(
    `Station ${NAME} has less than ${result.thresholds[0].amount} m3/s once in 2 years`,
  );
  expect(texts("td strong").map(Number)).toEqual(result.thresholds.map(({ amount }) => amount));
  const events = download("return-level-plot.csv").filter(({ kind }) => kind === "event");
  expect([events.length, Number(events[0].amount)]).toEqual([
    result.stations[0].events,
    Math.min(...record.obs.subarray(0, record.rows / 2)),
  ]);
  expect(download("choice-of-threshold.csv").filter(({ threshold }) => !(threshold > 0))).toEqual([]);
});
