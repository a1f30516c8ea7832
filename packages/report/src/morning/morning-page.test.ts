import { markOf } from "@tailcast/core/internal";
import { fit, predict, selectRows, simulateForecasts, tableFromRows } from "@tailcast/forecast";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { open } from "../../test/open";
import { predictionReport } from "../index";

/** The page for rows with made-up `chances` of 20 mm, 50 mm and so on. One without has no forecast. */
function pageOf(rows, extra = {}, options = {}) {
  const column = (of) => Float64Array.from(rows, (row) => (row.chances ? of(row) : Number.NaN));
  const amounts = [20, 50, 100].slice(0, rows.find(({ chances }) => chances).chances.length);
  const prediction = {
    dry: column(() => 0),
    quantiles: [{ level: 0.99, values: column(() => 60) }],
    exceedances: amounts.map((amount, j) => ({ amount, values: column(({ chances }) => chances[j]) })),
    rowNotes: rows.map(({ note = "" }) => note),
    notes: [],
  };
  const table = tableFromRows(
    rows.map(({ time, station, lead }) => ({ time, station, lead, members: [1, 2] })),
  );
  const page = open(predictionReport({ ...table, ...extra }, prediction, { units: "mm", ...options }));
  const cells = [...page.document.querySelectorAll(".risks tbody tr")].map((row) =>
    [...row.querySelectorAll("td")].slice(1, -1).map((cell) => cell.textContent),
  );
  return { ...page, cells, opening: page.texts(".opening")[0], names: page.texts(".risks tbody th") };
}
const at = (station, time, lead, chances, note) => ({ station, time, lead, chances, note });

test("the opening says where, when, how much and how likely, and that the forecast is doubtful", () => {
  const { opening, texts } = pageOf([
    at("A", "2024-06-03", 24, [0.2, 0.01]),
    at("B", "2024-06-03", 24, [0.1, 0]),
    at("A", "2024-06-04", 48, [0.004, 0]),
    at("B", "2024-06-04", 48, [0.35, 0.05], "extrapolated"),
  ]);
  expect(opening).toBe(
    "The greatest risk is at B on Tue 4 Jun 2024: the chance is 35% for more than 20 mm and 5% for more than 50 mm; that forecast is marked “extrapolated”.",
  );
  expect(texts("td.doubt")).toEqual(["35%5%"]);
});

