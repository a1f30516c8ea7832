// `verify --model` must give each stored forecast the observation that `fit` would have given its row.
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { changed, csv, rain } from "./advice/inputs";
import { records, workspace } from "./run";

const { succeed, json, path } = workspace();
const HOUR = 3_600_000;
const iso = (date, hours) => new Date(Date.parse(date) + hours * HOUR).toISOString();
const ROWS = rain({ days: 90, stations: ["A", "B"], leads: [24, 48, 72] });
const GAUGES = ROWS.filter(({ lead }) => lead === 24).map(({ date, station, obs }) => ({
  date,
  station,
  obs,
}));
const FORECASTS = csv(ROWS, { obs: null });
const LEVELS = { low: 5, high: 15 };
const SEPARATE = "--observations gauges.csv";

const CASES = {
  "names, a code and a shift": {
    forecasts: FORECASTS,
    gauges: csv(
      changed(GAUGES, ({ obs }, i) => ({ obs: i % 9 === 0 ? -1 : obs, other: 1 })),
      { date: "read on", station: "place", obs: "total" },
    ).replace("read on", "read"),
    flags: `${SEPARATE} --obs total --obs-time read --obs-station place --missing=-1 --shift-obs 1d`,
  },
  "forecasts in metres, and gauges in inches with decimal commas": {
    forecasts: csv(
      changed(ROWS, ({ m1, m2, m3 }) => ({ m1: m1 / 1000, m2: m2 / 1000, m3: m3 / 1000 })),
      { obs: null },
    )
      .replaceAll(",", ";")
      .replaceAll(".", ","),
    gauges: csv(changed(GAUGES, ({ obs }) => ({ obs: (obs / 25.4).toFixed(3) })))
      .replaceAll(",", ";")
      .replaceAll(".", ","),
    flags: `${SEPARATE} --units m --obs-units in --decimal comma`,
  },
  "sums over two days and an area": {
    forecasts: FORECASTS,
    gauges: csv(GAUGES),
    flags: `${SEPARATE} --period 48h --areas areas.csv`,
  },
  "observations that training had beside its forecasts": {
    forecasts: csv(ROWS, { obs: "total", station: "place" }),
    gauges: csv(
      changed(GAUGES, () => ({ other: 1 })),
      { obs: "total", station: "place" },
    ),
    flags: "--obs total --station place --obs-units cm --units cm",
  },
  "runs that end at midnight, and gauges that are read twice a day": {
    forecasts: csv(
      changed(ROWS, ({ date, lead }) => ({ date: iso(date, -lead) })),
      { obs: null, date: "issue_time" },
    ),
    gauges: csv(
      GAUGES.flatMap(({ date, station, obs }) =>
        [-12, 0].map((hours) => ({ time: iso(date, hours), station, obs: obs / 2 })),
      ),
    ),
    flags: SEPARATE,
  },
  "dates that only the values show to be the ends of their days": {
    forecasts: FORECASTS,
    gauges: csv(
      GAUGES.flatMap(({ date, station, obs }) =>
        [-12, 0].map((hours) => ({ time: iso(date, hours), station, obs: obs / 2 })),
      ),
    ),
    flags: SEPARATE,
  },
};

test.each(Object.entries(CASES))(
  "Brier scores by label equal a plain calculation, with %s",
  async (_, given) => {
    writeFileSync(path("runs.csv"), given.forecasts);
    writeFileSync(path("gauges.csv"), given.gauges);
    writeFileSync(path("areas.csv"), "station,area\nA,polder\nB,polder\n");
    writeFileSync(
      path("levels.csv"),
      csv(Object.entries(LEVELS).map(([label, amount]) => ({ station: "*", amount, label }))),
    );
    const flags = given.flags.split(" ");
    await succeed("fit", "runs.csv", ...flags, "--method", "emos", "--refits", "0", "--out", "model.json");
    await succeed("predict", "model.json", "runs.csv", "--thresholds", "levels.csv", "--out", "stored.csv");
    const keyOf = ({ date, valid_time, station, lead }) =>
      `${Date.parse(valid_time ?? date)} ${station} ${lead}`;
    const training = records(await succeed("extract", "runs.csv", ...flags));
    const observed = new Map(
      training.filter(({ obs }) => obs !== "").map((row) => [keyOf(row), Number(row.obs)]),
    );
    const stored = records(readFileSync(path("stored.csv"), "utf8")).filter(
      (row) => row["q0.99"] !== "" && observed.has(keyOf(row)),
    );
    const expected = Object.entries(LEVELS).map(([label, amount]) => {
      const losses = stored.map(
        (row) => (row[`exceed_${label}`] - +(observed.get(keyOf(row)) > amount)) ** 2,
      );
      return {
        label,
        n: stored.length,
        brier: expect.closeTo(losses.reduce((sum, loss) => sum + loss) / stored.length, 12),
      };
    });
    const options = ["--model", "model.json", "--thresholds", "levels.csv", "--observations", "gauges.csv"];
    const totals = ({ thresholds }) =>
      thresholds.filter(({ method, group }) => method === "forecast" && !group.lead);
    expect(totals(await json("verify", "stored.csv", ...options))).toMatchObject(expected);
    if (!given.flags.includes("comma")) {
      const withMembers = await json("verify", "stored.csv", "runs.csv", ...options);
      expect([withMembers.members, totals(withMembers)]).toMatchObject([3, expected]);
    }
  },
);

