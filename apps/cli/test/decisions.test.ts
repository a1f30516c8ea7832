import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { records, workspace } from "./run";

const { tailcast, succeed, json, simulate, path } = workspace();
const read = (name) => readFileSync(path(name), "utf8");

describe("on simulated rain", () => {
  beforeAll(async () => {
    await simulate("rain.csv");
    await succeed("fit", "rain.csv", "--method", "emos", "--refits", "0", "--out", "model.json");
    writeFileSync(path("levels.csv"), "station,amount,label\nS01,10,orange\nS02,20,orange\n");
  });

  test("--thresholds adds a column with each station's own chance", async () => {
    const rows = records(
      await succeed("predict", "model.json", "rain.csv", "--exceed", "10,20", "--thresholds", "levels.csv"),
    );
    expect(rows.map((row) => row.exceed_orange)).toEqual(
      rows.map((row) => (row.station === "S01" ? row.exceed10 : row.exceed20)),
    );
  });

  test.each(["csv", "json", "parquet", "nc"])(
    "--scenarios writes %s that verify reads as members",
    async (ending) => {
      await succeed(
        "predict",
        "model.json",
        "rain.csv",
        "--thresholds",
        "levels.csv",
        "--scenarios",
        `members.${ending}`,
        "--out",
        `out.${ending}`,
      );
      const [own, raw] = [await json("verify", `members.${ending}`), await json("verify", "rain.csv")];
      expect([own.rows, own.members]).toEqual([raw.rows, 9]);
      expect(own.ensemble.crps).toBeLessThan(raw.ensemble.crps);
    },
  );

  test("--seed changes the scenarios alone, with no note that it is idle", async () => {
    const runs = [];
    for (const seed of ["1", "2"])
      runs.push(
        await tailcast("predict", "model.json", "rain.csv", "--scenarios", `${seed}.csv`, "--seed", seed),
      );
    expect([runs[1].stdout === runs[0].stdout, read("2.csv") === read("1.csv")]).toEqual([true, false]);
    expect(runs[1].codes).not.toContain("idle-option");
    expect(runs[1].codes).not.toContain("unused-option");
  });

  test("no output may replace the thresholds, and a bad file of them leaves no output", async () => {
    const command = ["predict", "model.json", "rain.csv", "--thresholds"];
    expect((await tailcast(...command, "levels.csv", "--scenarios", "levels.csv")).stderr).toMatch(
      /already an input/,
    );
    writeFileSync(path("bad.csv"), "station,amount,label\nS01,much,red\n");
    expect(await tailcast(...command, "bad.csv", "--out", "none.csv")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/bad.csv.*line 2/),
    });
    expect(existsSync(path("none.csv"))).toBe(false);
  });

  test("verify scores the chances that predict wrote, beside the raw members, and refuses to sum them", async () => {
    const rows = records(await succeed("predict", "model.json", "rain.csv", "--exceed", "10"));
    const lines = rows.map(({ date, station, lead, exceed10 }) => [date, station, lead, exceed10].join());
    writeFileSync(path("chances.csv"), `date,station,lead,exceed10\n${lines.join("\n")}\n`);
    const { thresholds } = await json("verify", "chances.csv", "rain.csv");
    const brier = rows.reduce((sum, row) => sum + (row.exceed10 - +(row.obs > 10)) ** 2, 0) / rows.length;
    expect(thresholds.slice(0, 3)).toMatchObject([
      { method: "climatology" },
      { method: "ensemble" },
      { method: "forecast", brier: expect.closeTo(brier, 12) },
    ]);
    expect(
      (await tailcast("verify", "chances.csv", "--observations", "rain.csv", "--period", "48h")).stderr,
    ).toMatch(/chances such as exceed10 cannot be/);
  });

  test("the terminal and the page say the same, and shards give the same scores", async () => {
    const command = ["evaluate", "rain.csv", "--methods", "ensemble,emos", "--exceed", "10"];
    const printed = await succeed(...command, "--report", "page.html");
    const sentences = printed.split("\n").filter((line) => /^[A-Z].*\.$/.test(line));
    expect(sentences.join(" ")).toMatch(/best method is emos.*warn of more than 10 when emos.*least at S0/);
    for (const sentence of sentences) expect(read("page.html")).toContain(sentence.replace("<", "&#60;"));
    expect(printed).toMatch(/Brier score.*ROC area.*CRPS.*PIT histogram.*emos by month/s);
    for (const shard of [1, 2]) await succeed(...command, "--shard", `${shard}/2`, "--out", `${shard}.shard`);
    expect(await succeed("merge", "1.shard", "2.shard", "--json")).toBe(await succeed(...command, "--json"));
  });
});

describe.skipIf(!process.env.TAILCAST_DATA)("on real data", () => {
  /** Writes the lines of a data set that pass a test as today.csv, and fits a model to those that pass another. */
  async function split(name, isToday, isPast) {
    const [header, ...lines] = readFileSync(resolve(process.env.TAILCAST_DATA, name), "utf8")
      .trim()
      .split("\n");
    writeFileSync(path("today.csv"), [header, ...lines.filter(isToday), ""].join("\n"));
    writeFileSync(path("past.csv"), [header, ...lines.filter(isPast), ""].join("\n"));
    await succeed("fit", "past.csv", "--refits", "0", "--out", "real.json");
  }

  test("on northwest for 2003-01-03, the stations with over a 50% chance of 20 mm are the table's top rows", async () => {
    const isToday = (line) => line.startsWith("2003-01-03");
    await split("northwest.csv", isToday, (line) => !isToday(line));
    const rows = records(
      await succeed("predict", "real.json", "today.csv", "--exceed", "5,20,50", "--report", "real.html"),
    );
    const likely = rows.filter(({ exceed20 }) => exceed20 > 0.5).map(({ station }) => station);
    const listed = read("real.html").match(/(?<=<th scope="row">(?:<a [^>]*>)?)lat[\d.]+/g);
    // Two stations that are due have no row, and stand last as unknown.
    expect([rows.length, listed.length, likely.length > 10]).toEqual([75, 77, true]);
    expect(listed.slice(0, likely.length).sort()).toEqual(likely.sort());
  });

  test("on airports, three-day sums of scenarios have a lower CRPS than those of the raw members", async () => {
    await split(
      "airports.csv",
      (line) => line >= "2015",
      (line) => line < "2015",
    );
    await succeed("predict", "real.json", "today.csv", "--scenarios", "members.csv");
    const [own, raw] = [
      await json("verify", "members.csv", "--period", "72h"),
      await json("verify", "today.csv", "--period", "72h"),
    ];
    console.info(
      `CRPS of ${own.rows} three-day sums: ${own.ensemble.crps} for scenarios, ${raw.ensemble.crps} for raw members`,
    );
    expect(own.rows).toBe(raw.rows);
    expect(own.ensemble.crps).toBeLessThan(raw.ensemble.crps);
  });
});