test("for every threshold, the stations where it is likely come before all others", () => {
  const chances = fc
    .array(fc.integer({ min: 0, max: 100 }), { minLength: 3, maxLength: 3 })
    .map((own) => own.sort((a, b) => b - a).map((value) => value / 100));
  const property = fc.property(fc.array(chances, { minLength: 2, maxLength: 8 }), (all) => {
    const { names } = pageOf(all.map((own, i) => at(`S${i}`, "2024-06-03", 24, own)));
    expect(names).toHaveLength(all.length);
    for (const j of [0, 1, 2]) {
      const isLikely = names.map((name) => all[Number(name.slice(1))][j] > 0.5);
      expect(isLikely).toEqual(isLikely.toSorted().toReversed());
    }
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

describe("no gap passes for an all-clear", () => {
  test("a row with no forecast, a day with no row and a station with no current row are unknown, and warned of", () => {
    const { opening, cells, texts } = pageOf([
      at("A", "2024-06-03", 24, [0]),
      at("A", "2024-06-04", 48, undefined, "missing step"),
      at("B", "2024-06-04", 48, [0]),
      at("C", "2024-06-01", 24, [0]),
    ]);
    expect(opening).toMatch(/^The greatest known risk/);
    expect(cells).toEqual([
      ["<0.1%", "unknown"],
      ["unknown", "<0.1%"],
      ["unknown", "unknown"],
    ]);
    expect(texts(".warnings li")).toEqual([expect.stringContaining("Forecasts are missing for A, B, C.")]);
  });

  test("a day that lacks one of its steps is hatched, also where the file has no row for it", () => {
    const steps = [6, 12].map((lead) => [`2024-06-03T${String(lead).padStart(2, "0")}:00Z`, lead, [0]]);
    const { document, opening } = pageOf([at("A", ...steps[0]), at("A", ...steps[1]), at("B", ...steps[0])]);
    expect(
      [...document.querySelectorAll(".risks tbody tr")].map((row) => row.querySelectorAll(".none").length),
    ).toEqual([0, 1]);
    expect(opening).toMatch(/known risk/);
  });

  test("of two rows that nothing tells apart, the greater risk shows", () => {
    expect(pageOf([0.9, 0.1].map((chance) => at("A", "2024-06-03", 24, [chance]))).cells).toEqual([["90%"]]);
  });

  test("the newest run counts, an older one fills in with a mark, and a greater risk in the past is told", () => {
    const { cells, names, texts } = pageOf([
      at("A", "2024-06-02", 24, [0.9]),
      at("A", "2024-06-03", 48, [0.8]),
      at("A", "2024-06-03", 24, [0.3]),
      at("B", "2024-06-03", 48, [0.2]),
      at("B", "2024-06-03", 24, undefined, "no members"),
    ]);
    expect([cells, names]).toEqual([
      [["30%"], ["20%"]],
      ["A", "Bolder run"],
    ]);
    expect(texts("main > .caption")[0]).toMatch(
      /Not shown: 3 rows of the file \(1 for earlier times, 2 replaced by another run\).* at A on Sun 2 Jun 2024: the chance is 90%/,
    );
  });
});

describe("with four runs a day and steps of 12 hours", () => {
  const runs = [0, 6, 12, 18].flatMap((hour) =>
    ["A", "B"].flatMap((station) =>
      [12, 24, 36].map((lead) => ({ ...at(station, Date.UTC(2024, 5, 3, hour + lead), lead, [0.1]), hour })),
    ),
  );
  const without = (isLost) => pageOf(runs.filter((row) => !isLost(row)));

  test("nothing is doubtful, the earlier run is named, and every row is shown or counted", () => {
    const { texts, download } = pageOf(runs);
    expect(texts(".doubt, .marks")).toEqual([]);
    expect(texts(".subject")[0]).toContain(
      "issued at 18:00 UTC on Mon 3 Jun 2024. Times between its steps are from earlier runs, the first issued at 12:00 UTC",
    );
    expect(download("meteograms.csv")).toHaveLength(12);
    expect(texts("main > .caption")[0]).toContain(
      "Not shown: 12 rows of the file (4 for earlier times, 8 replaced by another run).",
    );
  });

  test.each([
    [
      "a step of the latest run",
      ({ hour, lead }) => hour === 18 && lead === 24,
      ["Aolder run", "Bolder run"],
    ],
    [
      "a step of the run before",
      ({ hour, lead, station }) => hour === 12 && lead === 24 && station === "B",
      ["A", "Bolder run"],
    ],
    ["a station's last three runs", ({ hour, station }) => hour > 0 && station === "B", ["A", "Bolder run"]],
    [
      "a station's runs of 06 and 18",
      ({ hour, station }) => hour % 12 === 6 && station === "B",
      ["A", "Bolder run"],
    ],
  ])("what stands in for %s is marked", (_, isLost, names) => {
    expect(without(isLost).names).toEqual(names);
  });
});

test("the page says what is forecast, when it was issued and when it was made, or that it does not know", () => {
  const subjectOf = (row, ...rest) => pageOf([row], ...rest).texts(".subject")[0];
  const row = at("A", "2024-06-03T12:00Z", 12, [0]);
  expect(subjectOf(row, { period: [6] }, { madeAt: new Date("2024-06-03T07:05Z") })).toBe(
    "Forecasts over 6 h, in mm. The latest run was issued at 00:00 UTC on Mon 3 Jun 2024. This page was made at 07:05 UTC on Mon 3 Jun 2024.",
  );
  expect(subjectOf(at("A", "2024-06-03", 24, [0]))).toContain("issued about Sun 2 Jun 2024");
  expect(subjectOf({ ...row, lead: undefined }, {}, { units: undefined })).toMatch(
    /do not state it\. The issue time is not known\.$/,
  );
  expect(() => subjectOf(row, {}, { madeAt: "today" })).toThrow(/`madeAt` must be a Date/);
});

test("each mark that is shown is explained once, and no other", () => {
  const { texts } = pageOf([
    at("A", "2024-06-01", 24, [0], "unseen month"),
    at("A", "2024-06-03", 24, [0], "few members; extrapolated covariate"),
    at("B", "2024-06-03", 24, [0], "few members"),
  ]);
  expect(texts(".marks li")).toEqual(
    ["few-members", "extrapolated-covariate"].map(
      (code) => `${markOf(code).text}: ${markOf(code).explanation}.`,
    ),
  );
});

test("rain up to midnight counts for the day before, and a day shows its highest step", () => {
  const rows = [
    at("A", "2024-06-03T12:00Z", 12, [0.1]),
    at("A", "2024-06-04T00:00Z", 24, [0.4]),
    at("A", "2024-06-04T12:00Z", 36, [0.2]),
  ];
  const { opening, cells, texts } = pageOf(rows, { period: [12, 12, 12] });
  expect([texts(".risks thead th").slice(2, -1), cells]).toEqual([
    ["Mon3 Jun", "Tue4 Jun"],
    [["40%", "20%"]],
  ]);
  expect(texts(".narrow text").filter((text) => ["00", "12", "24"].includes(text))).toEqual([
    "12",
    "24",
    "12",
  ]);
  expect(opening).toContain("in the 12 h up to 00:00 UTC on Tue 4 Jun 2024");
});

test("a member below the axis is marked under it, clear of the gridlines", () => {
  const { document } = pageOf([at("A", "2024-06-03", 24, [0])], { members: [[-90], [30]] });
  const mark = [...document.querySelectorAll(".narrow text")].find((own) => own.textContent === "▼−90");
  const lines = [...document.querySelectorAll('.narrow [aria-label="y-grid"] line')];
  const heightOf = (element) => Number(element.getAttribute("transform").match(/,([\d.-]+)/)[1]);
  expect(heightOf(mark) + heightOf(mark.parentElement)).toBeGreaterThan(
    Math.max(...lines.map((line) => Number(line.getAttribute("y1")))) + 2,
  );
  // The text hangs from that height.
  expect(Number.parseFloat(mark.firstChild.getAttribute("y"))).toBeGreaterThan(0.5);
});

describe("the map", () => {
  const rows = ["A", "B"].map((station) => at(station, "2024-06-03", 24, [0.3]));
  const spotsOf = (extra) =>
    [...pageOf(rows, extra).document.querySelectorAll(".maps circle")].map((dot) =>
      ["cx", "cy"].map((name) => Number(dot.getAttribute(name))),
    );
  const columns = (lat, lon) => ({ numbers: new Map(Object.entries({ lat, lon })) });

  test.each([
    ["on both sides of the date line", [-17, -18], [179, -179]],
    ["at one spot", [52, 52], [5, 5]],
    ["at the two poles", [90, -90], [0, 0]],
    ["with longitudes up to 360", [45, 46], [350, 10]],
  ])("holds stations %s", (_, lat, lon) => {
    const spots = spotsOf(columns(lat, lon));
    expect(spots.map(([x, y]) => x >= 0 && x <= 400 && y >= 0 && y <= 360)).toEqual([true, true]);
  });

  test("puts an area amid its stations, and says which stations it lacks", () => {
    const stations = [50, 52].map((latitude, i) => ({ id: `g${i}`, latitude, longitude: 5 }));
    const areas = stations.map(({ id }) => ({ station: id, area: "A" }));
    const { download, texts } = pageOf(rows, { input: { options: { stations, areas } } });
    expect(download("map.csv").map(({ station, lat }) => [station, Number(lat)])).toEqual([
      ["A", expect.closeTo(51, 6)],
    ]);
    expect(texts(".map figcaption")[0]).toContain("lacks 1 station");
  });

  test("dashes the dot of a station that lacks a day", () => {
    const { texts } = pageOf([...rows, at("A", "2024-06-04", 48, [0])], columns([50, 51, 50], [5, 6, 5]));
    expect(texts(".maps circle.doubt")).toEqual(["B: 30%, forecasts missing"]);
  });

  test("has the table's colour key", () => {
    const { texts } = pageOf(rows, columns([50, 51], [5, 6]));
    expect(texts(".map .shades li")).toEqual([
      "under 1%",
      ...[1, 5, 20, 50, 80].map((step) => `from ${step}%`),
    ]);
  });

  test("is left out without coordinates", () => {
    expect(pageOf(rows).texts(".map")).toEqual([]);
  });
});

describe("with a model", () => {
  const table = simulateForecasts({ stations: 2, leads: [24, 48], years: 2, members: 5 });
  const model = fit(table, { method: "emos", refits: 0 });

  test("a plain prediction gets amounts, and the meteograms hold its quantiles", () => {
    const prediction = predict(model, table, { levels: [0.995] });
    const { texts, download } = open(predictionReport({ ...table, obs: [...table.obs] }, prediction));
    expect(texts(".opening")[0]).toMatch(/the chance is 1 in 200 for more than [\d.]+ mm\.$/);
    const rows = download("meteograms.csv").filter(({ row }) => row !== "");
    expect(rows.map((row) => Number(row["q0.995"]))).toEqual(
      rows.map(({ row }) => expect.closeTo(prediction.quantiles[0].values[row - 1], 2)),
    );
  });

  test("a station that the file lacks is named, and a model with no climate gets amounts", () => {
    const one = selectRows(table, [0, 1]);
    const old = { ...model, groups: model.groups.map((group) => ({ ...group, seen: undefined })) };
    const [withClimate, without] = [model, old].map((own) =>
      open(predictionReport(one, predict(own, one, { outlook: true }))),
    );
    expect(withClimate.texts(".warnings li")[0]).toMatch(/^Forecasts are missing for .*S02/);
    expect([without.texts(".risks h2"), without.texts(".legend li").join().includes("climate")]).toEqual([
      ["Amounts at 2 stations, by day"],
      false,
    ]);
  });

  const runAt = (day) =>
    [...table.time.keys()].filter(
      (row) => table.time[row] - table.lead[row] * 3_600_000 === table.time[day * 4],
    );
  const pageFor = (own, rows) => {
    const part = selectRows(table, rows);
    return open(predictionReport(part, predict(own, part, { exceed: [5], outlook: true })));
  };

  test("an absent lead and an absent station are unknown, and are not counted as rows of the file", () => {
    const isLast = (row) => table.lead[row] === 48;
    const cellsOf = ({ texts }) => texts("tbody td:not(.levels, .amount)").map((text) => text === "unknown");
    expect(cellsOf(pageFor(model, runAt(9)))).toEqual([false, false, false, false]);
    const page = pageFor(
      model,
      runAt(9).filter((row) => !isLast(row) && table.station.codes[row] === 0),
    );
    expect(cellsOf(page)).toEqual([false, true, true, true]);
    expect(page.texts(".opening")[0]).toMatch(/^The greatest known risk/);
    expect(page.texts(".caption").join()).not.toContain("Not shown");
  });

  test("an absent station is a cross on the map, where training placed it", () => {
    const north = Float64Array.from(table.station.codes, (code) => 50 + code);
    const placed = {
      ...table,
      numbers: new Map([
        ["lat", north],
        ["lon", north],
      ]),
    };
    const part = selectRows(
      placed,
      runAt(9).filter((row) => table.station.codes[row] === 0),
    );
    const prediction = predict(fit(placed, { method: "linear", refits: 0 }), part, { exceed: [5] });
    expect(open(predictionReport(part, prediction)).texts(".maps .unknown")).toEqual([
      expect.stringMatching(/^S02: not known/),
    ]);
  });

  test("a forecast that contradicts its members stands beside their own chance, under the fit's warnings", () => {
    const short = fit(selectRows(table, [...table.time.keys()].slice(0, 800)), {
      method: "climatology",
      refits: 0,
    });
    const part = selectRows(table, runAt(9));
    const members = [1, 150, 160, 170, 180].map((amount) =>
      part.time.map((_, row) => (row === 0 ? amount : 1)),
    );
    const { texts } = open(
      predictionReport({ ...part, members }, predict(short, { ...part, members }, { exceed: [50] })),
    );
    expect(texts("td .members")).toEqual(["members 80%"]);
    expect(texts(".warnings li")).toEqual(
      expect.arrayContaining([
        expect.stringMatching(
          /^The members contradict 1 forecast: at S01 .* 80% of them give more than 50 mm/,
        ),
        expect.stringMatching(/^The model was fitted with a warning: the archive is short/),
      ]),
    );
  });

  test("levels stand in the order of each station's own amounts", () => {
    const thresholds = [
      ["S01", 8, "red"],
      ["S01", 4, "yellow"],
      ["S02", 30, "yellow"],
      ["S02", 60, "orange"],
      ["S01", 6, "orange"],
    ].map(([station, amount, label]) => ({ station, amount, label }));
    const today = selectRows(table, [0, 1, 2, 3, 6, 7]);
    const { texts } = open(predictionReport(today, predict(model, today, { thresholds })));
    expect(texts(".levels").sort()).toEqual(["yellow 30 mmorange 60 mm", "yellow 4 mmorange 6 mmred 8 mm"]);
  });

  test("an amount that is also a level is shown once", () => {
    const today = selectRows(table, [0, 1, 2, 3]);
    const pageWith = (...thresholds) =>
      open(predictionReport(today, predict(model, today, { exceed: [8], thresholds })));
    const shared = pageWith({ amount: 8, label: "red" });
    expect([shared.texts(".levels"), shared.texts(".summary li").length]).toEqual([
      ["red 8 mm", "red 8 mm"],
      1,
    ]);
    const own = pageWith({ amount: 8, label: "red" }, { station: "S02", amount: 9, label: "red" });
    expect(own.texts(".levels").sort()).toEqual(["8 mmred 9 mm", "red 8 mm"]);
  });

  test("an outlook brings the rare amounts, the boxes and the climate, all on one scale", () => {
    const { texts, document } = open(predictionReport(table, predict(model, table, { outlook: true })));
    expect(texts(".opening")[0]).toContain("usually passed once in 100 times");
    expect(texts(".subject")[0]).toMatch(/^Forecasts of precipitation.*, in mm\./);
    expect(texts(".legend li").join()).toMatch(/median.*raw members.*threshold.*climate/);
    const axes = [...document.querySelectorAll('.narrow [aria-label="y-axis tick label"]')].map(
      ({ textContent }) => textContent,
    );
    expect(axes).toEqual([axes[0], axes[0]]);
  });

  test.each([[["time"]], [["lead"]], [["station"]], [["time", "lead", "station"]]])(
    "a table without %j makes a whole page",
    (keys) => {
      const bare = {
        ...selectRows(table, [0, 1, 4, 5, 8, 9]),
        ...Object.fromEntries(keys.map((key) => [key, undefined])),
      };
      const pooled = fit({ ...table, lead: undefined, station: undefined }, { method: "linear", refits: 0 });
      const page = predictionReport(bare, predict(pooled, bare, { exceed: [5], outlook: true }));
      expect(open(page).texts(".opening")[0]).toMatch(/^The greatest risk is .*% for more than 5 mm/);
      expect(page).not.toMatch(/NaN|undefined|Infinity/);
    },
  );
});
