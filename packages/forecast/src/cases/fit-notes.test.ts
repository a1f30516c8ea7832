import { note } from "@tailcast/core/internal";
import { expect, test } from "vitest";
import { fitNotesOf, summarizeNotes } from "./fit-notes";

const summaryOf = (fits) =>
  summarizeNotes(fits.flatMap((fitted, fold) => fitNotesOf("cst", `fold ${fold}`, fitted))).map(
    ({ code, values }) => ({ code, ...values }),
  );

test("notes that differ only in their numbers are given once, whatever their wording", () => {
  const fits = [
    note("k-reduced", "one way", { k: 3 }),
    note("k-reduced", "another", { k: 4 }),
    note("flat-tail", "one way"),
  ];
  expect(summaryOf(fits.map((remark) => ({ remarks: [remark] })))).toEqual([
    { code: "k-reduced", k: 3, method: "cst", where: "fold 0", fits: 2 },
    { code: "flat-tail", method: "cst", where: "fold 2", fits: 1 },
  ]);
});

test("notes on stations whose ids differ only in digits stay apart", () => {
  const fits = ["S1", "S2"].map((station) => ({
    remarks: [note("outliers-limited", station, { stations: [station] })],
  }));
  expect(summaryOf(fits).map(({ stations }) => stations)).toEqual([["S1"], ["S2"]]);
});

test("a plugin's plain notes are all counted, in a few lines", () => {
  const summary = summaryOf(Array.from({ length: 50 }, (_, fold) => ({ notes: [`took ${fold} steps`] })));
  expect(summary.map(({ code, fits }) => [code, fits])).toEqual(
    [1, 1, 1, 47].map((fits) => ["plain-note", fits]),
  );
});
