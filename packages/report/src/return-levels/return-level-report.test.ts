import { returnLevels, tableFromRows } from "@tailcast/forecast";
import { expect, test } from "vitest";
import reference from "../../../forecast/reference/return-levels.json";
import { open } from "../../test/open";
import { returnLevelReport } from "../index";

const NAME = "<b>Mill</b>";
const record = tableFromRows(
  [NAME, "Weir"].flatMap((station) =>
    reference.records.flow.map((obs, day) => ({ station, obs, time: Date.UTC(2010, 0, 1 + day) })),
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
    Math.min(...record.obs.filter(Number.isFinite)),
  ]);
  expect(download("choice-of-threshold.csv").filter(({ threshold }) => !(threshold > 0))).toEqual([]);
});