test("observations that are stored with the forecasts are neither shifted nor converted again", async () => {
  writeFileSync(path("runs.csv"), csv(ROWS));
  await succeed(
    "fit",
    "runs.csv",
    "--shift-obs",
    "1d",
    "--obs-units",
    "cm",
    "--units",
    "cm",
    "--method",
    "emos",
    "--refits",
    "0",
    "--out",
    "model.json",
  );
  await succeed("predict", "model.json", "runs.csv", "--out", "stored.csv");
  expect((await json("verify", "stored.csv", "--model", "model.json")).scores).toEqual(
    (await json("verify", "stored.csv")).scores,
  );
});

test("mornings that lack a later level share one note, and a run that --to cuts short lacks no lead", async () => {
  writeFileSync(path("runs.csv"), csv(ROWS));
  await succeed("fit", "runs.csv", "--method", "emos", "--refits", "0", "--out", "model.json");
  const days = [...new Set(GAUGES.map(({ date }) => date))].slice(10, 14);
  for (const day of days) {
    const exceed = day === days[3] ? "5,15" : "5";
    const flags = ["--from", day, "--to", day, "--exceed", exceed, "--strict", "--out", `${day}.csv`];
    await succeed("predict", "model.json", "runs.csv", ...flags);
  }
  const { remarks } = await json("verify", ...days.map((day) => `${day}.csv`));
  expect(remarks.filter(({ code }) => code === "columns-absent")).toMatchObject([
    { values: { file: `${days[0]}.csv`, files: 3, columns: ["exceed15"] } },
  ]);
});

test("a level for another period than the forecasts gets a warning", async () => {
  writeFileSync(path("runs.csv"), csv(ROWS));
  await succeed("fit", "runs.csv", "--method", "emos", "--refits", "0", "--out", "model.json");
  const warningsFor = async (hours) => {
    writeFileSync(path("levels.csv"), `station,amount,label,period_hours\n*,60,10y,${hours}\n`);
    const flags = ["--thresholds", "levels.csv", "--to", ROWS.at(-1).date];
    return (await json("predict", "model.json", "runs.csv", ...flags))[0].warnings;
  };
  expect([await warningsFor(72), await warningsFor(24), await warningsFor("")]).toEqual([
    "level-period-differs",
    "",
    "",
  ]);
});

test.each(["csv", "json", "parquet", "nc"])(
  "verify reads chances of less, and labels that count, from %s",
  async (ending) => {
    writeFileSync(path("runs.csv"), csv(ROWS));
    writeFileSync(path("levels.csv"), "station,amount,label,side\n*,3,stage1,below\n*,1,stage2,below\n");
    await succeed("fit", "runs.csv", "--method", "emos", "--refits", "0", "--out", "model.json");
    await succeed(
      "predict",
      "model.json",
      "runs.csv",
      "--below",
      "1,2,3",
      "--thresholds",
      "levels.csv",
      "--out",
      `out.${ending}`,
    );
    const { members, thresholds } = await json("verify", `out.${ending}`, "--thresholds", "levels.csv");
    const own = thresholds.filter(({ method, group }) => method === "forecast" && !group.lead);
    expect([members, own.map(({ side, amount, label }) => [side, amount, label].join())]).toEqual([
      0,
      ["below,3,", "below,2,", "below,1,", "below,3,stage1", "below,1,stage2"],
    ]);
    expect(own[3].brier).toBe(own[0].brier);
  },
);

test("shards score warning levels as one run does, though a shard has none of their stations", async () => {
  writeFileSync(path("runs.csv"), csv(ROWS));
  writeFileSync(path("levels.csv"), "station,amount,label,side\nB,3,dry,below\n");
  const command = [
    "evaluate",
    "runs.csv",
    "--methods",
    "emos",
    "--by",
    "station",
    "--thresholds",
    "levels.csv",
  ];
  for (const shard of [1, 2]) await succeed(...command, "--shard", `${shard}/2`, "--out", `${shard}.shard`);
  expect(await json("merge", "1.shard", "2.shard")).toEqual(await json(...command));
});
